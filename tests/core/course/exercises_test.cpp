#include "core/course/exercises/answer_map.h"
#include "core/io/files.h"
#include "core/io/text.h"

#include <QRegularExpression>
#include <QTest>

using namespace relaylab;

namespace {

constexpr Seed variantsTried = 60;

QString innerLetters(const GeneRow& row) {
    QString letters;
    for (const GeneRow::Tile& tile : row.tiles) {
        letters += tile.name;
    }
    return letters.mid(1).chopped(1);
}

/// Without the head.
std::vector<QStringList> cellsOf(const QString& table) {
    std::vector<QStringList> rows;
    for (const QString& line : table.split(u'\n', Qt::SkipEmptyParts).mid(1)) {
        rows.push_back(line.mid(2).chopped(2).split(" | "));
    }
    return rows;
}

QStringList matchesOf(const char* pattern, const QString& text) {
    QStringList found;
    for (const QRegularExpressionMatch& match : QRegularExpression(pattern).globalMatch(text)) {
        found << match.captured();
    }
    return found;
}

// These solve an exercise as a student would, from nothing but what its task shows.

Answer priceByHand(const Exercise::Sheet& task) {
    const auto rows = cellsOf(task.table);
    const auto number = [&](int row) { return rows.at(row).at(1).section(u' ', 0, 0).toDouble(); };
    const double minutes = 60 * number(0) / (number(1) * number(2) * number(3));
    return {QString::number(minutes, 'f', 1), QString::number(minutes * number(4), 'f', 1)};
}

Answer greedyByHand(const Exercise::Sheet& task) {
    const auto rows = cellsOf(task.table);
    QString route = "A";
    for (qsizetype from = 0; from < std::ssize(rows);) {
        const QStringList costs = rows[from].mid(1);
        from = 1 + costs.indexOf(std::ranges::min(costs, {}, [](const QString& cost) {
            return cost.isEmpty() ? 1e9 : cost.toDouble();
        }));
        route += from < std::ssize(rows) ? rows[from].front() : "Z";
    }
    return {route};
}

Answer tournamentByHand(const Exercise::Sheet& task) {
    const QStringList drawn = matchesOf(R"(#\d+)", task.words);
    Answer answer;
    for (const QStringList& names : {drawn.mid(0, 3), drawn.mid(3)}) {
        answer << QString::number(1 + names.indexOf(std::ranges::min(names, {}, [&](const QString& name) {
            return std::ranges::find(task.rows, name, &GeneRow::label)->note.section(u' ', 1).toDouble();
        })));
    }
    return answer;
}

Answer childrenByHand(const Exercise::Sheet& task) {
    Answer answer;
    for (const int side : {0, 1}) {
        const GeneRow& own = task.rows[side];
        const GeneRow& other = task.rows[1 - side];
        answer << innerLetters(own).left(own.cut.value() - 1) +
                      innerLetters(other).mid(other.cut.value() - 1);
    }
    return answer;
}

Answer invalidByHand(const Exercise::Sheet& task) {
    Answer answer;
    for (int child = 0; child < std::ssize(task.rows); ++child) {
        if (innerLetters(task.rows[child]).contains(QRegularExpression(R"((.).*\1)"))) {
            answer << QString::number(child + 1) << "1";
        }
        if (task.rows[child].note.right(5) > matchesOf(R"(\d\d:\d\d)", task.words).front()) {
            answer << QString::number(child + 1) << "2";
        }
    }
    return answer;
}

Answer similarityByHand(const Exercise::Sheet& task) {
    const QString first = innerLetters(task.rows[0]);
    const QString second = innerLetters(task.rows[1]);
    const auto shared = std::ranges::count_if(first, [&](QChar gene) { return second.contains(gene); });
    return {QStringLiteral("%1/%2").arg(shared * shared).arg(first.size() * second.size()),
            2 * shared * shared >= first.size() * second.size() ? "1" : "2"};
}

Answer caseByHand(const Exercise::Sheet& task) {
    const auto rows = cellsOf(task.table);
    double saving = 0;
    double flown = 0;
    for (const QStringList& row : rows) {
        saving += std::max(0.0, row[1].toDouble() - row[2].toDouble());
        flown += row[2].toDouble() < row[1].toDouble() ? 1 : 0;
    }
    const double change = flown / static_cast<double>(rows.size()) * (1 - std::exp(-saving));
    return {QString::number(change, 'f', 2), change < 0.5 ? "2" : "1"};
}

void addKinds() {
    QTest::addColumn<ExerciseKind>("kind");
    for (const ExerciseKind kind : allExerciseKinds()) {
        QTest::newRow(qPrintable(toQString(nameOf(kind)))) << kind;
    }
}

} // namespace

class ExercisesTest : public QObject {
    Q_OBJECT

private slots:
    void variantsDifferAndTakeOnlyARightAnswer_data() { addKinds(); }

