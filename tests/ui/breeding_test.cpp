#include "core/experiments/generator.h"
#include "tests/window_support/driver.h"
#include "tests/window_support/layout_check.h"
#include "ui/inspect/breeding/breeding_table.h"
#include "ui/inspect/breeding/step_text.h"

#include <QLabel>

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

namespace {

using Kind = BreedingStep::Kind;

Genes genesIn(const Strand& strand) {
    Genes genes;
    std::ranges::transform(strand, std::back_inserter(genes), &BredGene::point);
    return genes;
}

void checkStep(const StepView& view) {
    const BreedingStep& step = view.step();
    QCOMPARE(view.phases().first.contains("Improve"),
             view.run->options().planner == Planner::Memetic && !view.run->usesStages());
    for (const auto& child : step.children) {
        for (const BredGene& gene : child.value_or(Strand())) {
            if (gene.origin <= BredGene::Origin::Second) {
                QCOMPARE(std::ranges::count(view.parent(static_cast<int>(gene.origin))->genes, gene.point),
                         1);
            }
        }
    }
    if (const auto* admitted = view.operation<operation::Admitted>()) {
        QCOMPARE(genesIn(step.children.at(step.side).value()), admitted->individual.genes);
    } else if (const auto* copied = view.operation<operation::Copied>()) {
        QCOMPARE(genesIn(step.children.at(step.side).value()), copied->parent.genes);
    }
    QVERIFY(!tell(view).text.contains(QRegularExpression("%\\d")));
}

} // namespace

class BreedingTest : public QObject {
    Q_OBJECT

private slots:
    void stepsTellEveryGenerationTruly() {
        std::set<Kind> seen;
        for (Seed seed = 1; seed <= 12; ++seed) {
            const Network network =
                networkOf(generateScenario({.points = 12, .deadlineHours = 5, .seed = seed}));
            const Trip trip = firstTrip(network);
            auto run = std::make_shared<LiveRun>();
            run->problem = std::make_shared<const RouteProblem>(network, trip);
            run->request.options = {seed % 2 == 0 ? Planner::Paper : Planner::Memetic,
                                    seed,
                                    {.population = 15,
                                     .mutationRate = 0.4,
                                     .maxGenes = 4,
                                     .bestTiming = seed % 3 > 0,
                                     .diversityControl = seed < 7}};
            const GeneNames names = geneNamesOf(*run->problem);
            for (const int generation : {0, 1, 3}) {
                const auto breeding = std::make_shared<const Breeding>(breedingOf(
                    replay(*makeGa(network, trip, "P1", run->options()), generation), run->options()));
                for (int index = 0; index < std::ssize(breeding->steps); ++index) {
                    const StepView view{run, breeding, index};
                    seen.insert(view.step().kind);
                    checkStep(view);
                    for (const GeneTile& tile : layOutTable(view, names, {900, 500}).tiles) {
                        QVERIFY(QRectF(0, 0, 900, 500).contains(tile.box));
                    }
                }
                if (run->options().planner == Planner::Paper) {
                    QVERIFY(std::ranges::equal(breeding->newcomers, breeding->population, {}, &Individual::id,
                                               &Individual::id));
                }
            }
        }
        QCOMPARE(std::ssize(seen), static_cast<int>(Kind::Cull) + 1);
    }

    void genesMoveFromTheirParentAndBack() {
        Driver ui;
        ui.loadExample("berlin");
        const Route route = ui.workspace.playback.shownRoute();
        ui.key(Qt::Key_Period);
        ui.settle();
        QCOMPARE(ui.workspace.view->stage, Stage::Inspect);
        QVERIFY(ui.workspace.playback.skipTo(Landmark::CutAndSplice));
        ui.key(Qt::Key_Comma);
        ui.settle();
        auto& table = *ui.find<BreedingTable>("breedingTable");
        QCOMPARE(ui.text("operationTitle"), "Each parent is cut");
        QCOMPARE(table.scene().cuts.size(), 2U);

        ui.key(Qt::Key_Period);
        QTRY_COMPARE(table.scene().rows.size(), 4U);
        QVERIFY(table.isMoving());
        const GeneTile moved = table.scene().tiles.at(
            std::ranges::find_if(table.scene().tiles,
                                 [](const auto& tile) { return tile.source.startsWith("row"); }) -
            table.scene().tiles.begin());
        const GeneTile source = *table.scene().tile(moved.source);
        QCOMPARE(moved.toolTip, source.toolTip);
        QCOMPARE(moved.fill, source.fill);
        QVERIFY(table.placeOf(moved).top() >= source.box.top());
        QVERIFY(table.placeOf(moved).top() < moved.box.top());
        Driver::click(table, {5, 5});
        QCOMPARE(table.placeOf(moved), moved.box);

        ui.key(Qt::Key_Comma);
        QTRY_COMPARE(table.scene().rows.size(), 2U);
        QVERIFY(table.isMoving());
        ui.key(Qt::Key_M, Qt::ControlModifier);
        ui.settle();
        ui.key(Qt::Key_Period);
        ui.settle();
        QCOMPARE(ui.text("operationTitle"), "The parents trade tails");
        QVERIFY(!ui.find<BreedingTable>("breedingTable")->isMoving());

        ui.key(Qt::Key_F6);
        QVERIFY(!ui.workspace.playback.isInsideGeneration());
        ui.key(Qt::Key_End);
        ui.settle();
        QVERIFY(ui.workspace.playback.shownRoute() == route);
    }

