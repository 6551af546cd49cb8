#include "ui/inspect/inspector/search_picture.h"

#include "ui/inspect/inspector/moves_panel.h"
#include "ui/inspect/inspector/population_panel.h"
#include "ui/inspect/inspector/travel_panel.h"

namespace relaylab::ui {

SearchPicture::SearchPicture(const RunParts& parts, QWidget* corner, QWidget* otherCorner)
    : Panel(parts.planning), population_(new PopulationPanel(parts, corner)),
      moves_(new MovesPanel(parts, otherCorner)) {
    QVBoxLayout* column = makeColumn(this);
    column->addWidget(population_);
    column->addWidget(moves_);
    if (corner == nullptr) {
        column->addWidget(map_ = new TravelPanel(parts, nullptr));
    }
    watch(parts.planning, &Planning::changed);
    SearchPicture::refresh();
}

void SearchPicture::refresh() {
    const bool hasGauge = entryOf(run().options().planner).picture.gauge != nullptr;
    QWidget* rival = map_ != nullptr && !hasGauge && run().isOfRoutes() ? map_ : moves_;
    for (QWidget* page : {population_, moves_, map_}) {
        if (page != nullptr) {
            page->setVisible(page == (run().isGa() ? population_ : rival));
        }
    }
}

} // namespace relaylab::ui
