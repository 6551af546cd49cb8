#include "ui/common/panel.h"

#include <utility>

namespace relaylab::ui {

Panel::Panel(const Planning& planning) : planning_(planning) {
    soon_.setSingleShot(true);
    connect(&soon_, &QTimer::timeout, this, &Panel::refreshIfDue);
    connect(&planning, &Planning::changed, this, [this] {
        if (isDue_) {
            invalidate();
        }
    });
}

void Panel::invalidate() {
    isDue_ = true;
    if (isVisible()) {
        soon_.start(0);
    }
}

void Panel::refreshIfDue() {
    if (isDue_ && !planning_.isSettling()) {
        isDue_ = false;
        const ThemeScale scaled = ownScale();
        refresh();
    }
}

void Panel::showEvent(QShowEvent* /*event*/) {
    if (std::exchange(isDue_, false)) {
        refresh();
    }
}

} // namespace relaylab::ui
