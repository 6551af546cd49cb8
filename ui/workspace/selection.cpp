#include "ui/workspace/selection.h"

namespace relaylab::ui {

void Selection::startOver() {
    clear();
    if (parcel_) {
        showParcel(0);
    }
}

void Selection::pick(Picked picked) {
    if (picked.size() == 1 && picked.parcels.size() == 1) {
        showParcel(document_.scenario().findParcel(picked.parcels.front()).value());
    }
    picked_ = std::move(picked);
    emit changed();
}

void Selection::showParcel(int index) {
    if (parcel_ == index) {
        return;
    }
    parcel_ = index;
    parcelId_ = document_.scenario().parcels.at(index).id;
    picked_.parcels.clear();
    leg_.reset();
    chromosome_.reset();
    emit parcelChanged();
    emit changed();
}

void Selection::selectLeg(std::optional<int> leg) {
    leg_ = leg;
    emit changed();
}

void Selection::selectChromosome(std::optional<Genes> genes) {
    chromosome_ = std::move(genes);
    emit changed();
}

void Selection::clear() {
    picked_ = {};
    leg_.reset();
    chromosome_.reset();
    emit changed();
}

void Selection::followDocument() {
    const Scenario& scenario = document_.scenario();
    if (picked_.size() > 0) {
        Picked gone = picked_;
        gone.remove(edits::everything(scenario));
        picked_.remove(gone);
    }
    // With another number of zones, a place in their list may mean another zone.
    if (zoneCount_ != scenario.zones.size()) {
        zoneCount_ = scenario.zones.size();
        picked_.zones.clear();
    }
    chromosome_.reset();

    const int previous = parcel_.value_or(0);
    parcel_ = scenario.findParcel(parcelId_);
    if (!parcel_ && !scenario.parcels.empty()) {
        parcel_ = std::min(previous, static_cast<int>(scenario.parcels.size()) - 1);
        leg_.reset();
    }
    parcelId_ = parcel_ ? scenario.parcels[*parcel_].id : std::string();
    emit changed();
}

} // namespace relaylab::ui
