#pragma once

#include "core/io/lists.h"
#include "core/model/limits.h"
#include "core/model/scenario.h"

#include <QCoreApplication>
#include <nlohmann/json_fwd.hpp>

#include <functional>
#include <limits>

namespace relaylab::detail {

/// A value that knows where in its file it stands. Each accessor throws a FileError that gives that place,
/// the value and what is wrong with it.
class JsonValue {
    Q_DECLARE_TR_FUNCTIONS(JsonValue)

public:
    explicit JsonValue(const nlohmann::json& json, std::string path = {}, std::string key = {});

    [[nodiscard]] const nlohmann::json& json() const { return *json_; }
    /// As in "points[3].x".
    [[nodiscard]] const std::string& path() const { return path_; }
    /// Its name in the object that holds it.
    [[nodiscard]] const std::string& key() const { return key_; }

    [[nodiscard]] double number(const Range& range) const;
    [[nodiscard]] int wholeNumber(const Range& range) const { return static_cast<int>(number(range)); }
    [[nodiscard]] bool truth() const;
    [[nodiscard]] std::string text() const;
    [[nodiscard]] Minute clockTime() const;
    [[nodiscard]] int listSize() const;
    [[nodiscard]] JsonValue item(int index) const;
    void forEachItem(const std::function<void(const JsonValue&)>& visit,
                     int mostItems = std::numeric_limits<int>::max()) const;
    /// What `read` makes of each item.
    template <class Read>
    [[nodiscard]] auto items(Read read, int mostItems = std::numeric_limits<int>::max()) const {
        ListOf<std::invoke_result_t<Read, const JsonValue&>> results;
        forEachItem([&](const JsonValue& each) { results.push_back(std::invoke(read, each)); }, mostItems);
        return results;
    }

    [[noreturn]] void refuse(const QString& cause) const;

private:
    const nlohmann::json* json_;
    std::string path_;
    std::string key_;
};

/// An object that remembers which keys were asked for, so that the others can be reported and kept.
class JsonObject {
    Q_DECLARE_TR_FUNCTIONS(JsonObject)

public:
    explicit JsonObject(JsonValue value);

    [[nodiscard]] const JsonValue& value() const { return value_; }
    std::optional<JsonValue> find(std::string_view key);
    JsonValue require(std::string_view key);

    // These three do nothing if the key is absent.
    template <class Target, std::invocable<const JsonValue&> Read>
    void readInto(Target& target, std::string_view key, Read read) {
        if (const auto found = find(key)) {
            target = std::invoke(read, *found);
        }
    }
    template <class Target>
    void readInto(Target& target, std::string_view key, const Range& range) {
        readInto(target, key, [&](const JsonValue& found) { return found.number(range); });
    }
    void forEachIn(std::string_view key, const std::function<void(const JsonValue&)>& visit,
                   int mostItems = std::numeric_limits<int>::max());

    [[nodiscard]] std::vector<JsonValue> unreadValues() const;

private:
    [[nodiscard]] std::string pathTo(std::string_view key) const;

    JsonValue value_;
    std::vector<std::string> readKeys_;
};

} // namespace relaylab::detail
