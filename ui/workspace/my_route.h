#pragma once

#include "ui/workspace/planning.h"

namespace relaylab::ui {

/// A route that the user clicks together for the shown parcel. It is priced afresh whenever it is read. Each
/// pair of ends keeps its own, so showing another parcel loses none.
class MyRoute : public QObject {
    Q_OBJECT

public:
    using Step = RouteStep;

    struct Priced {
        Route route;                      ///< as far as its legs exist
        std::optional<Obstacle> obstacle; ///< of the step after the route's last leg
        Genes points;                     ///< of all steps
        bool isComplete = false;
    };

    explicit MyRoute(const Planning& planning) : planning_(planning) {}

    [[nodiscard]] const std::vector<Step>& steps() const { return steps_; }
    [[nodiscard]] Priced priced() const;
    [[nodiscard]] const std::vector<OwnRoute>& all() const { return routes_; }
    [[nodiscard]] bool canUndo() const { return !past_.empty(); }
    [[nodiscard]] bool canRedo() const { return !future_.empty(); }

    /// Adds the point. A point that is already on the route cuts it back to there.
    void visit(PointIndex point);
    void setStep(std::size_t index, const Step& step);
    void removeLast();
    void clear() { change({}); }
    void undo() { travel(past_, future_); }
    void redo() { travel(future_, past_); }
    /// Takes the routes of a scenario that has just been opened.
    void restore(const std::vector<OwnRoute>& routes);
    void followScenario();

signals:
    void changed();

private:
    using Steps = std::vector<Step>;

    /// Stores the steps as one change that can be undone.
    void change(Steps steps);
    void travel(std::vector<Steps>& from, std::vector<Steps>& to);
    void store(Steps steps);
    [[nodiscard]] bool isShown(const OwnRoute& route) const;
    [[nodiscard]] Steps stored() const;

    const Planning& planning_;
    std::vector<OwnRoute> routes_;
    Steps steps_; ///< of the shown route, less those whose points are gone until an undo brings them back
    std::vector<Steps> past_;
    std::vector<Steps> future_;
    std::array<std::string, 2> ends_; ///< ids of the origin and the destination
};

} // namespace relaylab::ui
