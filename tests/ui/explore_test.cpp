#include "tests/window_support/driver.h"

#include <QApplication>

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

namespace {

/// A goes to D.
Scenario diamond() {
    return scenarioWith({{0, 0}, {6, 0}, {6, 8}, {12, 0}});
}

} // namespace

class ExploreTest : public QObject {
    Q_OBJECT

private slots:
    void aParcelsEndsAreProperties() {
        Driver ui;
        ui.load(diamond());
        ui.key(Qt::Key_5, Qt::ControlModifier);
        ui.settle();
        QCOMPARE(ui.find("destination")->property("currentText").toString(), "D");
        Driver::choose(*ui.find("destination"), 2);
        Driver::choose(*ui.find("origin"), 1);
        ui.settle();
        QVERIFY(ui.scenario().parcels[0].from == ParcelEnd("B"));
        QCOMPARE(ui.workspace.playback.shownRoute().legs.back().to, 2);
    }
};

QTEST_MAIN(ExploreTest)
#include "explore_test.moc"
