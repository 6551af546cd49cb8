#pragma once

#include "ui/toolkit/controls.h"
#include "ui/workspace/workspace.h"

#include <QGridLayout>
#include <QStackedLayout>
#include <QTabWidget>

namespace relaylab::ui {

/// The run: four pictures of it or, inside a generation, the breeding table, over the generation slider.
class InspectView : public QWidget {
    Q_OBJECT

public:
    InspectView(Workspace& workspace, bool isAnimated);

private:
    QWidget* makePictures();
    QWidget* makeBreeding(bool isAnimated);
    QToolButton* makeEnlarger(Pane pane);
    void addPane(Pane pane, std::initializer_list<QWidget*> widgets);
    void follow();
    /// Only a GA has a family tree, lost legs and fitness, and only a route has legs.
    void followPlanner();
    void resizeEvent(QResizeEvent* event) override;

    Workspace& workspace_;
    QStackedLayout* pages_;
    QGridLayout* grid_ = nullptr;
    std::map<Pane, QWidget*> panes_;
    std::vector<QToolButton*> enlargers_;
    QTabWidget* tabs_ = nullptr;
    std::optional<Pane> enlarged_;
    std::optional<bool> hasMap_; ///< absent until the panes have been laid out
    QWidget* code_ = nullptr;
};

} // namespace relaylab::ui
