#include "core/io/stored_streets.h"

#include <protozero/buffer_string.hpp>
#include <protozero/varint.hpp>

#include <mutex>

namespace relaylab::detail {
namespace {

constexpr unsigned oneWayBit = 8;

using GridPlace = std::array<std::int64_t, 2>;

GridPlace gridPlaceOf(Position place) {
    return {std::llround(place.x * streetStepsPerKm), std::llround(place.y * streetStepsPerKm)};
}

class NumberPacker {
public:
    void addCount(std::uint64_t count) { protozero::add_varint_to_buffer(&bytes_, count); }
    void addDifference(std::int64_t difference) { addCount(protozero::encode_zigzag64(difference)); }

    void addPlaces(std::span<const Position> places, Position before) {
        addCount(places.size());
        GridPlace last = gridPlaceOf(before);
        for (const Position place : places) {
            const GridPlace next = gridPlaceOf(place);
            addDifference(next[0] - last[0]);
            addDifference(next[1] - last[1]);
            last = next;
        }
    }

    void addPaths(const std::vector<Water::Path>& paths) {
        addCount(paths.size());
        std::ranges::for_each(paths, [this](const Water::Path& path) { addPlaces(path, {}); });
    }

    [[nodiscard]] std::string text() const {
        return QByteArray::fromStdString(bytes_).toBase64().toStdString();
    }

private:
    std::string bytes_;
};

class NumberUnpacker {
    Q_DECLARE_TR_FUNCTIONS(NumberUnpacker)

public:
    /// `mostPlaces` limits the places in all of its lists together.
    NumberUnpacker(const JsonValue& value, int mostPlaces) : value_(value), room_(mostPlaces) {
        const auto decoded = QByteArray::fromBase64Encoding(QByteArray::fromStdString(value.text()),
                                                            QByteArray::AbortOnBase64DecodingErrors);
        if (!decoded) {
            value.refuse(tr("it must be Base64"));
        }
        bytes_ = *decoded;
        next_ = bytes_.constBegin();
    }

    void require(bool isSound) const {
        if (!isSound) {
            value_.refuse(tr("it is damaged, cut off or too large at its byte %1. Import the streets again")
                              .arg(next_ - bytes_.constBegin()));
        }
    }

    void requireEnd() const { require(next_ == bytes_.constEnd()); }

    int count(int most) {
        const std::uint64_t read = number();
        require(read <= static_cast<std::uint64_t>(most));
        return static_cast<int>(read);
    }

    /// Reads a difference and adds it to `before`. The sum must lie in the given range.
    std::int64_t sum(std::int64_t before, std::int64_t lowest, std::int64_t highest) {
        const std::int64_t difference = protozero::decode_zigzag64(number());
        require(difference >= lowest - before && difference <= highest - before);
        return before + difference;
    }

    void takePlaces(Position before, std::vector<Position>& places) {
        constexpr auto farthest =
            static_cast<std::int64_t>(limits::streetCoordinate.highest * streetStepsPerKm);
        GridPlace last = gridPlaceOf(before);
        for (int left = claim(); left > 0; --left) {
            for (std::int64_t& steps : last) {
                steps = sum(steps, -farthest, farthest);
            }
            places.push_back({static_cast<double>(last[0]) / streetStepsPerKm,
                              static_cast<double>(last[1]) / streetStepsPerKm});
        }
    }

    /// Reads the length of a list whose items each hold at least one place.
    int listSize() { return count(room_); }

    std::vector<Water::Path> paths() {
        std::vector<Water::Path> result;
        for (int left = listSize(); left > 0; --left) {
            takePlaces({}, result.emplace_back());
            require(!result.back().empty());
        }
        return result;
    }

private:
    std::uint64_t number() {
        try {
            return protozero::decode_varint(&next_, bytes_.constEnd());
        } catch (const protozero::exception&) {
            require(false);
            return 0;
        }
    }

    int claim() {
        const int places = count(room_);
        room_ -= places;
        return places;
    }