    void theStagesAreStepsThatLightTheirLines() {
        Driver ui;
        ui.window.startLesson(sourcePath("tests/data/lesson-version-1-cases.json"), 3);
        ui.settle();
        ui.key(Qt::Key_F7);
        for (const auto& [title, line, timetables] : {std::tuple{"Case 2", "case 2", 3U},
                                                      {"How much", "Eq. 15", 2U},
                                                      {"Case 1", "case 1", 2U},
                                                      {"Stage 1", "Stage 1", 1U}}) {
            ui.settle();
            QVERIFY2(ui.text("operationTitle").startsWith(title), title);
            QCOMPARE(stepViewOf(ui.workspace.planning, ui.workspace.playback).value().timetables().size(),
                     timetables);
            QVERIFY(std::ranges::any_of(
                ui.find("pseudocode")->findChildren<QLabel*>(), [wanted = line](const QLabel* label) {
                    return label->property("lit").toBool() && label->text().contains(wanted);
                }));
            ui.key(Qt::Key_Comma);
        }
    }

    void aSkippedCrossoverSaysWhy() {
        Driver ui;
        Scenario scenario = scenarioWith({{0, 0}, {6, 0}, {12, 0}});
        scenario.ga.crossoverRate = 0.25;
        ui.load(scenario);
        ui.key(Qt::Key_Period);
        ui.settle();
        const auto& steps = ui.workspace.playback.replayed()->steps;
        ui.workspace.playback.seek(
            1,
            static_cast<int>(std::ranges::find(steps, Kind::NoCross, &BreedingStep::kind) - steps.begin()));
        ui.settle();
        QVERIFY(ui.text("operationText").contains("with a chance of 25 %"));
    }

    void genesKeepTheirLettersOnASmallScreen() {
        Driver ui;
        ui.appearance.setAnimated(false);
        ui.window.resize(1024, 768);
        ui.window.startLesson(sourcePath("resources/lessons/14-your-own-operator.json"), 7);
        ui.settle();
        const auto& table = *ui.find<BreedingTable>("breedingTable");
        QVERIFY(table.isVisible());
        QTRY_COMPARE(layoutFaults(ui.window), QStringList());
        for (const GeneTile& tile : table.scene().tiles) {
            QCOMPARE(tile.name, tile.toolTip);
        }
    }

    void genesWithoutRoomAreCounted() {
        const auto placed = [](int mostLines) {
            std::vector<GeneTile> genes;
            for (const QChar letter : QStringLiteral("ABCDEFG")) {
                genes.push_back({.name = letter, .toolTip = letter});
            }
            placeGenes(genes, {0, 0, 160, 20}, {.pitch = 40, .mostLines = mostLines});
            return genes;
        };
        QCOMPARE(placed(2).size(), 7U);
        QCOMPARE(placed(2).back().box, QRectF(80, 20, 40, 20));
        QCOMPARE(placed(1).size(), 4U);
        QCOMPARE(placed(1).back().name, "+4");
        QCOMPARE(placed(1).back().toolTip, "D, E, F, G");
    }

    void everyPointHasItsOwnCode() {
        Scenario scenario = scenarioWith({{0, 0}, {1, 0}, {2, 0}, {3, 0}, {4, 0}, {5, 0}, {6, 0}});
        int index = 0;
        for (const char* name : {"Hackney", "Harrow", "Ha", "cs12", "浦东新区", "浦江", "Ha"}) {
            scenario.points[index++].name = name;
        }
        QCOMPARE(geneNamesOf(RouteProblem(networkOf(scenario), {})).codes,
                 (QStringList{"Hc", "Hr", "Ha", "12", "浦", "江", "1"}));
    }
};

QTEST_MAIN(BreedingTest)
#include "breeding_test.moc"
