#include "core/io/json_value.h"

#include "core/io/file_error.h"
#include "core/io/text.h"

#include <nlohmann/json.hpp>

namespace relaylab::detail {

JsonValue::JsonValue(const nlohmann::json& json, std::string path, std::string key)
    : json_(&json), path_(std::move(path)), key_(std::move(key)) {}

double JsonValue::number(const Range& range) const {
    if (!json_->is_number() || !range.contains(json_->get<double>())) {
        refuse(tr("it must be %1").arg(rangeText(range)));
    }
    return json_->get<double>();
}

bool JsonValue::truth() const {
    if (!json_->is_boolean()) {
        refuse(tr("it must be true or false"));
    }
    return json_->get<bool>();
}

std::string JsonValue::text() const {
    if (!json_->is_string()) {
        refuse(tr("it must be text in double quotes"));
    }
    return json_->get<std::string>();
}

Minute JsonValue::clockTime() const {
    const auto time =
        json_->is_string() ? parseClock(toQString(text()).trimmed().toStdString()) : std::nullopt;
    if (!time) {
        refuse(tr("it must be a time such as \"08:30\", from 00:00 to %1").arg(clockText(latestClockTime)));
    }
    return *time;
}

int JsonValue::listSize() const {
    if (!json_->is_array()) {
        refuse(tr("it must be a list in square brackets"));
    }
    return static_cast<int>(json_->size());
}

JsonValue JsonValue::item(int index) const {
    return JsonValue(json_->at(index), path_ + '[' + std::to_string(index) + ']');
}

void JsonValue::forEachItem(const std::function<void(const JsonValue&)>& visit, int mostItems) const {
    const int size = listSize();
    if (size > mostItems) {
        refuse(tr("it has %1 entries, and the limit is %2").arg(size).arg(mostItems));
    }
    for (int index = 0; index < size; ++index) {
        visit(item(index));
    }
}

void JsonValue::refuse(const QString& cause) const {
    constexpr qsizetype longestQuote = 60;
    QString quote = oneLine(json_->dump());
    if (quote.size() > longestQuote) {
        quote = quote.left(longestQuote) + u'…';
    }
    throw FileError(
        tr("%1 is %2: %3.").arg(path_.empty() ? tr("the content") : oneLine(path_), quote, cause));
}

JsonObject::JsonObject(JsonValue value) : value_(std::move(value)) {
    if (!value_.json().is_object()) {
        value_.refuse(tr("it must be an object in curly brackets"));
    }
}

std::string JsonObject::pathTo(std::string_view key) const {
    return (value_.path().empty() ? "" : value_.path() + '.').append(key);
}

std::optional<JsonValue> JsonObject::find(std::string_view key) {
    const auto found = value_.json().find(key);
    if (found == value_.json().end()) {
        return std::nullopt;
    }
    readKeys_.emplace_back(key);
    return JsonValue(*found, pathTo(key), std::string(key));
}

JsonValue JsonObject::require(std::string_view key) {
    auto found = find(key);
    if (!found) {
        throw FileError(tr("%1 is missing: this key is required.").arg(oneLine(pathTo(key))));
    }
    return std::move(*found);
}

void JsonObject::forEachIn(std::string_view key, const std::function<void(const JsonValue&)>& visit,
                           int mostItems) {
    if (const auto list = find(key)) {
        list->forEachItem(visit, mostItems);
    }
}

std::vector<JsonValue> JsonObject::unreadValues() const {
    std::vector<JsonValue> values;
    for (auto entry = value_.json().begin(); entry != value_.json().end(); ++entry) {
        if (std::ranges::find(readKeys_, entry.key()) == readKeys_.end()) {
            values.emplace_back(entry.value(), pathTo(entry.key()), entry.key());
        }
    }
    return values;
}

} // namespace relaylab::detail