    const JsonValue& value_;
    int room_;
    QByteArray bytes_;
    const char* next_ = nullptr;
};

std::string packRoads(const Streets& streets) {
    std::vector<Position> junctions(streets.layout().junctionCount);
    for (int index = 0; index < std::ssize(streets.all()); ++index) {
        junctions[streets.all()[index].from] = streets.cornersOf(index).front();
        junctions[streets.all()[index].to] = streets.cornersOf(index).back();
    }
    NumberPacker packer;
    packer.addPlaces(junctions, {});
    packer.addCount(streets.all().size());
    for (int index = 0, before = 0; index < std::ssize(streets.all()); ++index) {
        const Street& street = streets.all()[index];
        packer.addCount(static_cast<unsigned>(street.kind) + (street.isOneWay ? oneWayBit : 0));
        packer.addDifference(street.from - before);
        packer.addDifference(street.to - street.from);
        packer.addPlaces(streets.cornersOf(index).subspan(1, street.cornerCount - 2), junctions[street.from]);
        before = street.from;
    }
    return packer.text();
}

StreetLayout unpackRoads(const JsonValue& value) {
    NumberUnpacker unpacker(value, limits::streetNodes);
    std::vector<Position> junctions;
    unpacker.takePlaces({}, junctions);
    StreetLayout layout{.junctionCount = static_cast<int>(junctions.size())};
    for (int left = unpacker.count(limits::streets), before = 0; left > 0; --left) {
        const auto flags = static_cast<unsigned>(unpacker.count(2 * oneWayBit - 1));
        unpacker.require(flags % oneWayBit < streetClassCount);
        Street street{static_cast<StreetClass>(flags % oneWayBit), flags >= oneWayBit};
        before = street.from = static_cast<int>(unpacker.sum(before, 0, layout.junctionCount - 1));
        street.to = static_cast<int>(unpacker.sum(street.from, 0, layout.junctionCount - 1));
        street.firstCorner = static_cast<int>(layout.corners.size());
        layout.corners.push_back(junctions[street.from]);
        unpacker.takePlaces(junctions[street.from], layout.corners);
        layout.corners.push_back(junctions[street.to]);
        street.cornerCount = static_cast<int>(layout.corners.size()) - street.firstCorner;
        layout.streets.push_back(street);
    }
    unpacker.requireEnd();
    return layout;
}

std::string packWater(const Water& water) {
    NumberPacker packer;
    packer.addCount(water.areas.size());
    std::ranges::for_each(water.areas, [&](const auto& rings) { packer.addPaths(rings); });
    packer.addPaths(water.lines);
    return packer.text();
}

Water unpackWater(const JsonValue& value) {
    NumberUnpacker unpacker(value, limits::waterCorners);
    Water water;
    for (int left = unpacker.listSize(); left > 0; --left) {
        unpacker.require(!water.areas.emplace_back(unpacker.paths()).empty());
    }
    water.lines = unpacker.paths();
    unpacker.requireEnd();
    return water;
}

/// The streets of this process whose stored form is known.
class StreetRegister {
public:
    struct Entry {
        std::weak_ptr<const Streets> streets;
        std::shared_ptr<const StoredStreets> form;
    };

    /// Returns a copy, so that no thread waits while another one encodes or decodes.
    std::vector<Entry> entries() {
        const std::scoped_lock lock(mutex_);
        std::erase_if(entries_, [](const Entry& entry) { return entry.streets.expired(); });
        return entries_;
    }

    std::shared_ptr<const StoredStreets> add(const std::shared_ptr<const Streets>& streets,
                                             StoredStreets form) {
        const std::scoped_lock lock(mutex_);
        return entries_.emplace_back(Entry{streets, std::make_shared<const StoredStreets>(std::move(form))})
            .form;
    }

private:
    std::mutex mutex_;
    std::vector<Entry> entries_;
};

StreetRegister& streetRegister() {
    static StreetRegister only;
    return only;
}

} // namespace

std::shared_ptr<const StoredStreets> storedFormOf(const std::shared_ptr<const Streets>& streets) {
    for (const auto& entry : streetRegister().entries()) {
        if (entry.streets.lock() == streets) {
            return entry.form;
        }
    }
    return streetRegister().add(streets,
                                {streets->credit(), packRoads(*streets), packWater(streets->water())});
}

std::shared_ptr<const Streets> readStreets(JsonObject& object) {
    const JsonValue roads = object.require("roads");
    const auto water = object.find("water");
    const auto credit = object.find("credit");
    StoredStreets form{credit ? credit->text() : "", roads.text(), water ? water->text() : packWater({})};
    for (const auto& entry : streetRegister().entries()) {
        if (auto streets = entry.streets.lock(); streets && *entry.form == form) {
            return streets;
        }
    }
    StreetLayout layout = unpackRoads(roads);
    layout.water = water ? unpackWater(*water) : Water();
    layout.credit = form.credit;
    try {
        auto streets = std::make_shared<const Streets>(std::move(layout));
        streetRegister().add(streets, std::move(form));
        return streets;
    } catch (const std::invalid_argument&) {
        roads.refuse(NumberUnpacker::tr("its streets do not form one network. Import the streets again"));
    }
}

} // namespace relaylab::detail
