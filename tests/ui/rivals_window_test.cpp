#include "core/planners/planner_table.h"
#include "tests/window_support/driver.h"

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

namespace {

void inspect(Driver& ui, Planner planner) {
    ui.loadExample();
    ui.workspace.document.edit("", [](Scenario& scenario) { scenario.ga.evaluations = 3000; });
    const auto table = plannerTable();
    Driver::choose(
        *ui.find("plannerChoice"),
        static_cast<int>(std::ranges::find(table, planner, &PlannerEntry::planner) - table.begin()));
    ui.key(Qt::Key_F7);
    ui.settle();
}

} // namespace

class RivalsWindowTest : public QObject {
    Q_OBJECT

private slots:
    void eachEndsWhereTheCommandDoes() {
        for (const Planner planner : {Planner::Random, Planner::Annealing, Planner::Ants}) {
            Driver ui;
            inspect(ui, planner);
            const Results& results = ui.workspace.results();
            const Plan alone = planParcel(*results.network, *results.parcel(),
                                          {planner, results.options.seed, ui.scenario().ga});
            QVERIFY(ui.workspace.playback.shownRoute() == alone.route);
            QCOMPARE(ui.find<Chart>("convergenceChart")->chartData().curves.back().points.back(),
                     QPointF(3000, alone.route.cost()));
            QVERIFY(!ui.find("population")->isVisible());
        }
    }

    void annealingCoolsAndRewinds() {
        Driver ui;
        inspect(ui, Planner::Annealing);
        const auto temperatures = [&] {
            return ui.find<Chart>("gaugeChart")->chartData().curves.front().points;
        };
        const auto whole = temperatures();
        QVERIFY(whole.back().y() < whole[whole.size() / 4].y());
        const auto& moves = ui.find<Chart>("movesChart")->chartData().curves;
        QCOMPARE(moves.size(), 3U);
        QVERIFY(std::ranges::none_of(moves, [](const Curve& kind) { return kind.points.empty(); }));
        ui.key(Qt::Key_Home);
        ui.settle();
        QTRY_VERIFY(temperatures().size() == 1);
    }

    void antsShowTheirPheromone() {
        Driver ui;
        inspect(ui, Planner::Ants);
        QVERIFY(ui.text("travelCaption").contains("pheromone"));
        const QImage atEnd = ui.find("populationMap")->grab().toImage();
        ui.key(Qt::Key_Home);
        ui.settle();
        QVERIFY(ui.find("populationMap")->grab().toImage() != atEnd);
    }
};

QTEST_MAIN(RivalsWindowTest)
#include "rivals_window_test.moc"
