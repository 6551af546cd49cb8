#pragma once

#include "core/planners/problem.h"

#include <numeric>

namespace relaylab::test {

/// A toy permutation problem, which has nothing to do with routes. One machine does jobs in turn, and each
/// job costs its weight times the minute at which it ends. Sorting by minutes per weight is optimal (Smith's
/// rule).
class JobOrder final : public Problem {
public:
    explicit JobOrder(int count) {
        Random random(7, "jobs");
        for (int job = 0; job < count; ++job) {
            jobs_.push_back({1.0 * random.between(1, 40), 1.0 * random.between(1, 9)});
        }
    }

    [[nodiscard]] double costOf(const Genes& order) const {
        double minute = 0;
        double cost = 0;
        for (const Gene job : order) {
            minute += jobs_.at(job).minutes;
            cost += minute * jobs_.at(job).weight;
        }
        return cost;
    }

    [[nodiscard]] Genes everyJob() const {
        Genes order(jobs_.size());
        std::iota(order.begin(), order.end(), 0);
        return order;
    }

    [[nodiscard]] std::unique_ptr<Problem> clone() const override {
        return std::make_unique<JobOrder>(*this);
    }

    Genes draw(const GaSettings& /*settings*/, Random random) override {
        return random.distinct(count(), count());
    }

    /// Each child keeps its parent's head, and takes the other jobs in the order of the other parent.
    Crossover cross(const Genes& first, const Genes& second, const GaSettings& /*settings*/,
                    Random& random) override {
        const int cut = random.between(1, count() - 1);
        const auto childOf = [cut](const Genes& own, const Genes& other) {
            Genes child(own.begin(), own.begin() + cut);
            for (const Gene job : other) {
                if (std::ranges::count(child, job) == 0) {
                    child.push_back(job);
                }
            }
            return child;
        };
        return {.kind = CrossoverKind::Own, .children = {childOf(first, second), childOf(second, first)}};
    }

    std::optional<Mutation> mutate(Genes& genes, const GaSettings& /*settings*/, Random& random) override {
        Mutation mutation{.before = genes};
        const std::vector<int> places = random.distinct(2, count());
        std::swap(genes[places[0]], genes[places[1]]);
        return mutation;
    }

    std::optional<Solution> decode(const Genes& genes, const GaSettings& /*settings*/,
                                   Late /*late*/) override {
        return Solution{costOf(genes)};
    }

    [[nodiscard]] std::optional<Bound> bound(const std::stop_token& /*stop*/) const override {
        Genes order = everyJob();
        std::ranges::stable_sort(order, {},
                                 [this](Gene job) { return jobs_[job].minutes / jobs_[job].weight; });
        return Bound{costOf(order), order};
    }

    [[nodiscard]] int geneCount() const override { return count(); }
    [[nodiscard]] std::string nameOf(Gene gene) const override { return "Job " + std::to_string(gene + 1); }

    [[nodiscard]] const char* describe(CodeLine line) const override {
        const std::map<CodeLine, const char*> lines{
            {CodeLine::Draw, "Shuffle the jobs"},
            {CodeLine::Cross, "Keep a head, and order the rest as the other parent does"},
            {CodeLine::Mutate, "Swap two jobs"},
            {CodeLine::Decode, "Add up the weighted minutes"}};
        return lines.contains(line) ? lines.at(line) : nullptr;
    }

private:
    struct Job {
        double minutes = 0;
        double weight = 0;
    };

    [[nodiscard]] int count() const { return static_cast<int>(jobs_.size()); }

    std::vector<Job> jobs_;
};

} // namespace relaylab::test
