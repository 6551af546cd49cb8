#pragma once

#include "ui/common/picture_panel.h"
#include "ui/toolkit/bars.h"
#include "ui/workspace/comparison.h"

namespace relaylab::ui {

/// Every planner's cost for the shown parcel, as a bar.
class CompareBars : public PicturePanel {
    Q_OBJECT

public:
    CompareBars(const Planning& planning, const Comparison& comparison);

private:
    void refresh() override;
    void paint(QPainter& painter, QSizeF size) const override;

    const Comparison& comparison_;
    std::vector<NamedBar> bars_;
};

} // namespace relaylab::ui