    void variantsDifferAndTakeOnlyARightAnswer() {
        QFETCH(const ExerciseKind, kind);
        std::map<Answer, Seed> solutions;
        for (Seed variant = 0; variant < variantsTried; ++variant) {
            const Exercise exercise = makeExercise(kind, variant);
            ++solutions[exercise.solution()];
            QVERIFY(exercise.accepts(exercise.solution()));
            QVERIFY(!exercise.working.words.isEmpty());
            QVERIFY(!exercise.accepts({}));
            QVERIFY(!exercise.accepts(exercise.solution() << "1"));
            for (const char* nonsense : {"", "nan", "1/0", "AZAZ", "1e999 0"}) {
                Answer answer = exercise.solution();
                answer.back() = nonsense;
                QVERIFY2(!exercise.accepts(answer), nonsense);
            }
        }
        // Otherwise one answer, passed round the class, would do for most.
        QVERIFY(
            std::ranges::all_of(solutions, [](const auto& each) { return each.second < variantsTried / 2; }));
    }

    void whatIsShownSufficesToSolveIt() {
        const std::map<ExerciseKind, Answer (*)(const Exercise::Sheet&)> solvers{
            {ExerciseKind::PriceLeg, priceByHand},        {ExerciseKind::Greedy, greedyByHand},
            {ExerciseKind::Tournament, tournamentByHand}, {ExerciseKind::Crossover, childrenByHand},
            {ExerciseKind::InvalidChild, invalidByHand},  {ExerciseKind::Similarity, similarityByHand},
            {ExerciseKind::StageTwo, caseByHand}};
        for (const auto& [kind, solve] : solvers) {
            for (Seed variant = 0; variant < variantsTried; ++variant) {
                const Exercise exercise = makeExercise(kind, variant);
                QVERIFY2(exercise.accepts(solve(exercise.task)),
                         qPrintable(exerciseTitle(kind) + u' ' + QString::number(variant)));
            }
        }
    }

    void aRouteIsJudgedByTheLimitOnShow() {
        for (Seed variant = 0; variant < variantsTried; ++variant) {
            const Exercise exercise = makeExercise(ExerciseKind::NearOptimum, variant);
            const double limit = matchesOf(R"(\d+\.\d)", exercise.task.words).front().toDouble();
            for (const QString& route :
                 {greedyByHand(exercise.task).front(), QString("AZ"), QString("ACEZ")}) {
                const AnswerMap priced = mapWithRoute(exercise.map, route);
                QCOMPARE(exercise.accepts({route}), priced.isDelivery && priced.route.cost() < limit + 0.05);
            }
            QVERIFY(!exercise.accepts({exercise.solution().front().chopped(1)}));
        }
    }

    void aDroneWinsInTheJamAlone() {
        for (Seed variant = 0; variant < variantsTried; ++variant) {
            const Exercise exercise = makeExercise(ExerciseKind::DroneWins, variant);
            QVERIFY(!exercise.accepts({placeText(exercise.map->points.back().position)}));
            for (const Zone& zone : exercise.map->zones) {
                QCOMPARE(exercise.accepts({placeText(zone.centre)}), zone.kind == ZoneKind::Jam);
            }
        }
    }

    void answersMayBeTypedInAnyUsualWay() {
        QCOMPARE(numberOf(" 0,25 "), 0.25);
        QCOMPARE(numberOf("０。２５"), 0.25);
        QCOMPARE(numberOf("1 / 4"), 0.25);
        QCOMPARE(numberOf("15.4 min"), 15.4);
        QCOMPARE(numberOf("15.4分钟"), 15.4);
        QCOMPARE(numberOf("1 h 20"), std::nullopt);
        QCOMPARE(stopLettersOf("bce"), "ABCEZ");
        QCOMPARE(stopLettersOf("abce"), "ABCE");
        QCOMPARE(numberOf("1/4/2"), std::nullopt);
        QCOMPARE(lettersOf("a → ｂ, z"), "ABZ");
        QVERIFY((Blank{.kind = Blank::Kind::Child, .solution = "FBC"}.accepts("afbcz")));
    }

    /// Homework that has been handed in is marked against these.
    void variantsStayAsTheyWereReleased() {
        QStringList lines;
        for (const ExerciseKind kind : allExerciseKinds()) {
            lines << toQString(nameOf(kind)) + u':';
            for (const Seed variant : {1, 2, 3, 4, 5, 999999999}) {
                for (const Blank& blank : makeExercise(kind, variant).blanks) {
                    lines.back() +=
                        u' ' + (blank.kind == Blank::Kind::Number ? blank.solutionText() : blank.solution);
                }
                lines.back() += u';';
            }
        }
        QCOMPARE(lines, QString(readFile(RELAYLAB_SOURCE_DIR "/tests/data/exercise-solutions.txt"))
                            .trimmed()
                            .split(u'\n'));
    }
};

QTEST_GUILESS_MAIN(ExercisesTest)
#include "exercises_test.moc"
