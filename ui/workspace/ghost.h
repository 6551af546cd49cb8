#pragma once

#include "ui/workspace/playback.h"

#include <QVariantAnimation>

namespace relaylab::ui {

/// The shown parcel's plan from before the latest change, to compare the new one with. It fades away a few
/// seconds after the new plan is known.
class Ghost : public QObject {
    Q_OBJECT

public:
    struct Before {
        Snapshot scenario; ///< where the route's points were
        Route route;
        std::optional<double> cost; ///< of the chosen planner, if it had finished and delivered
        std::optional<double> optimum;
    };

    Ghost(const Document& document, const Selection& selection, const Planning& planning,
          const Playback& playback);

    /// Null where there is nothing to compare with.
    [[nodiscard]] const Before* before() const;
    /// Falls from 1 to 0 as the ghost fades.
    [[nodiscard]] double opacity() const;
    void clear();

signals:
    void changed();

private:
    const Planning& planning_;
    std::optional<Before> before_;
    Parcel parcel_;
    Planner planner_ = Planner::Paper;
    Seed seed_ = 0;
    QVariantAnimation fade_;
};

} // namespace relaylab::ui
