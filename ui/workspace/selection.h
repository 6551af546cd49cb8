#pragma once

#include "ui/workspace/document.h"
#include "ui/workspace/edits.h"

namespace relaylab::ui {

/// What the user is pointing at, shared by all panels. It never names anything that is gone.
class Selection : public QObject {
    Q_OBJECT

public:
    explicit Selection(const Document& document) : document_(document) {}

    /// What moving, duplicating and deleting act on.
    [[nodiscard]] const Picked& picked() const { return picked_; }
    /// The parcel whose plan is shown. There is one whenever the scenario has any.
    [[nodiscard]] std::optional<int> parcel() const { return parcel_; }
    /// The index of a leg in the shown route, which may have become shorter since.
    [[nodiscard]] std::optional<int> leg() const { return leg_; }
    /// A chromosome of the shown parcel, picked in the population or the family tree.
    [[nodiscard]] const std::optional<Genes>& chromosome() const { return chromosome_; }

    /// Picking one parcel also shows it.
    void pick(Picked picked);
    void showParcel(int index);
    void selectLeg(std::optional<int> leg);
    void selectChromosome(std::optional<Genes> genes);
    void clear();
    /// Forgets the selection and shows the first parcel, after a scenario has been opened.
    void startOver();
    void followDocument();

signals:
    void changed();
    void parcelChanged();

private:
    const Document& document_;
    Picked picked_;
    std::optional<int> parcel_;
    std::string parcelId_;
    std::optional<int> leg_;
    std::optional<Genes> chromosome_;
    std::size_t zoneCount_ = 0;
};

} // namespace relaylab::ui
