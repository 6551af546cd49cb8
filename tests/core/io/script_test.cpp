#include "core/experiments/generator.h"
#include "core/io/files.h"
#include "core/io/scripts/python_script.h"
#include "core/planners/cancellation.h"
#include "core/planners/planner.h"
#include "core/planners/script.h"
#include "tests/support/oracle.h"
#include "tests/support/python.h"
#include "tests/support/scenarios.h"

#include <QTest>

#include <thread>

using namespace relaylab;
using namespace relaylab::test;

class ScriptTest : public QObject {
    Q_OBJECT

    const Network city_ = networkOf(generateScenario({.points = 15, .parcels = 3, .seed = 4}));
    ScriptFolder folder_;

    static PlanOptions optionsFor(const QString& path, const ScriptOptions& options = {},
                                  Planner planner = Planner::Paper) {
        return withScript(
            {.planner = planner, .ga = {.population = 20, .generations = 40, .evaluations = 600}},
            loadScript(path, options));
    }

    [[nodiscard]] Plan planWith(const PlanOptions& options, const std::stop_token& stop = {}) const {
        return planParcel(city_, city_.scenario().parcels.front(), options, stop);
    }

    [[nodiscard]] QString errorOf(const QString& text, const ScriptOptions& options = {}) const {
        try {
            std::ignore = planWith(optionsFor(folder_.write(text), options));
        } catch (const ScriptError& error) {
            return error.message();
        }
        return {};
    }

    [[nodiscard]] QString outputOf(const QString& text, ScriptOptions options = {}) const {
        QString output;
        options.print = [&](const QString& more) { output += more; };
        std::ignore = planWith(optionsFor(folder_.write(text), options));
        return output;
    }

private slots:
    void initTestCase() { useSystemPython(); }

    void aForgedReplyIsAnError() {
        for (const QString reply : {"error=1", "error='', line='x'", "error='', memory=[]", "functions=3",
                                    "near=[1]", "functions={'mutate': 'x'}", "error='', line=2**40"}) {
            const QString error = errorOf("import __main__\n__main__.send(" + reply + ")");
            QVERIFY2(error.contains("garbled"), qPrintable(reply + ": " + error));
        }
    }

    void everyExampleDelivers_data() {
        QTest::addColumn<QString>("path");
        const QFileInfoList examples = QDir(sourcePath("resources/scripts")).entryInfoList({"*.py"});
        QCOMPARE(examples.size(), 6);
        for (const QFileInfo& example : examples) {
            QTest::newRow(qPrintable(example.fileName())) << example.filePath();
        }
    }

    void everyExampleDelivers() {
        QFETCH(const QString, path);
        for (const Planner planner : {Planner::Paper, Planner::Memetic}) {
            const PlanOptions options = optionsFor(path, {}, planner);
            const Plan plan = planWith(options);
            QCOMPARE(plan.status, Status::Delivered);
            QCOMPARE(faultOf(city_.scenario(), firstTrip(city_), plan.route), QString());
            QVERIFY(plan.history.back().evaluations <= 600);
            QVERIFY(plan == planWith(options));
            QVERIFY(plan.history != planWith({.planner = planner, .ga = options.ga}).history);
        }
    }

