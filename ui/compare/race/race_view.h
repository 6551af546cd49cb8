#pragma once

#include "ui/compare/race/lane_maps.h"
#include "ui/toolkit/chart.h"
#include "ui/toolkit/controls.h"

#include <QSlider>

namespace relaylab::ui {

/// A race to watch: the small maps, one plot, and the controls that move the cursor.
class RaceView : public Panel {
    Q_OBJECT

public:
    /// A slide keeps its remarks behind a button, and a print has no controls.
    enum class Form { Window, Slide, Print };

    RaceView(const Planning& planning, RaceCursor& cursor, Form form,
             const LaneMaps::FillMenu& fillMenu = {});

private:
    QWidget* makeControls();
    void refresh() override;
    void showControls();
    void showRemarks();
    bool event(QEvent* event) override;
    /// What the key does. It is empty for a key that the race does not use.
    [[nodiscard]] std::function<void()> actionFor(const QKeyEvent& key) const;

    const Planning& planning_;
    RaceCursor& cursor_;
    Form form_;
    Chart* chart_;
    QLabel* failures_;
    QLabel* fairness_;
    QToolButton* play_ = nullptr;
    QSlider* scrubber_ = nullptr;
    QLabel* moment_ = nullptr;
    QComboBox* axis_ = nullptr;
    QPushButton* showFairness_ = nullptr;
    QWidget* controls_;
    bool showsPause_ = false;
};

} // namespace relaylab::ui
