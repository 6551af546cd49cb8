#pragma once

#include "ui/common/panel.h"
#include "ui/compare/race/race_cursor.h"
#include "ui/compare/race/race_field.h"
#include "ui/toolkit/controls.h"
#include "ui/toolkit/field.h"
#include "ui/workspace/own_script.h"

namespace relaylab::ui {

/// The live race under the controls that set it up. The race's type grows with the page, for a projector.
class RacePage : public Panel {
    Q_OBJECT

public:
    struct Parts {
        Planning& planning;
        RaceField& field;
        RaceCursor& cursor;
        const OwnScript& script;
    };

    explicit RacePage(const Parts& parts);

private:
    QLayout* makeHeader();
    void refresh() override;
    void resizeEvent(QResizeEvent* event) override;
    void makeView(double scale);
    [[nodiscard]] QString description() const;

    Parts parts_;
    QLabel* subject_;
    QToolButton* add_ = nullptr;
    Field* budget_ = nullptr;
    Field* seed_ = nullptr;
    QPushButton* stop_ = nullptr;
    QVBoxLayout* column_;
    ScaledWidget* view_ = nullptr;
};

} // namespace relaylab::ui
