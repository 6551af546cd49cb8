#pragma once

#include "core/planners/bounds_memory.h"

#include <stop_token>

namespace relaylab::detail {

/// Underestimates of one quantity, cost or minutes. Infinite where there is surely no way.
struct Estimates {
    const Eigen::MatrixXd& leg;    ///< (from, to)
    Eigen::VectorXd toDestination; ///< consistent with `leg`, as A* needs
    bool isSymmetric = false;

    /// Reads a column where the matrix is symmetric, since reading a row misses the processor's cache.
    [[nodiscard]] double of(PointIndex from, PointIndex to) const {
        return isSymmetric ? leg(to, from) : leg(from, to);
    }
};

/// What the legs of a trip take at best, whenever they leave between its release and `latest`.
class LowerBounds {
public:
    LowerBounds(const Network& network, const Trip& trip, Minute latest, const std::stop_token& stop);

    [[nodiscard]] const Estimates& cost() const { return cost_; }
    [[nodiscard]] const Estimates& minutes() const { return minutes_; }

    /// Matrices borrowed from the cache of bounds. They are returned without the changes for surprises.
    class Loan {
    public:
        explicit Loan(LinkMatrices lent) : matrices(std::move(lent)) {}
        Loan(const Loan&) = delete;
        Loan& operator=(const Loan&) = delete;
        ~Loan();

        void raise(PointIndex from, PointIndex to, double minutes, double cost);

        LinkMatrices matrices;

    private:
        struct Earlier {
            PointIndex from = 0;
            PointIndex to = 0;
            double minutes = 0;
            double cost = 0;
        };

        std::vector<Earlier> raised_;
    };

private:
    Loan loan_;
    Estimates cost_{loan_.matrices.cost};
    Estimates minutes_{loan_.matrices.minutes};
};

} // namespace relaylab::detail
