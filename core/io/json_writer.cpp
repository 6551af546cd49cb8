#include "core/io/json_writer.h"

#include "core/planners/settings.h"

#include <cmath>

namespace relaylab::detail {
namespace {

using Json = nlohmann::ordered_json;

void layOut(const Json& value, int depth, std::string& text) {
    constexpr int deepestBrokenLevel = 1;
    if (depth > deepestBrokenLevel || !value.is_structured() || value.empty()) {
        text += value.dump(-1, ' ', false, Json::error_handler_t::replace);
        return;
    }
    const std::string indent = '\n' + std::string(2 * static_cast<std::size_t>(depth), ' ');
    text += value.is_object() ? '{' : '[';
    for (auto entry = value.begin(); entry != value.end(); ++entry) {
        text += (entry == value.begin() ? "" : ",") + indent + "  ";
        if (value.is_object()) {
            text += Json(entry.key()).dump() + ": ";
        }
        layOut(entry.value(), depth + 1, text);
    }
    text += indent + (value.is_object() ? '}' : ']');
}

} // namespace

Json parametersToJson(const Parameters& parameters) {
    Json object;
    for (const auto& field : parameterFields()) {
        std::string pointer = '/' + std::string(field.key);
        std::ranges::replace(pointer, '.', '/');
        object[Json::json_pointer(pointer)] = jsonNumber(field.get(parameters));
    }
    return object;
}

Json settingsToJson(const GaSettings& settings) {
    Json object = Json::object();
    for (const Setting& setting : allSettings()) {
        if (setting.isOptional && setting.isUsualIn(settings)) {
            continue;
        }
        const double value = setting.get(settings);
        Json& written = object[std::string(setting.key)];
        if (setting.kind == Setting::Kind::Choice) {
            written = setting.words.at(static_cast<std::size_t>(value));
        } else {
            written = setting.kind == Setting::Kind::Switch ? Json(value != 0) : jsonNumber(value);
        }
    }
    return object;
}

Json jsonNumber(double value) {
    constexpr double largestExactInteger = 0x1.0p53;
    if (value == std::floor(value) && std::abs(value) < largestExactInteger) {
        return static_cast<std::int64_t>(value);
    }
    return value;
}

Json numberOrNull(std::optional<double> value) {
    return value ? jsonNumber(*value) : Json();
}

QByteArray layOutJson(const Json& object) {
    std::string text;
    layOut(object, 0, text);
    return QByteArray::fromStdString(text + '\n');
}

} // namespace relaylab::detail
