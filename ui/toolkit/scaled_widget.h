#pragma once

#include "ui/toolkit/theme.h"

#include <QWidget>

namespace relaylab::ui {

/// A widget that keeps the theme's scale from when it was made, in all of its events.
class ScaledWidget : public QWidget {
public:
    /// For work that is not done in an event.
    [[nodiscard]] ThemeScale ownScale() const { return ThemeScale(scale_); }
    [[nodiscard]] double scale() const { return scale_; }

protected:
    bool event(QEvent* event) override {
        const ThemeScale scaled = ownScale();
        return QWidget::event(event);
    }

private:
    double scale_ = theme().scale;
};

} // namespace relaylab::ui
