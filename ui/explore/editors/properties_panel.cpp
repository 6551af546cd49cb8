#include "ui/explore/editors/properties_panel.h"

#include "ui/toolkit/assign.h"

namespace relaylab::ui {

PropertiesPanel::PropertiesPanel(const PlanParts& parts)
    : Panel(parts.planning), parts_(parts), area_(scrolling()) {
    setObjectName("properties");
    makeColumn(this)->addWidget(area_);
    watch(parts.selection, &Selection::changed);
    watch(parts.planning, &Planning::changed);
    connect(&parts.clock, &Clock::changed, this, [this, minute = -1]() mutable {
        if (assign(minute, parts_.clock.minute())) {
            invalidate();
        }
    });
    connect(&parts.view, &ViewState::renameRequested, this, [this] {
        refresh();
        if (auto* name = form_->findChild<Field*>("name")) {
            name->setFocus();
            name->selectAll();
        }
    });
}

Picked PropertiesPanel::subject() const {
    const Selection& selection = parts_.selection;
    if (selection.picked().size() > 0 || results().parcel() == nullptr) {
        return selection.picked();
    }
    const auto legs = parts_.playback.shownRoute().legs;
    if (const auto leg = selection.leg(); leg && *leg < std::ssize(legs)) {
        return {.points = {scenario().points[legs[*leg].from].id, scenario().points[legs[*leg].to].id}};
    }
    return {.parcels = {results().parcel()->id}};
}

void PropertiesPanel::build(const Picked& picked) {
    // The old form is deleted later, because one of its controls may still be making the edit that led here.
    if (QWidget* old = area_->takeWidget()) {
        old->setParent(this);
        old->deleteLater();
    }
    form_ = new Form;
    connect(form_, &Form::refused, &parts_.notices, &Notices::say);
    if (picked.size() == 2 && picked.points.size() == 2) {
        addLinkRows(*form_, parts_, picked.points[0], picked.points[1]);
    } else if (picked.size() > 1) {
        form_->addHeading(tr("%n thing(s) selected", nullptr, static_cast<int>(picked.size())));
        form_->addWide(makeParagraph(tr("Drag one to move them all, or use the arrow keys. Ctrl+D "
                                        "duplicates, and Delete removes them."),
                                     "muted"));
    } else if (!picked.points.empty()) {
        addPointRows(*form_, parts_, picked.points.front());
    } else if (!picked.zones.empty()) {
        addZoneRows(*form_, parts_, picked.zones.front());
    } else {
        if (!picked.parcels.empty()) {
            addParcelRows(*form_, parts_, picked.parcels.front());
        }
        addScenarioRows(*form_, parts_);
    }
    area_->setWidget(form_);
}

void PropertiesPanel::refresh() {
    const Picked picked = subject();
    const std::pair key(picked,
                        picked.zones.empty() ? ZoneKind::Storm : scenario().zones[picked.zones.front()].kind);
    if (assign(builtFor_, key)) {
        build(picked);
    }
    form_->refresh();
}

} // namespace relaylab::ui
