#include "core/course/exercises/makers.h"
#include "core/io/number_text.h"
#include "core/io/text.h"
#include "core/planners/planner.h"
#include "core/planners/replay.h"

#include <set>

namespace relaylab::makers {
namespace {

using Tint = GeneRow::Tint;

constexpr int genePool = 7; // B to H, since an I is easily misread

QChar letterOf(PointIndex gene) {
    return QChar(u'A' + gene);
}

QString spelt(const Genes& genes) {
    QString letters;
    std::ranges::transform(genes, std::back_inserter(letters), letterOf);
    return letters;
}

Genes drawGenes(Random& random, int fewest, int most) {
    Genes genes = random.distinct(random.between(fewest, most), genePool);
    std::ranges::for_each(genes, [](PointIndex& gene) { ++gene; });
    return genes;
}

GeneRow rowOf(const QString& label, const Genes& genes, Tint tint = Tint::Plain) {
    GeneRow row{label, {{QStringLiteral("A")}}};
    for (const PointIndex gene : genes) {
        row.tiles.push_back({letterOf(gene), tint});
    }
    row.tiles.push_back({QStringLiteral("Z")});
    return row;
}

std::vector<GeneRow> parentRows(const std::array<Genes, 2>& parents) {
    return {rowOf(Text::tr("Parent %1").arg(1), parents[0], Tint::First),
            rowOf(Text::tr("Parent %1").arg(2), parents[1], Tint::Second)};
}

void markGenes(GeneRow& row, Tint tint, const std::function<bool(const QString&)>& isMarked) {
    for (GeneRow::Tile& tile : std::span(row.tiles).subspan(1, row.tiles.size() - 2)) {
        tile.tint = isMarked(tile.name) ? tint : Tint::Plain;
    }
}

QString nameOf(const Individual& member) {
    return u'#' + QString::number(member.id);
}

} // namespace

std::optional<Exercise> runTournament(Random& random) {
    Scenario city = scatteredCity(6, random);
    city.ga = {
        .population = 6, .generations = 1, .tournamentSize = 3, .maxGenes = 3, .fitness = Fitness::Cost};
    const Network network(std::make_shared<const Scenario>(city));
    const auto ga = makeGa(network, tripOf(city, city.parcels.front()).value(), "P1",
                           {Planner::Paper, static_cast<Seed>(random.below(1 << 30)), city.ga});
    const ReplayedGeneration generation = replay(*ga, 1);

    Exercise exercise;
    std::set<QString> costs;
    for (const Individual& member : generation.parents) {
        costs.insert(fixed(member.cost));
        exercise.task.rows.emplace_back(rowOf(nameOf(member), member.genes)).note =
            Text::tr("cost %1").arg(fixed(member.cost));
    }
    exercise.working.rows = exercise.task.rows;
    QStringList draws;
    QStringList winners;
    for (const Operation& operation : generation.operations) {
        const auto* selected = std::get_if<operation::Selected>(&operation);
        if (selected == nullptr || winners.size() == 2) {
            continue;
        }
        QStringList names;
        std::ranges::transform(selected->contestants, std::back_inserter(names), nameOf);
        if (names.removeDuplicates() > 0) {
            return std::nullopt;
        }
        GeneRow& row = *std::ranges::find(exercise.working.rows, names[selected->winner], &GeneRow::label);
        const QString note = row.note;
        row = rowOf(row.label, selected->contestants[selected->winner].genes,
                    static_cast<Tint>(winners.size()));
        row.note = note;
        draws << names.join(QLatin1String(", "));
        winners << row.label;
        exercise.blanks.push_back(
            choiceBlank(Text::tr("Parent %1").arg(winners.size()), names, selected->winner));
    }
    if (std::ssize(costs) < city.ga.population || winners[0] == winners[1]) {
        return std::nullopt;
    }
    exercise.task.words =
        Text::tr("Fitness is 1 / cost. The tournament for parent 1 draws %1, and the one for parent 2 "
                 "draws %2. Who become the parents?")
            .arg(draws[0], draws[1]);
    exercise.working.words =
        Text::tr(
            "The fittest of those drawn wins, and here that is the cheapest: %1 among %2, and %3 among %4.")
            .arg(winners[0], draws[0], winners[1], draws[1]);
    return exercise;
}

std::optional<Exercise> spliceChildren(Random& random) {
    const std::array parents{drawGenes(random, 3, 4), drawGenes(random, 3, 4)};
    const Crossover crossover = cross(CrossoverKind::CutAndSplice, parents[0], parents[1], random);
    Exercise exercise{
        .task = {.words =
                     Text::tr("Each parent is cut at its bar, and the two trade tails. Child 1 starts like "
                              "parent 1. What are the children?"),
                 .rows = parentRows(parents)},
        .working = {
            Text::tr("Each child keeps its own parent's genes up to the bar, and goes on with the other "
                     "parent's genes from that parent's bar.")}};
    std::vector<GeneRow> children;
    for (const int side : {0, 1}) {
        const int cut = crossover.places.at(side).front();
        // A child that is just like a parent would teach nothing.
        if (std::ranges::count(parents, crossover.children.at(side)) > 0 || crossover.failed.at(side) ||
            cut == 0 || cut == std::ssize(parents.at(side))) {
            return std::nullopt;
        }
        exercise.task.rows[side].cut = cut + 1;
        const QString label = Text::tr("Child %1").arg(side + 1);
        GeneRow& child =
            children.emplace_back(rowOf(label, crossover.children.at(side), static_cast<Tint>(1 - side)));
        std::ranges::for_each(std::span(child.tiles).subspan(1, cut),
                              [side](GeneRow::Tile& tile) { tile.tint = static_cast<Tint>(side); });
        exercise.blanks.push_back({Blank::Kind::Child, label, spelt(crossover.children.at(side))});
    }
    exercise.working.rows = exercise.task.rows;
    std::ranges::copy(children, std::back_inserter(exercise.working.rows));
    return exercise;
}

std::optional<Exercise> invalidChild(Random& random) {
    const Network network(std::make_shared<const Scenario>(scatteredCity(genePool, random)));
    Trip trip = tripOf(network.scenario(), network.scenario().parcels.front()).value();
    LegCache legs(network, trip.weightKg);
    Exercise exercise;
    std::vector<Genes> children;
    std::vector<Minute> arrivals;
    QStringList numbers;
    while (children.size() < 4) {
        const std::array parents{drawGenes(random, 2, 4), drawGenes(random, 2, 4)};
        const Genes child = cross(CrossoverKind::CutAndSplice, parents[0], parents[1], random).children[0];
        const auto route = stageOne(legs, trip, child);
        if (route && child.size() >= 3 && std::ranges::adjacent_find(child) == child.end() &&
            std::ranges::count(children, child) == 0) {
            children.push_back(child);
            arrivals.push_back(route->readyAt(trip.release));
            numbers << QString::number(children.size());
            exercise.task.rows.emplace_back(rowOf(Text::tr("Child %1").arg(children.size()), child)).note =
                Text::tr("arrives %1").arg(clockText(arrivals.back()));
        }
    }
    // A quarter of an hour that lies just before or just after the last arrival.
    trip.deadline =
        (std::ranges::max(arrivals) - 1) / 15 * 15 + (std::ranges::any_of(children, repeatsAPoint) ? 15 : 0);
    const auto isInvalid = [&](const Genes& child) {
        return repeatsAPoint(child) || !stageOne(legs, trip, child);
    };
    if (std::ranges::count_if(children, isInvalid) != 1) {
        return std::nullopt;
    }
    const auto invalid = static_cast<int>(std::ranges::find_if(children, isInvalid) - children.begin());
    const bool repeats = repeatsAPoint(children[invalid]);
    exercise.task.words =
        Text::tr("Crossovers have made these four children, and each has been timed by vehicle. The "
                 "deadline is %1. Which one is invalid, and why?")
            .arg(clockText(trip.deadline));
    exercise.working.words =
        repeats ? Text::tr("All four are on time, but child %1 visits a point twice, which no route may.")
                      .arg(invalid + 1)
                : Text::tr("None visits a point twice, but child %1 arrives at %2, after the deadline of %3.")
                      .arg(invalid + 1)
                      .arg(clockText(arrivals[invalid]), clockText(trip.deadline));
    exercise.working.rows = exercise.task.rows;
    markGenes(exercise.working.rows[invalid], Tint::Faulty,
              [&](const QString& gene) { return !repeats || spelt(children[invalid]).count(gene) > 1; });
    exercise.blanks = {
        choiceBlank(Text::tr("Child"), numbers, invalid),
        choiceBlank(Text::tr("Why"), {Text::tr("repeats a point"), Text::tr("is late")}, repeats ? 0 : 1)};
    return exercise;
}

std::optional<Exercise> chooseCrossover(Random& random) {
    const std::array parents{drawGenes(random, 3, 5), drawGenes(random, 3, 5)};
    const Crossover crossover = cross(parents[0], parents[1], random);
    const bool isGentle =
        crossover.kind == CrossoverKind::SingleGene || crossover.kind == CrossoverKind::InsideSwap;
    // Random parents are seldom alike, and guessing "not alike" should not pay.
    if (crossover.similarity == 0 || crossover.similarity == 1 || (!isGentle && random.chance(0.8))) {
        return std::nullopt;
    }
    const auto isShared = [&](const QString& gene) {
        return spelt(parents[0]).contains(gene) && spelt(parents[1]).contains(gene);
    };
    std::vector<GeneRow> marked = parentRows(parents);
    std::ranges::for_each(marked, [&](GeneRow& row) { markGenes(row, Tint::Marked, isShared); });
    const auto shared = std::ranges::count(marked.front().tiles, Tint::Marked, &GeneRow::Tile::tint);
    return Exercise{
        .task = {.words = Text::tr(
                     "Compute the similarity ρ of these parents; A and Z are not genes. From 0.5 up, few "
                     "genes move: a single "
                     "gene, or a swap inside. Below it, many may: cut-and-splice, or several genes."),
                 .formula =
                     Text::tr("ρ = [shared genes | genes of parent 1] × [shared genes | genes of parent 2]"),
                 .rows = parentRows(parents)},
        .working = {.words = isGentle ? Text::tr("The marked genes are in both parents, wherever they "
                                                 "stand. ρ is at least 0.5, so few genes move.")
                                      : Text::tr("The marked genes are in both parents, wherever they "
                                                 "stand. ρ is below 0.5, so many genes may move."),
                    .formula = QStringLiteral("ρ = [%1 | %2] × [%1 | %3] = %4")
                                   .arg(shared)
                                   .arg(parents[0].size())
                                   .arg(parents[1].size())
                                   .arg(fixed(crossover.similarity, 2)),
                    .rows = marked},
        .blanks = {numberBlank(QStringLiteral("ρ"), crossover.similarity, 0.01),
                   choiceBlank(Text::tr("Cross over"), {Text::tr("few genes"), Text::tr("many genes")},
                               isGentle ? 0 : 1)}};
}

} // namespace relaylab::makers
