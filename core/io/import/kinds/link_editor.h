#pragma once

#include "core/model/scenario.h"

#include <map>

namespace relaylab::detail {

/// Finds or makes a scenario's links, by their ends.
class LinkEditor {
public:
    explicit LinkEditor(Scenario& scenario) : scenario_(scenario) {
        for (const Link& link : scenario.links) {
            places_.emplace(std::pair(link.from, link.to), places_.size());
        }
    }

    Link& between(PointIndex from, PointIndex to) {
        return between(scenario_.points[from].id, scenario_.points[to].id);
    }

    Link& between(const std::string& from, const std::string& to) {
        const auto [entry, isNew] = places_.emplace(std::pair(from, to), places_.size());
        return isNew ? scenario_.links.emplace_back(Link{entry->first.first, entry->first.second})
                     : scenario_.links[entry->second];
    }

private:
    Scenario& scenario_;
    std::map<std::pair<std::string, std::string>, std::size_t> places_;
};

} // namespace relaylab::detail
