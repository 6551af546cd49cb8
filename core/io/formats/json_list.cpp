#include "core/io/formats/geo_objects.h"
#include "core/io/formats/property_table.h"
#include "core/io/formats/readers.h"
#include "core/io/text.h"
#include "core/model/cancellation.h"

#include <nlohmann/json.hpp>

namespace relaylab::detail {
namespace {

struct NamedList {
    QString path;
    const nlohmann::json* records = nullptr;
};

/// A web service wraps its list in objects, as in {"data": {"stations": […]}}.
void findLists(const nlohmann::json& json, const QString& path, std::vector<NamedList>& lists) {
    constexpr std::size_t mostLists = 100;
    if (json.is_array() && !json.empty() && json[0].is_structured()) {
        lists.push_back({path, &json});
    }
    for (auto entry = json.begin(); json.is_object() && entry != json.end() && lists.size() < mostLists;
         ++entry) {
        findLists(*entry, (path.isEmpty() ? path : path + u'.') + toQString(entry.key()).left(60), lists);
    }
}

std::vector<NamedList> listsIn(const nlohmann::json& json) {
    std::vector<NamedList> lists;
    findLists(json, {}, lists);
    return lists;
}

class JsonList {
    Q_DECLARE_TR_FUNCTIONS(JsonList)

public:
    explicit JsonList(const ImportContext& context) : context_(context) {}

    SourceTable read(const JsonValue& list) {
        const bool hasKeys = list.item(0).json().is_object();
        int number = 0;
        list.forEachItem([&](const JsonValue& record) {
            throwIfCancelled(context_.stop);
            if (hasKeys ? !record.json().is_object() : !record.json().is_array()) {
                record.refuse(tr("it must be of the same kind as the list's first entry"));
            }
            SourceRow row{++number};
            if (hasKeys) {
                setValue(row, {}, record.json());
            } else {
                record.forEachItem([&](const JsonValue& cell) {
                    row.cells << (cell.json().is_null() ? QString() : scalarText(cell.json()));
                    markNumber(row, row.cells.size() - 1, cell.json());
                });
            }
            table_.add(row);
        });
        SourceTable table = table_.finish(context_);
        // Lists in a list are plain rows, with or without a header.
        if (!hasKeys) {
            table.rows.erase(table.rows.begin());
        }
        return table;
    }

private:
    static void markNumber(SourceRow& row, qsizetype column, const nlohmann::json& value) {
        row.storedNumbers.resize(row.cells.size());
        row.storedNumbers.setBit(column, value.is_number());
    }

    static QString pairText(const nlohmann::json& value, const char* between) {
        const bool isPair = value.is_array() && (value.size() == 2 || value.size() == 3) &&
                            value[0].is_number() && value[1].is_number();
        return isPair ? scalarText(value[0]) + QLatin1String(between) + scalarText(value[1]) : QString();
    }

    void setValue(SourceRow& row, const QString& heading, const nlohmann::json& value) {
        const QString point = pairText(memberOf(value, "coordinates"), " ");
        if (memberOf(value, "type") == "Point" && !point.isEmpty() && !heading.isEmpty()) {
            // As WKT, since GeoJSON fixes the order.
            table_.set(row, heading, "POINT (" + point + u')');
        } else if (value.is_object()) {
            for (auto entry = value.begin(); entry != value.end(); ++entry) {
                setValue(row,
                         (heading.isEmpty() ? heading : heading + u'.') + toQString(entry.key()).left(200),
                         *entry);
            }
        } else if (const QString pair = pairText(value, ", "); !pair.isEmpty()) {
            table_.set(row, heading, pair);
        } else if (value.is_primitive() && !value.is_null() && table_.set(row, heading, scalarText(value))) {
            markNumber(row, table_.columnOf(heading), value);
        }
    }

    const ImportContext& context_;
    PropertyTable table_{SourceTable::Origin::List, {}};
};

} // namespace

bool holdsJsonList(const nlohmann::json& json) {
    return json.is_array() || !listsIn(json).empty();
}

SourceTable readJsonList(Source& source) {
    const std::vector<NamedList> lists = listsIn(source.json());
    if (lists.empty()) {
        return {};
    }
    const auto lengths =
        mapped(lists, [](const NamedList& list) { return static_cast<int>(list.records->size()); });
    const NamedList& chosen = lists[source.chooseLayer(mapped(lists, &NamedList::path), lengths)];
    return JsonList(source.context).read(JsonValue(*chosen.records, chosen.path.toStdString()));
}

} // namespace relaylab::detail
