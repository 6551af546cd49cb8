#include "core/planners/settings.h"

#include "core/planners/planner_table.h"

namespace relaylab {
namespace {

template <class Enumeration>
Setting choiceSetting(std::string_view key, Enumeration GaSettings::*member,
                      const std::vector<std::string_view>& words, bool isOptional) {
    return {key,
            Setting::Kind::Choice,
            {0, static_cast<double>(words.size() - 1), Range::Kind::Whole},
            words,
            [member](const GaSettings& settings) { return static_cast<double>(settings.*member); },
            [member](GaSettings& settings, double value) {
                settings.*member = static_cast<Enumeration>(static_cast<int>(value));
            },
            isOptional};
}

Setting declaredSetting(const OwnSetting& own) {
    using Value = std::pair<std::string_view, double>;
    const auto get = [&own](const GaSettings& settings) {
        const auto found = std::ranges::find(settings.own, own.key, &Value::first);
        return found == settings.own.end() ? own.usual : found->second;
    };
    // Equal settings must compare equal, however they came about.
    const auto set = [&own](GaSettings& settings, double value) {
        std::erase_if(settings.own, [&own](const Value& each) { return each.first == own.key; });
        if (value != own.usual) {
            settings.own.emplace_back(own.key, value);
            std::ranges::sort(settings.own);
        }
    };
    return {.key = own.key, .range = own.range, .get = get, .set = set, .isOptional = true};
}

std::vector<Setting> listSettings() {
    std::vector<Setting> settings;
    for (const auto& field : gaFields()) {
        settings.push_back(
            {field.key,
             Setting::Kind::Number,
             field.range,
             {},
             field.get,
             field.set,
             field.key == "patience" || field.key == "evaluations" || field.key == "mutated_genes"});
    }
    settings.push_back(choiceSetting("fitness", &GaSettings::fitness,
                                     {nameOf(Fitness::Text), nameOf(Fitness::Printed), nameOf(Fitness::Cost)},
                                     false));
    settings.push_back(choiceSetting(
        "crossover_kind", &GaSettings::crossoverKind,
        {"by_similarity", "cut_and_splice", "single_gene", "several_genes", "inside_swap"}, true));
    settings.push_back(choiceSetting("timing", &GaSettings::timing, {"own", "two_stage", "best"}, true));
    for (const SwitchField& field : gaSwitches()) {
        settings.push_back({field.key,
                            Setting::Kind::Switch,
                            {0, 1, Range::Kind::Whole},
                            {"false", "true"},
                            [field](const GaSettings& owner) { return owner.*field.member ? 1.0 : 0.0; },
                            [field](GaSettings& owner, double value) { owner.*field.member = value != 0; }});
    }
    settings.push_back({"carry_over",
                        Setting::Kind::Switch,
                        {0, 1, Range::Kind::Whole},
                        {"false", "true"},
                        [](const GaSettings& owner) { return owner.carriesOver ? 1.0 : 0.0; },
                        [](GaSettings& owner, double value) { owner.carriesOver = value != 0; },
                        true});
    for (const PlannerEntry& entry : plannerTable()) {
        std::ranges::transform(entry.ownSettings, std::back_inserter(settings), declaredSetting);
    }
    return settings;
}

} // namespace

std::span<const Setting> allSettings() {
    static const std::vector<Setting> settings = listSettings();
    return settings;
}

const Setting* settingNamed(std::string_view key) {
    const auto found = std::ranges::find(allSettings(), key, &Setting::key);
    return found == allSettings().end() ? nullptr : &*found;
}

double valueOf(const GaSettings& settings, std::string_view key) {
    const Setting* setting = settingNamed(key);
    if (setting == nullptr || !setting->range.contains(setting->get(settings))) {
        throw std::invalid_argument(std::string(key) + " is unknown or out of range");
    }
    return setting->get(settings);
}

} // namespace relaylab
