#include "core/planners/plan.h"

#include "core/model/names.h"

namespace relaylab {

std::string_view nameOf(Status status) {
    return detail::Names<Status, 4>{{"delivered", "late", "no_route", "unserved"}}.of(status);
}

std::string_view nameOf(Policy policy) {
    return std::array{"keep", "replan", "hindsight"}.at(static_cast<std::size_t>(policy));
}

double percentAbove(double cost, double optimum) {
    return optimum > 0 && isCheaper(optimum, cost) ? 100 * (cost / optimum - 1) : 0;
}

void Score::add(const Plan& plan) {
    ++parcels;
    if (plan.status == Status::Delivered) {
        ++delivered;
        deliveredCost += plan.route.cost();
    }
}

} // namespace relaylab
