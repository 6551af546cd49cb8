// Replays the commands in tests/data/release-*/commands.txt, and compares them with what that release gave.

#include "core/io/files.h"
#include "tests/support/program.h"
#include "tests/support/python.h"
#include "tests/support/saved_output.h"
#include "tests/support/scenarios.h"

#include <QDirIterator>
#include <QProcess>
#include <QScopeGuard>
#include <QTest>

using namespace relaylab;
using namespace relaylab::test;

namespace {

/// The exit codes, the standard output, and each file that was written, by name.
using Outputs = QMap<QString, QString>;

constexpr const char* commandMark = "\n#### ";
constexpr const char* outputMark = "\n## ";

QStringList releaseFolders() {
    const QDir data(sourcePath("tests/data"));
    QStringList folders = data.entryList({"release-[0-9]*"}, QDir::Dirs, QDir::Name);
    return folders.replaceInStrings(QRegularExpression("^"), data.path() + u'/');
}

QStringList commandsOf(const QString& release) {
    return QString(readFile(release + "/commands.txt")).split(u'\n', Qt::SkipEmptyParts);
}

/// Runs commands that are joined by " ; " in a fresh copy of the inputs.
Outputs runLine(const QString& program, const QString& line) {
    const QTemporaryDir folder;
    const QDir inputs(sourcePath("tests/data/release-inputs"));
    for (const QString& name : inputs.entryList(QDir::Files)) {
        writeFile(folder.filePath(name), readFile(inputs.filePath(name)));
    }
    const auto leave = qScopeGuard([before = QDir::currentPath()] { QDir::setCurrent(before); });
    QDir::setCurrent(folder.path());
    Outputs outputs;
    for (const QString& command : line.split(" ; ")) {
        const ProgramResult result = runProgram(program, QProcess::splitCommand(command));
        outputs["exit codes"] += QString::number(result.status) + u'\n';
        outputs["standard output"] = result.output;
    }
    for (QDirIterator files(".", QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
        const QString name = files.next().mid(2);
        // Journals are the folders' own business, and folders_test reads old ones.
        if (!inputs.exists(name) && !name.contains("journal-")) {
            outputs[name] = readFile(name);
        }
    }
    return outputs;
}

QMap<QString, Outputs> savedOutputs(const QString& release) {
    QMap<QString, Outputs> saved;
    for (const QString& entry : QString(readFile(release + "/outputs.txt")).split(commandMark).mid(1)) {
        const QStringList parts = entry.split(outputMark);
        for (const QString& part : parts.mid(1)) {
            const qsizetype nameEnd = part.indexOf(u'\n');
            saved[parts.front()][part.first(nameEnd)] = part.mid(nameEnd + 1);
        }
    }
    return saved;
}

/// Whether corrections.txt says that this output of the release was wrong.
bool isCorrected(const QString& release, const QString& line, const QString& name) {
    const QStringList lines = QString(readFile(sourcePath("tests/releases/corrections.txt"))).split(u'\n');
    const QString output = QStringList{QDir(release).dirName(), line, name}.join(": ");
    return std::ranges::any_of(lines, [&](const QString& pattern) {
        return pattern.startsWith("release-") &&
               QRegularExpression(u'^' + pattern + u'$').match(output).hasMatch();
    });
}

void recordOutputs(const QString& program, const QString& release) {
    QString text = "Printed by " + runProgram(program, {"--version"}).output;
    for (const QString& line : commandsOf(release)) {
        text += commandMark + line;
        const Outputs outputs = runLine(program, line);
        for (const QString& name : outputs.keys()) {
            text += outputMark + name + u'\n' + shortened(outputs[name]);
        }
    }
    writeFile(release + "/outputs.txt", text.toUtf8());
}

} // namespace

class ReplayTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        useSystemPython();
        QVERIFY(releaseFolders().size() >= 2);
        // Saved outputs are never replaced.
        const QString program = qEnvironmentVariable("RELAYLAB_RECORD");
        for (const QString& release : releaseFolders()) {
            if (!program.isEmpty() && !QFile::exists(release + "/outputs.txt") &&
                release.endsWith(runProgram(program, {"--version"}).output.trimmed().split(' ').back())) {
                recordOutputs(program, release);
            }
        }
    }

    void aCommandGivesWhatItGave_data() {
        QTest::addColumn<QString>("release");
        QTest::addColumn<QString>("line");
        QTest::addColumn<Outputs>("saved");
        for (const QString& release : releaseFolders()) {
            const QMap<QString, Outputs> saved = savedOutputs(release);
            int number = 0;
            for (const QString& line : commandsOf(release)) {
                QTest::addRow("%s, line %d", qPrintable(QDir(release).dirName()), ++number)
                    << release << line << saved[line];
            }
        }
    }

    void aCommandGivesWhatItGave() {
        QFETCH(const QString, release);
        QFETCH(const QString, line);
        QFETCH(const Outputs, saved);
        const Outputs now = runLine("relaylab-cli", line);
        QCOMPARE(now["exit codes"], saved["exit codes"]);
        for (const QString& name : saved.keys()) {
            QVERIFY2(now.contains(name), qPrintable(line + ": " + name + " is not written"));
            const QString breach = breachOf(saved[name], now[name]);
            QVERIFY2(breach.isEmpty() || isCorrected(release, line, name),
                     qPrintable(line + ": " + name + ": " + breach));
        }
    }

    void everyReleasedFlagIsReplayed() {
        QStringList succeeded;
        for (const QString& release : releaseFolders()) {
            const QMap<QString, Outputs> saved = savedOutputs(release);
            for (const QString& line : saved.keys()) {
                if (!saved[line]["exit codes"].contains(QRegularExpression("[1-9]"))) {
                    succeeded << line.split(" ; ");
                }
            }
            for (QStringList commands{""}; !commands.isEmpty();) {
                const QString command = commands.takeFirst();
                const QString help = saved[command + "--help"]["standard output"];
                QVERIFY2(help.contains("Usage"), qPrintable(release + " lacks " + command + "--help"));
                const QStringList used =
                    succeeded.filter(QRegularExpression(u'^' + command)).join(u' ').split(u' ');
                for (const QString& flag : flagsIn(help)) {
                    QVERIFY2(used.contains(flag) || flag == "-h",
                             qPrintable(release + " lacks " + command + flag));
                }
                for (const QString& subcommand : subcommandsIn(help)) {
                    commands << command + subcommand + u' ';
                }
            }
        }
    }

    void theComparisonAllowsOnlyWhatThePromiseDoes_data() {
        QTest::addColumn<QString>("saved");
        QTest::addColumn<QString>("from");
        QTest::addColumn<QString>("to");
        QTest::addColumn<bool>("isAllowed");
        const QString json =
            R"({"relaylab_version": "0.1.0", "why": "it is too late", "legs": [{"to": "B", "km": 2}]})";
        QTest::newRow("added field") << json << "2}"
                                     << R"(2, "more": 1})" << true;
        QTest::newRow("version") << json << "0.1.0"
                                 << "9.0.0" << true;
        QTest::newRow("reworded") << json << "too late"
                                  << "not on time" << true;
        QTest::newRow("lost field") << json << "km"
                                    << "miles" << false;
        QTest::newRow("other route") << json << "B"
                                     << "C" << false;
        QTest::newRow("longer route") << json << "}]"
                                      << "}, {}]" << false;
        QTest::newRow("other number") << json << "2}"
                                      << "2.0001}" << false;
        const QString csv = "id,cost,settings\n\"a, b\",1.5,x=1 y=2 v=3 w=4\n";
        QTest::newRow("added column") << csv << "\n"
                                      << ",more\n"
                                      << true;
        QTest::newRow("added setting") << csv << "y=2"
                                       << "y=2 z=3" << true;
        QTest::newRow("other setting") << csv << "y=2"
                                       << "y=3" << false;
        QTest::newRow("lost column") << csv << "cost"
                                     << "price" << false;
        QTest::newRow("other cell") << csv << "1.5"
                                    << "1.6" << false;
        QTest::newRow("added row") << csv << "4\n"
                                   << "4\nc,1,\n"
                                   << false;
        const QString help = "Plans\nUsage: x\n\n  -o,--out DIR  Where\n  --as csv|json  How\n"
                             "  --vary KEY  What: one, two\n\nSubcommands:\n  merge  Joins\n";
        QTest::newRow("added flag") << help << "Where"
                                    << "The place\n  --new N  More" << true;
        QTest::newRow("lost flag") << help << "-o,"
                                   << "" << false;
        QTest::newRow("lost choice") << help << "json"
                                     << "xml" << false;
        QTest::newRow("lost key") << help << "two"
                                  << "three" << false;
        QTest::newRow("lost subcommand") << help << "merge"
                                         << "join" << false;
        const QString table = "P1  cs1 → cs2  08:00  12.5\nOf 3 runs, all were late.\n";
        QTest::newRow("other sentence") << table << "Of 3 runs, all"
                                        << "All runs" << true;
        QTest::newRow("other stop") << table << "cs2"
                                    << "cs3" << false;
        QTest::newRow("other time") << table << "08:00"
                                    << "08:01" << false;
    }

    void theComparisonAllowsOnlyWhatThePromiseDoes() {
        QFETCH(const QString, saved);
        QFETCH(const QString, from);
        QFETCH(const QString, to);
        QFETCH(const bool, isAllowed);
        QVERIFY(saved.contains(from));
        QCOMPARE(breachOf(saved, saved), QString());
        QCOMPARE(breachOf(saved, QString(saved).replace(from, to)).isEmpty(), isAllowed);
    }
};

QTEST_GUILESS_MAIN(ReplayTest)
#include "replay_test.moc"
