#include "ui/explore/map/surprise_switch.h"

#include "ui/toolkit/theme.h"

namespace relaylab::ui {

SurpriseSwitch::SurpriseSwitch(Workspace& workspace, QWidget* map)
    : QCheckBox(tr("Make it a surprise"), map) {
    setObjectName("surpriseSwitch");
    setToolTip(
        tr("The planner hears of a surprise only at this minute. It knows of any other zone in advance."));
    setCursor(Qt::ArrowCursor);
    setFocusPolicy(Qt::TabFocus);
    hide();
    const auto follow = [this, &workspace, map, margin = theme().px(30)] {
        const Tool tool = workspace.view->tool;
        const bool isZone = tool == Tool::Storm || tool == Tool::Jam || tool == Tool::NoFly;
        setVisible(isZone && workspace.replanning.possibleAnnouncement());
        if (!isHidden()) {
            setChecked(workspace.view->drawsSurprises);
            adjustSize();
            move((map->width() - width()) / 2, map->height() - height() - margin);
        }
    };
    connect(&workspace.view, &ViewState::changed, this, follow);
    connect(&workspace.clock, &Clock::changed, this, follow);
    connect(this, &QCheckBox::clicked, this,
            [&workspace](bool isOn) { workspace.view.set(&View::drawsSurprises, isOn); });
}

} // namespace relaylab::ui
