#pragma once

#include "ui/explore/map/map_view.h"

#include <QSplitter>

namespace relaylab::ui {

/// The city: the map over the day on the left, and the run over the journey on the right.
class ExploreView : public QSplitter {
    Q_OBJECT

public:
    explicit ExploreView(Workspace& workspace);

    [[nodiscard]] MapView& map() const { return *map_; }
    void saveSizes() const;
    void resetSizes();

private:
    QWidget* makeLeft(Workspace& workspace);
    QWidget* makeRight(Workspace& workspace);
    void followTool();

    const ViewState& view_;
    QWidget* route_ = nullptr;
    MapView* map_;
    QSplitter* left_;
    QSplitter* right_;
};

} // namespace relaylab::ui
