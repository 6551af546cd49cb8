#pragma once

#include "core/model/network.h"
#include "core/planners/operators.h"

#include <functional>
#include <map>
#include <memory>
#include <span>
#include <stop_token>

namespace relaylab {

/// What a script may ask for during one call.
struct ScriptServices {
    std::function<bool()> isSpent;
    /// One evaluation. Nothing where the genes repeat a point or have no route.
    std::function<std::optional<Route>(const Genes&)> evaluate;
    std::stop_token stop;
};

/// A script at work on one parcel. A call gives nothing where the budget ran out in it. It throws Cancelled,
/// or an error that says what the script did wrong.
class ScriptRun {
public:
    virtual ~ScriptRun() = default;

    virtual std::optional<double> fitness(const Route& route, const ScriptServices& services) = 0;
    virtual std::optional<int> select(const std::vector<double>& fitnesses,
                                      const ScriptServices& services) = 0;
    virtual std::optional<std::array<Genes, 2>> crossover(const Genes& first, const Genes& second,
                                                          const ScriptServices& services) = 0;
    virtual std::optional<Genes> mutate(const Genes& genes, const ScriptServices& services) = 0;
    virtual void search(const ScriptServices& services) = 0;
};

/// A user's own operators, or a whole search. It is immutable, so threads can share it.
class Script {
public:
    enum class Function { Fitness, Select, Crossover, Mutate, Search };

    virtual ~Script() = default;

    /// Its file's name, without the folder.
    [[nodiscard]] virtual std::string name() const = 0;
    /// Changes with its text.
    [[nodiscard]] virtual std::string digest() const = 0;
    /// A digest for each of the user's own modules that it imports, by file name. Every run imports them
    /// anew, so this reads the files as they are now.
    [[nodiscard]] virtual std::map<std::string, std::string> importDigests() const { return {}; }
    [[nodiscard]] virtual bool defines(Function function) const = 0;
    /// `network` must outlive the run, which stays on the calling thread.
    [[nodiscard]] virtual std::unique_ptr<ScriptRun> start(const Network& network, const Trip& trip,
                                                           Seed seed, const std::stop_token& stop) const = 0;

    [[nodiscard]] bool isSearch() const { return defines(Function::Search); }
    /// Whether it stands in for this operator of a GA. Beside a whole search, the others are mere helpers.
    [[nodiscard]] bool replaces(Function function) const { return !isSearch() && defines(function); }
};

inline constexpr std::array scriptFunctions{Script::Function::Fitness, Script::Function::Select,
                                            Script::Function::Crossover, Script::Function::Mutate,
                                            Script::Function::Search};

/// As a script spells it.
std::string_view nameOf(Script::Function function);

/// Each parcel gives its script a seed of its own, apart from the GA's.
Seed scriptSeed(Seed seed, std::string_view parcelId);

} // namespace relaylab
