#pragma once

#include "ui/common/panel.h"
#include "ui/inspect/inspector/run_parts.h"
#include "ui/toolkit/chart.h"
#include "ui/toolkit/controls.h"

namespace relaylab::ui {

/// What a search other than a GA has tried, and what it made of each try. Its gauge, if it has one, stands
/// beside that. `corner`, if given, ends the heading.
class MovesPanel : public Panel {
    Q_OBJECT

public:
    MovesPanel(const RunParts& parts, QWidget* corner);

private:
    void refresh() override;
    void resizeEvent(QResizeEvent* event) override;
    [[nodiscard]] ChartData emptyChart(const QString& yTitle) const;
    [[nodiscard]] ChartData dotsChart(const PictureTexts& texts) const;
    [[nodiscard]] ChartData gaugeChart(const PictureTexts& texts) const;
    [[nodiscard]] std::span<const GenerationRecord> shownSteps() const;

    RunParts parts_;
    QLabel* summary_;
    Chart* dots_;
    Chart* gauge_;
    QHBoxLayout* charts_;
};

} // namespace relaylab::ui
