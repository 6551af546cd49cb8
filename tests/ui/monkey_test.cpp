#include "core/io/scenario_file.h"
#include "tests/support/python.h"
#include "tests/window_support/monkey.h"

#include <QApplication>
#include <QClipboard>
#include <QDesktopServices>

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

namespace {

constexpr std::array linkSchemes{"http", "https", "file", "mailto"};

int settingOr(const char* name, int usual) {
    return qEnvironmentVariableIsSet(name) ? qEnvironmentVariableIntValue(name) : usual;
}

void addScene(const QString& way, const char* wanted) {
    QTest::newRow(qPrintable(way)) << way.split(u' ') << QByteArray(wanted);
}

} // namespace

class MonkeyTest : public QObject {
    Q_OBJECT

public slots:
    void ignoreLink(const QUrl& /*link*/) {}

private slots:
    void initTestCase() {
        useSystemPython();
        for (const char* scheme : linkSchemes) {
            QDesktopServices::setUrlHandler(scheme, this, "ignoreLink");
        }
    }

    void cleanupTestCase() { std::ranges::for_each(linkSchemes, QDesktopServices::unsetUrlHandler); }

    /// Chance alone would seldom get far, so each row leads the monkey back to one part of the program.
    void survives_data() {
        QTest::addColumn<QStringList>("way");
        QTest::addColumn<QByteArray>("wanted");
        addScene("london showExplore", "MapView");
        addScene("river-town showExplore", "MapView");
        addScene("surprise showExplore", "PolicyCards");
        addScene("london showInspect", "FamilyPanel");
        addScene("london showInspect nextOperation", "BreedingPanel");
        addScene("london showPresent", "PresentView");
        addScene("lesson7 forward forward speakerNotes", "SpeakerNotes");
        addScene("lesson13 forward", "PresentView");
        // The clicker shows an exercise's solution, and then goes on to the next.
        for (int place = 0; place < std::ssize(allExerciseKinds()); ++place) {
            addScene("practise" + QStringLiteral(" forward forward").repeated(place), "ExercisePanel");
        }
        addScene("open homework.json", "ExercisePanel");
        addScene("figure-1 export", "FormDialog");
        addScene("setHomework", "FormDialog");
        addScene("markHomework homework.json answers/", "MarksDialog");
        addScene("writeLesson", "LessonEditor");
        addScene("lesson6 editLesson", "StepForm");
        addScene("figure-1 first_mutation", "CodeEditor");
        addScene("figure-1 race", "RaceWindow");
        addScene("openExperiment experiment-version-2/", "ExperimentWindow");
        addScene("figure-1 sweep", "FormDialog");
        addScene("import town.osm", "StreetDialog");
        for (const QString file :
             {"city.csv", "parcel-columns-a.csv", "matrix-index-a.csv", "format-d.gpx", "snow-a.csv"}) {
            addScene("import " + file, "ImportDialog");
        }
        addScene("import", "ImportDialog");
        addScene("showManual", "HelpWindow");
    }

    void survives() {
        QFETCH(const QStringList, way);
        QFETCH(const QByteArray, wanted);
        Driver ui;
        ui.loadExample("figure-1");
        ui.workspace.playback.setPaceSeconds(1);
        QApplication::clipboard()->setText("2\n4\n6");
        Monkey monkey(ui,
                      Random(settingOr("RELAYLAB_MONKEY_SEED", 1), QTest::currentDataTag()).below(1 << 30));
        const int actions = settingOr("RELAYLAB_MONKEY_ACTIONS", 100);
        const auto isDone = [&] {
            return monkey.actions() >= actions + (monkey.hasTouched(wanted) ? 0 : 3000);
        };
        while (!isDone()) {
            monkey.enter(way);
            for (int turn = 0; turn < 50 && !isDone(); ++turn) {
                monkey.act();
                QCOMPARE(ui.workspace.results().scenario, ui.workspace.document.snapshot());
            }
            const QByteArray saved = writeScenario(ui.scenario());
            QCOMPARE(writeScenario(readScenario(saved).scenario), saved);
        }
        QVERIFY(monkey.hasTouched(wanted));
        QVERIFY(ui.window.isVisible());
        qInfo("%d actions", monkey.actions());
    }
};

QTEST_MAIN(MonkeyTest)
#include "monkey_test.moc"
