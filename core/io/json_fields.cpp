#include "core/io/json_fields.h"

#include "core/io/setting_text.h"

#include <nlohmann/json.hpp>

namespace relaylab::detail {
namespace {

struct JsonFields {
    Q_DECLARE_TR_FUNCTIONS(JsonFields)
};

} // namespace

GaSettings readSettings(JsonObject& object) {
    GaSettings settings;
    for (const Setting& setting : allSettings()) {
        const auto value = object.find(setting.key);
        if (!value) {
            continue;
        }
        if (setting.kind == Setting::Kind::Number) {
            setting.set(settings, value->number(setting.range));
        } else if (setting.kind == Setting::Kind::Switch) {
            setting.set(settings, value->truth() ? 1 : 0);
        } else if (const auto word = std::ranges::find(setting.words, value->text());
                   word != setting.words.end()) {
            setting.set(settings, static_cast<double>(word - setting.words.begin()));
        } else {
            value->refuse(JsonFields::tr("it must be %1").arg(allowedText(setting)));
        }
    }
    return settings;
}

bool hasLikeForLikeSettings(const GaSettings& settings) {
    return settings.timing != GaSettings().timing || settings.mutatedGenes != GaSettings().mutatedGenes;
}

Planner readPlanner(const JsonValue& value) {
    const auto planner = plannerNamed(value.text());
    if (!planner) {
        value.refuse(JsonFields::tr("there is no such planner"));
    }
    return *planner;
}

Seed readSeed(const JsonValue& value) {
    if (!value.json().is_number_unsigned()) {
        value.refuse(JsonFields::tr("it must be a whole number, not below 0"));
    }
    return value.json().get<Seed>();
}

} // namespace relaylab::detail
