#include "core/model/road_table.h"

#include "core/model/cancellation.h"
#include "core/model/parallel.h"

#include <thread>

namespace relaylab::detail {

RoadTable::RoadTable(const Streets& streets, std::span<const Position> positions, const RoadTable* earlier,
                     const std::stop_token& stop, std::size_t pathBytes)
    : streets_(&streets), sites_(positions.size()),
      generation_(earlier != nullptr ? earlier->generation_ + 1 : 0) {
    std::vector<bool> isTaken(positions.size());
    std::vector<int> missing;
    for (int index = 0; index < std::ssize(positions); ++index) {
        if (!places_.try_emplace({positions[index].x, positions[index].y}, index).second) {
            continue;
        }
        if (const int known = earlier != nullptr ? earlier->find(positions[index]) : -1; known >= 0) {
            const Site& site = *(sites_[index] = earlier->sites_[known]);
            isTaken.resize(std::max<std::size_t>(isTaken.size(), site.seat + 1));
            isTaken[site.seat] = true;
            bytes_ += site.outward.bytes() + site.inward.bytes();
        } else {
            missing.push_back(index);
        }
    }
    std::vector<std::shared_ptr<Site>> fresh;
    int seat = 0;
    for (const int index : missing) {
        while (isTaken[seat]) {
            ++seat;
        }
        sites_[index] = fresh.emplace_back(
            std::make_shared<Site>(Site{Doorstep(streets, positions[index]), seat++, generation_}));
    }
    for (std::size_t index = 0; index < positions.size(); ++index) {
        if (!sites_[index]) {
            sites_[index] = sites_[find(positions[index])];
        }
    }
    search(fresh, pathBytes, stop);
}

void RoadTable::search(std::span<const std::shared_ptr<Site>> fresh, std::size_t pathBytes,
                       const std::stop_token& stop) {
    std::vector<const Doorstep*> tips;
    for (const auto& site : sites_) {
        tips.resize(std::max<std::size_t>(tips.size(), site->seat + 1));
        tips[site->seat] = &site->doorstep;
    }
    const std::size_t count = fresh.size() * (fresh.size() < places_.size() ? 2 : 1);
    searches_ = static_cast<int>(count);
    // A thread is worth starting for some milliseconds of work.
    constexpr std::size_t streetsForThread = 100000;
    const std::size_t threads =
        std::clamp<std::size_t>(std::min(count, count * streets_->all().size() / streetsForThread), 1,
                                std::clamp(std::thread::hardware_concurrency(), 1U, 8U));
    std::atomic<std::size_t> next = 0;
    std::atomic<std::size_t> bytes = bytes_;
    forEachInParallel(threads, static_cast<int>(threads), [&](std::size_t) {
        StreetFan::Scratch scratch;
        for (std::size_t task = next++; task < count; task = next++) {
            Site& site = *fresh[task % fresh.size()];
            const bool isOutward = task < fresh.size();
            StreetFan& fan = isOutward ? site.outward : site.inward;
            fan = StreetFan(*streets_, site.doorstep, isOutward ? Heading::Outward : Heading::Inward, tips,
                            scratch, stop);
            if (bytes + fan.bytes() > pathBytes) {
                fan.forgetPaths();
            }
            bytes += fan.bytes();
        }
    });
    bytes_ = bytes;
}

Drive RoadTable::drive(int from, int to) const {
    const bool isOutward = sites_[from]->arrival >= sites_[to]->arrival;
    const std::shared_ptr<const Site>& root = sites_[isOutward ? from : to];
    const Site& tip = *sites_[isOutward ? to : from];
    const StreetFan& fan = isOutward ? root->outward : root->inward;
    if (!fan.hasPaths()) {
        return Drive::between(*streets_, sites_[from]->doorstep, sites_[to]->doorstep);
    }
    return {*streets_, std::shared_ptr<const StreetFan>(root, &fan), root->doorstep, tip.doorstep, tip.seat};
}

int RoadTable::find(Position position) const {
    const auto found = places_.find({position.x, position.y});
    return found == places_.end() ? -1 : found->second;
}

bool RoadTable::isOf(std::span<const Position> positions) const {
    return std::ranges::equal(sites_, positions, {},
                              [](const auto& site) { return site->doorstep.position; });
}

std::shared_ptr<const RoadTable> RoadTables::tableOf(std::span<const Position> positions,
                                                     const std::stop_token& stop) {
    std::unique_lock lock(mutex_);
    std::shared_ptr<const RoadTable> table;
    const auto isReadyOrFree = [&] {
        const auto found =
            std::ranges::find_if(recent_, [&](const auto& each) { return each->isOf(positions); });
        table = found == recent_.end() ? nullptr : *found;
        return table || !isBusy_;
    };
    if (!changed_.wait(lock, stop, isReadyOrFree)) {
        throw Cancelled();
    }
    if (!table) {
        // If half of the positions are new, starting afresh takes no more searches than reusing a table.
        std::shared_ptr<const RoadTable> earlier;
        std::ptrdiff_t mostKnown = std::ssize(positions) / 2;
        for (const auto& each : recent_) {
            const auto known =
                std::ranges::count_if(positions, [&](Position place) { return each->find(place) >= 0; });
            if (known > mostKnown) {
                mostKnown = known;
                earlier = each;
            }
        }
        isBusy_ = true;
        lock.unlock();
        std::exception_ptr failure;
        try {
            table = std::make_shared<const RoadTable>(*streets_, positions, earlier.get(), stop);
        } catch (...) {
            failure = std::current_exception();
        }
        lock.lock();
        isBusy_ = false;
        changed_.notify_all();
        if (failure) {
            std::rethrow_exception(failure);
        }
    }
    remember(table);
    return table;
}

void RoadTables::remember(const std::shared_ptr<const RoadTable>& table) {
    constexpr std::size_t mostTables = 4;
    std::erase(recent_, table);
    recent_.insert(recent_.begin(), table);
    std::size_t kept = 1;
    for (std::size_t bytes = table->bytes(); kept < std::min(recent_.size(), mostTables); ++kept) {
        bytes += recent_[kept]->bytes();
        if (bytes > RoadTable::usualPathBytes) {
            break;
        }
    }
    recent_.resize(kept);
}

Drive RoadTables::drive(Position from, Position to) {
    std::unique_lock lock(mutex_);
    const std::vector<std::shared_ptr<const RoadTable>> tables = recent_;
    lock.unlock();
    for (const auto& table : tables) {
        if (table->find(from) >= 0 && table->find(to) >= 0) {
            return table->drive(table->find(from), table->find(to));
        }
    }
    return Drive::between(*streets_, Doorstep(*streets_, from), Doorstep(*streets_, to));
}

} // namespace relaylab::detail
