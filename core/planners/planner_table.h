#pragma once

#include "core/planners/search.h"

#include <algorithm>

namespace relaylab {

struct PseudocodeLine {
    CodeLine line = CodeLine::None;
    int depth = 0;
    const char* text = ""; ///< in English; `tableText` translates it
};

/// A number that only one planner reads, through `valueOf`. Its texts are in English, like the title.
struct OwnSetting {
    std::string_view key;
    Range range;
    double usual = 0;
    double step = 1;
    const char* name = "";
    const char* unit = "";
    const char* explanation = "";
};

/// The words that go with a search's StepPicture, in English like the title.
struct PictureTexts {
    const char* legend = ""; ///< a name for the links
    const char* links = "";
    std::array<const char*, 3> dots{}; ///< by kind; null for one that never occurs
    const char* gauge = nullptr;
};

/// What makes a search hard to compare with others by its evaluations. A race lists these.
struct Advantages {
    bool usesBounds = false;    ///< it skips moves by bounds, which count as no evaluation
    bool usesDistances = false; ///< it chooses points by their distances, which count as no evaluation
    bool coolsByBudget = false; ///< its early steps depend on the size of its budget
};

/// Marks a text for translation in a folder that has no Qt.
constexpr const char* translatable(const char* /*context*/, const char* text) {
    return text;
}

/// One planner, described once. Menus, comparisons, plots, lessons and commands read this.
struct PlannerEntry {
    /// A proof and a rule answer at once. A search reports steps, and can be played back.
    enum class Kind { Proof, Rule, Search };
    enum class Hue { Ink, Amber, Violet, Green, Pink, Grey, Red, Blue };
    enum class Dashes { Solid, Dashed, Dotted, DashDotted };

    Planner planner = Planner::Paper;
    std::string_view name;  ///< in files and options
    const char* title = ""; ///< in English; `tableText` translates it
    Kind kind = Kind::Rule;
    Hue hue = Hue::Ink;
    Dashes dashes = Dashes::Solid;
    std::vector<std::string_view> settings; ///< the keys of the GaSettings that it reads
    std::vector<PseudocodeLine> pseudocode;
    Plan (*plan)(const PlanRequest&) = nullptr;
    /// Only for a GA, which then has generations, parents and a family tree to show.
    std::unique_ptr<GeneticAlgorithm> (*makeGa)(const PlanRequest&) = nullptr;
    std::vector<OwnSetting> ownSettings;
    PictureTexts picture; ///< a GA leaves this empty
    /// What Timing::Own means for this search.
    Timing (*ownTiming)(const GaSettings&) = [](const GaSettings& /*settings*/) { return Timing::Best; };
    bool keepsLate = false; ///< with the best timing, this GA lets a late chromosome into its population
    /// This GA's children replace their parents. In any other GA, both compete for the places by cost.
    bool replacesParents = false;
    Advantages (*advantages)(const GaSettings&) = [](const GaSettings& /*settings*/) { return Advantages(); };
    /// Only for a search that works on any problem. Its `plan` runs this on the parcel's route.
    Plan (*search)(const SearchRequest&) = nullptr;

    [[nodiscard]] bool reads(std::string_view key) const {
        return std::ranges::count(settings, key) + std::ranges::count(ownSettings, key, &OwnSetting::key) > 0;
    }
};

/// The `plan` of a search that works on any problem.
template <Plan (*Search)(const SearchRequest&)>
Plan onRoute(const PlanRequest& request) {
    return Search(searchOf(request));
}

/// In the order of the menus.
std::span<const PlannerEntry> plannerTable();
const PlannerEntry& entryOf(Planner planner);
inline bool isSearch(Planner planner) {
    return entryOf(planner).kind == PlannerEntry::Kind::Search;
}

/// The timing that a search really uses with these settings: TwoStage or Best.
Timing timingOf(Planner planner, const GaSettings& settings);
inline Timing timingOf(const PlanOptions& options) {
    return timingOf(options.planner, options.ga);
}

/// The settings with that timing in place of Timing::Own, as a Problem needs them.
inline GaSettings withKnownTiming(Planner planner, GaSettings settings) {
    settings.timing = timingOf(planner, settings);
    return settings;
}

/// The entry's pseudocode, with the lines of that timing.
std::vector<PseudocodeLine> pseudocodeOf(Planner planner, Timing timing);

} // namespace relaylab
