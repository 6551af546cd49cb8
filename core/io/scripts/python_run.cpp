#include "core/io/lists.h"
#include "core/io/scripts/python_session.h"
#include "core/io/text.h"

namespace relaylab::detail {
namespace {

/// Points are sent as indices. The host turns them into ids and back.
class PythonRun final : public ScriptRun {
    Q_DECLARE_TR_FUNCTIONS(PythonRun)
    using Json = nlohmann::json;
    using Function = Script::Function;

public:
    PythonRun(const PythonSource& source, const Network& network, const Trip& trip, Seed seed,
              const std::stop_token& stop)
        : network_(network), trip_(trip), print_(source.options.print),
          session_(source, problem(), seed, stop) {}

    std::optional<double> fitness(const Route& route, const ScriptServices& services) override {
        return call(Function::Fitness, Json::array({routeJson(route)}), services,
                    [](const Json& value) { return value.get<double>(); });
    }

    std::optional<int> select(const std::vector<double>& fitnesses, const ScriptServices& services) override {
        // The fitnesses stay the same for a whole generation and are most of the message, so they are sent
        // once.
        const Json changed = fitnesses == fitnesses_ ? Json() : Json(fitnesses);
        fitnesses_ = fitnesses;
        return call(Function::Select, Json::array({changed}), services,
                    [&](const Json& value) { return indexIn(value, std::ssize(fitnesses)); });
    }

    std::optional<std::array<Genes, 2>> crossover(const Genes& first, const Genes& second,
                                                  const ScriptServices& services) override {
        return call(Function::Crossover, Json::array({first, second}), services, [this](const Json& value) {
            return std::array{genesIn(value.at(0)), genesIn(value.at(1))};
        });
    }

    std::optional<Genes> mutate(const Genes& genes, const ScriptServices& services) override {
        auto result = call(Function::Mutate, Json::array({genes}), services,
                           [this](const Json& value) { return genesIn(value); });
        if (result && repeatsAPoint(withEnds(trip_, *result))) {
            noteOnce(tr("Note: mutate() returned genes that repeat a point, or hold the origin or the "
                        "destination. Every such result is dropped."));
        }
        return result;
    }

    void search(const ScriptServices& services) override {
        call(Function::Search, Json::array(), services, [](const Json& /*ignored*/) { return true; });
        if (!hasEvaluated_) {
            noteOnce(tr("Note: search() never called problem.evaluate(). Only evaluated routes count, and "
                        "what it returns does not."));
        }
    }

private:
    void noteOnce(const QString& note) {
        if (const auto print = std::exchange(print_, {})) {
            print(note + u'\n');
        }
    }

    [[nodiscard]] Json problem() const {
        Json points = mapped(network_.scenario().points, [](const Point& point) {
            return Json::array({point.id, point.position.x, point.position.y});
        });
        return {{"points", std::move(points)}, {"origin", trip_.origin}, {"destination", trip_.destination}};
    }

    [[nodiscard]] Json routeJson(const Route& route) const {
        Json legs = mapped(route.legs, [](const Leg& leg) {
            return Json::array(
                {leg.from, leg.to, nameOf(leg.mode), leg.depart, leg.arrive, leg.km, leg.cost});
        });
        return Json::array({route.cost(), trip_.minutesLate(route), std::move(legs)});
    }

    /// The host has checked the index, but the script can tamper with the host.
    static int indexIn(const Json& value, std::ptrdiff_t count) {
        const auto index = value.get<std::int64_t>();
        if (index < 0 || index >= count) {
            throw std::out_of_range("index");
        }
        return static_cast<int>(index);
    }

    [[nodiscard]] Genes genesIn(const Json& list) const {
        return mapped(list, [this](const Json& gene) { return indexIn(gene, network_.pointCount()); });
    }

    [[nodiscard]] QString wantedText(Function function) const {
        switch (function) {
        case Function::Fitness:
            return tr("a finite number");
        case Function::Select:
            return tr("a whole number from 0 to %1").arg(fitnesses_.size() - 1);
        case Function::Crossover:
            return tr("two lists of point ids");
        default:
            return tr("a list of point ids");
        }
    }

    /// Answers the script's evaluations until it returns. Returns nothing if the budget ran out first.
    std::optional<Json> converse(Function function, const ScriptServices& services) {
        const std::string_view name = nameOf(function);
        QDeadlineTimer deadline = session_.newDeadline();
        bool wasRefused = false;
        while (true) {
            Json message = session_.receive(name, deadline, services.stop);
            if (message.contains("value")) {
                return std::move(message["value"]);
            }
            if (message.contains("wrong")) {
                session_.fail(name, tr("it returned %1, and must return %2")
                                        .arg(toQString(message.value("wrong", "")), wantedText(function)));
            }
            if (message.contains("unknown")) {
                session_.fail(name, tr("no point has the id %1").arg(toQString(message.value("unknown", ""))),
                              message.value("line", 0));
            }
            // A script that swallows the exception, and asks again, would never end.
            if (message.contains("spent") || wasRefused) {
                isAbandoned_ = !message.contains("spent");
                return std::nullopt;
            }
            wasRefused = services.isSpent();
            if (wasRefused) {
                session_.send({{"spent", true}});
            } else {
                hasEvaluated_ = true;
                const auto route = services.evaluate(genesIn(message.at("evaluate")));
                session_.send({{"route", route ? routeJson(*route) : Json()}});
            }
            if (function == Function::Search) {
                deadline = session_.newDeadline();
            } else if (deadline.hasExpired()) {
                session_.fail(name, tr("it kept evaluating, and did not return within the time-out"));
            }
        }
    }

    template <class Read>
    std::optional<std::invoke_result_t<Read, Json>> call(Function function, const Json& arguments,
                                                         const ScriptServices& services, Read read) {
        if (isAbandoned_) {
            return std::nullopt;
        }
        session_.send({{"call", nameOf(function)}, {"with", arguments}});
        const auto garbled = [&] { session_.fail(nameOf(function), tr("its answer could not be read")); };
        try {
            const auto value = converse(function, services);
            return value ? std::optional(read(*value)) : std::nullopt;
        } catch (const Json::exception&) {
            garbled();
        } catch (const std::out_of_range&) {
            garbled();
        }
        return std::nullopt;
    }

    const Network& network_;
    Trip trip_;
    std::function<void(const QString&)> print_;
    bool hasEvaluated_ = false;
    PythonSession session_;
    std::vector<double> fitnesses_; ///< as the host has them
    bool isAbandoned_ = false;      ///< it still waits inside a call
};

} // namespace

std::unique_ptr<ScriptRun> startPythonRun(const PythonSource& source, const Network& network,
                                          const Trip& trip, Seed seed, const std::stop_token& stop) {
    return std::make_unique<PythonRun>(source, network, trip, seed, stop);
}

} // namespace relaylab::detail