    void threadsChangeNothing() {
        const PlanOptions options = optionsFor(folder_.write(R"(import random
def search(problem, rng):
    while True:
        problem.evaluate([random.choice(problem.inner), rng.choice(list(set(problem.inner)))])
)"));
        QVERIFY(planParcels(city_, city_.scenario().parcels, options, 1) ==
                planParcels(city_, city_.scenario().parcels, options, 3));
    }

    void aFaultIsNamed_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* name, const char* text, const char* message) {
            QTest::newRow(name) << text << message;
        };
        row("exception", "def mutate(g, p, r):\n    x = 1\n    return 1 / 0",
            "line 3, in mutate(): ZeroDivisionError");
        row("in a helper", "def f():\n    raise ValueError('坏')\ndef search(p, r):\n    f()",
            "line 2, in search(): ValueError: 坏");
        row("syntax", "x = 1\ndef mutate(:\n", "line 2, while it was loaded: SyntaxError");
        row("import", "import not_installed", "line 1, while it was loaded: ModuleNotFoundError");
        row("no function", "def mutation(g, p, r):\n    return g", "mutate");
        row("no return", "def mutate(g, p, r):\n    pass", "line 1, in mutate(): it returned None");
        row("a text", "def mutate(g, p, r):\n    return 'AB'", "must return a list of point ids");
        row("one child", "def crossover(a, b, p, r):\n    return [a]", "must return two lists");
        row("index", "def select(f, r):\n    return len(f)", "in select(): it returned");
        row("not a number", "def fitness(r, p):\n    return float('nan')", "must return a finite number");
        row("unknown gene", "def mutate(g, p, r):\n    return ['Mars']",
            "in mutate(): no point has the id 'Mars'");
        row("unknown id", "def search(p, r):\n    p.evaluate(['Mars'])",
            "line 2, in search(): no point has the id");
        row("arguments", "def mutate(g):\n    return g", "in mutate(): TypeError");
        row("exit", "import os\ndef search(p, r):\n    os._exit(3)",
            "in search(): Python ended with exit code 3");
        row("crash", "import os\ndef search(p, r):\n    os.kill(os.getpid(), 9)", "Python crashed");
        row("input", "def search(p, r):\n    input()", "line 2, in search(): EOFError");
        row("recursion", "def search(p, r):\n    search(p, r)", "RecursionError");
        row("memory", "def search(p, r):\n    x = bytearray(3 * 1024**3)",
            "line 2, in search(): it ran out of memory");
    }

    void aFaultIsNamed() {
        QFETCH(const QString, text);
        QFETCH(const QString, message);
        const QString error = errorOf(text);
        QVERIFY2(error.contains("mine.py"), qPrintable(error));
        QVERIFY2(error.contains(message), qPrintable(error));
    }

    void silenceEndsAtTheTimeOut() {
        for (const QString body : {"pass", "print('x' * 1000)"}) {
            const QString error =
                errorOf("def search(p, r):\n    while True: " + body, {.timeoutSeconds = 1});
            QVERIFY2(error.contains("in search(): no answer within the time-out"), qPrintable(error));
        }
    }

    void theAbsenceOfPythonIsExplained() {
        QVERIFY(errorOf("", {.python = folder_.filePath("absent")}).startsWith("Scripts need Python 3"));
        QVERIFY(errorOf("", {.python = "true"}).startsWith("Scripts need Python 3"));
    }

    void printingIsPassedOnUpToALimit() {
        QCOMPARE(outputOf("import sys\ndef search(p, r):\n    p.evaluate([])\n    print('你好')\n    "
                          "print('b', file=sys.stderr)"),
                 "你好\nb\n");
        const QString flood = outputOf("def search(p, r):\n    for _ in range(5000): print('x' * 1000)");
        QVERIFY(flood.size() < 1001000);
        QVERIFY(flood.contains("dropped"));
    }

    void workThatCountsForNothingIsPointedOut() {
        QCOMPARE(outputOf("def mutate(g, p, r):\n    return [p.origin] + g").count("is dropped"), 1);
        QVERIFY(outputOf("def search(p, r):\n    return p.inner[:3]")
                    .contains("never called problem.evaluate()"));
    }

    void theBudgetEndsASearch() {
        QCOMPARE(outputOf(R"(def search(problem, rng):
    count = 0
    try:
        while True:
            route = problem.evaluate(problem.inner[:1] * 2)
            count += 1
    finally:
        print(count, route.cost, route.on_time)
)"),
                 "600 inf False\n");
    }

    void weStateTheCost() {
        const Plan plan = planWith(optionsFor(folder_.write(R"(def search(problem, rng):
    for point in problem.inner:
        route = problem.evaluate([point])
        assert not route.legs or abs(sum(leg.cost for leg in route.legs) - route.cost) < 1e-9
        route.legs.clear()
    return 0.01
)")));
        QCOMPARE(plan.route.legs.size(), 2U);
        QCOMPARE(faultOf(city_.scenario(), firstTrip(city_), plan.route), QString());
    }

    void replayIsTrueThoughTheScriptIsNot() {
        const PlanOptions options = optionsFor(folder_.write(R"(import random
dice = random.SystemRandom()
def mutate(genes, problem, rng):
    return dice.sample(problem.inner, 2)
)"));
        const auto ga = makeGa(city_, firstTrip(city_), "P1", options);
        ga->step();
        const auto checkpoint = ga->clone();
        std::vector<GenerationSummary> live;
        while (!ga->finished()) {
            ga->step();
            live.push_back(ga->summary());
        }
        QVERIFY(live.size() > 3);
        for (const GenerationSummary& summary : live) {
            checkpoint->step();
            QVERIFY(checkpoint->summary() == summary);
        }
    }

    void numpyIsSeededWhereverItIsUsed_data() {
        QTest::addColumn<QString>("top");
        QTest::addColumn<QString>("call");
        QTest::newRow("while loading") << "import numpy; drawn = numpy.random.rand()"
                                       << "pass";
        QTest::newRow("in a neighbour") << "from drawing import drawn"
                                        << "pass";
        QTest::newRow("imported late") << ""
                                       << "from numpy.random import rand; drawn = rand()";
        QTest::newRow("default_rng") << "import numpy"
                                     << "drawn = numpy.random.default_rng().random()";
    }

    void numpyIsSeededWhereverItIsUsed() {
        QFETCH(const QString, top);
        QFETCH(const QString, call);
        std::ignore = folder_.write("import numpy\ndrawn = numpy.random.rand()", "drawing.py");
        QString output;
        PlanOptions options = optionsFor(folder_.write(top + "\ndef search(p, r):\n    " + call +
                                                       "\n    print(drawn)\n    p.evaluate([])"),
                                         {.print = [&](const QString& more) { output += more; }});
        for (const Seed seed : {1, 1, 2}) {
            options.seed = seed;
            std::ignore = planWith(options);
        }
        const QStringList drawn = output.split(u'\n', Qt::SkipEmptyParts);
        QCOMPARE(drawn.size(), 3);
        QCOMPARE(drawn[0], drawn[1]);
        QVERIFY(drawn[0] != drawn[2]);
    }

    void numpyKeepsItsNumbersAfterLoading() {
        const QString seed = QString::number(scriptSeed(1, "P1"));
        QCOMPARE(outputOf("import numpy\nnumpy.random.rand()\ndef search(p, r):\n    p.evaluate([])\n"
                          "    print(numpy.random.rand() == numpy.random.RandomState(" +
                          seed + ").rand())"),
                 "True\n");
    }

    void workersCanUseTheScript() {
        for (const QString method : {"spawn", "forkserver", "fork"}) {
            QCOMPARE(outputOf(R"(import multiprocessing, random
DRAWN = random.random()
def square(x): return x * x
def look(problem, route): return DRAWN, problem.origin, route
def search(problem, rng):
    route = problem.evaluate(problem.inner[:1])
    with multiprocessing.get_context(")" +
                                  method + R"(").Pool(1) as pool:
        print(pool.map(square, [1, 2]), pool.apply(look, (problem, route)) == look(problem, route))
)",
                              {.timeoutSeconds = 60}),
                     "[1, 4] True\n");
        }
    }

    void aWorkerIsToldThatItCannotEvaluate() {
        const QString error = errorOf(R"(import concurrent.futures, multiprocessing
def search(problem, rng):
    with concurrent.futures.ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        pool.submit(problem.evaluate, []).result()
)",
                                      {.timeoutSeconds = 60});
        QVERIFY2(error.contains("line 4, in search(): RuntimeError: problem.evaluate() works only in"),
                 qPrintable(error));
    }

    void pythonEndsNormally_data() {
        QTest::addColumn<QString>("rest");
        QTest::addColumn<bool>("fails");
        const QString swallowing =
            "def search(p, r):\n    note()\n    while True:\n        try: p.evaluate([])\n";
        QTest::newRow("operator") << "def mutate(g, p, r):\n    note()\n    return g" << false;
        QTest::newRow("search") << "def search(p, r):\n    while True: note(); p.evaluate([])" << false;
        QTest::newRow("swallows errors") << swallowing + "        except Exception: pass" << false;
        QTest::newRow("swallows everything") << swallowing + "        except: pass" << false;
        QTest::newRow("fault in a call") << "def mutate(g, p, r):\n    note()\n    1 / 0" << true;
        QTest::newRow("fault while loading") << "note()\n1 / 0" << true;
    }

    void pythonEndsNormally() {
        QFETCH(const QString, rest);
        QFETCH(const bool, fails);
        QString output;
        const QString error = errorOf(R"(import atexit
log = open(__file__ + ".log", "w")
calls = 0
def note():
    global calls
    calls += 1
    log.write("x")
atexit.register(lambda: (print(calls), log.write("end")))
)" + rest,
                                      {.print = [&](const QString& more) { output += more; }});
        QCOMPARE(!error.isEmpty(), fails);
        const int calls = output.trimmed().section(u'\n', -1).toInt();
        QVERIFY2(calls > 0, qPrintable(output));
        QCOMPARE(readFile(folder_.filePath("mine.py.log")), QByteArray(calls, 'x') + "end");
    }

    void filesThatNeedClosingAreWhole() {
        QCOMPARE(outputOf(R"(import gzip
log = gzip.open(__file__ + ".gz", "wt")
def mutate(genes, problem, rng):
    log.write("called\n")
    return genes
)"),
                 QString());
        QCOMPARE(outputOf("import gzip\nprint(gzip.open(__file__ + '.gz', 'rt').read()[:7], end='')\n"
                          "def mutate(g, p, r): return g"),
                 "called\n");
    }

    void anEndThatNeverComesIsCutShort() {
        const QString output = outputOf(R"(import threading, time
log = open(__file__ + ".log", "w")
def search(problem, rng):
    log.write("kept")
    threading.Thread(target=time.sleep, args=[1000]).start()
    problem.evaluate([])
)",
                                        {.timeoutSeconds = 2});
        QVERIFY2(output.contains("mine.py was killed, since it had not ended 2 s"), qPrintable(output));
        QCOMPARE(readFile(folder_.filePath("mine.py.log")), "kept");
    }

    void stopDoesNotWaitForTheEnd() {
        const QString script = folder_.write(R"(import atexit, time
def search(problem, rng):
    atexit.register(lambda: (print("ending"), time.sleep(5000)))
)");
        std::stop_source source;
        QString output;
        const auto stopAtTheEnd = [&](const QString& more) {
            if ((output += more).contains("ending")) {
                source.request_stop();
            }
        };
        // A wait for the time-out would outlast the test's own.
        const PlanOptions options = optionsFor(script, {.timeoutSeconds = 5000, .print = stopAtTheEnd});
        QVERIFY_THROWS_EXCEPTION(Cancelled, std::ignore = planWith(options, source.get_token()));
        QVERIFY2(!output.contains("killed"), qPrintable(output));
    }

    void stopEndsTheScriptAndItsChildren() {
        const PlanOptions options = optionsFor(folder_.writeLoopWithChild(), {.timeoutSeconds = 500});
        bool isCancelled = false;
        std::jthread worker([&](const std::stop_token& stop) {
            try {
                std::ignore = planWith(options, stop);
            } catch (const Cancelled&) {
                isCancelled = true;
            }
        });
        QTRY_COMPARE_WITH_TIMEOUT(folder_.survivors(), 2, 60000);
        worker = {};
        QVERIFY(isCancelled);
        QTRY_COMPARE(folder_.survivors(), 0);
    }
};

QTEST_GUILESS_MAIN(ScriptTest)
#include "script_test.moc"
