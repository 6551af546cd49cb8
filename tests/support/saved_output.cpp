#include "tests/support/saved_output.h"

#include "tests/support/scenarios.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace relaylab::test {
namespace {

constexpr qsizetype mostSavedRows = 40;
constexpr QStringView omissionMark = u"rows left out: ";

QStringList matchesOf(const QString& text, const QString& pattern) {
    QStringList found;
    for (const QRegularExpressionMatch& match :
         QRegularExpression(pattern, QRegularExpression::MultilineOption).globalMatch(text)) {
        found << match.captured(1);
    }
    return found;
}

bool isCsv(const QString& text) {
    return text.section(u'\n', 0, 0).contains(QRegularExpression(R"(^\x{feff}?[\w.]+(,[^,]+)+$)"));
}

QString lostWord(const QStringList& saved, const QStringList& now) {
    const auto lost = std::ranges::find_if(saved, [&](const QString& word) { return !now.contains(word); });
    return lost == saved.end() ? QString() : *lost + " is lost";
}

QString breachOfText(const QString& saved, const QString& now) {
    if (saved.contains(QRegularExpression(R"(^\w+=\S+( \w+=\S+)+$)"))) {
        return lostWord(saved.split(u' '), now.split(u' '));
    }
    const bool isSentence = saved.count(u' ') >= 3;
    return saved == now || (isSentence && !now.isEmpty()) ? QString()
                                                          : '"' + saved + "\" is now \"" + now + '"';
}

QString breachOfNumber(double saved, double now) {
    return saved == now || isClose(now, saved)
               ? QString()
               : QString("%1 is now %2").arg(saved, 0, 'g', 12).arg(now, 0, 'g', 12);
}

QString breachOfJson(const QJsonValue& saved, const QJsonValue& now);

QString breachOfObject(const QJsonObject& saved, const QJsonObject& now) {
    for (const QString& key : saved.keys()) {
        if (!now.contains(key)) {
            return key + " is lost";
        }
        const bool isVersion = key == "relaylab_version" || key == "version";
        if (const QString breach = breachOfJson(saved[key], now[key]); !breach.isEmpty() && !isVersion) {
            return key + ": " + breach;
        }
    }
    return {};
}

QString breachOfArray(const QJsonArray& saved, const QJsonArray& now) {
    if (saved.size() != now.size()) {
        return QString("%1 items are now %2").arg(saved.size()).arg(now.size());
    }
    for (qsizetype place = 0; place < saved.size(); ++place) {
        if (const QString breach = breachOfJson(saved[place], now[place]); !breach.isEmpty()) {
            return QString::number(place) + ": " + breach;
        }
    }
    return {};
}

QString breachOfJson(const QJsonValue& saved, const QJsonValue& now) {
    if (saved.type() != now.type()) {
        return "it has another type";
    }
    switch (saved.type()) {
    case QJsonValue::Object:
        return breachOfObject(saved.toObject(), now.toObject());
    case QJsonValue::Array:
        return breachOfArray(saved.toArray(), now.toArray());
    case QJsonValue::Double:
        return breachOfNumber(saved.toDouble(), now.toDouble());
    case QJsonValue::String:
        return breachOfText(saved.toString(), now.toString());
    default:
        return saved == now ? QString() : "it has another value";
    }
}

QList<QStringList> csvRows(const QString& text) {
    QList<QStringList> rows;
    for (const QString& line : text.split(QRegularExpression("[\r\n]+"), Qt::SkipEmptyParts)) {
        rows << matchesOf(line + u',', R"(\G\x{feff}?((?:"[^"]*")+|[^,]*),)");
    }
    return rows;
}

QString breachOfCell(const QString& saved, const QString& now) {
    bool wasNumber = false;
    bool isNumber = false;
    const double before = saved.toDouble(&wasNumber);
    const double after = now.toDouble(&isNumber);
    return wasNumber && isNumber ? breachOfNumber(before, after) : breachOfText(saved, now);
}

QString breachOfCsv(const QString& savedText, const QString& nowText) {
    QList<QStringList> saved = csvRows(savedText);
    const QList<QStringList> now = csvRows(nowText);
    qsizetype count = saved.size();
    if (saved.back().front().startsWith(omissionMark)) {
        count += saved.takeLast().front().mid(omissionMark.size()).toInt() - 1;
    }
    if (count != now.size()) {
        return QString("%1 rows are now %2").arg(count).arg(now.size());
    }
    for (qsizetype column = 0; column < saved.front().size(); ++column) {
        const QString heading = saved.front()[column];
        const qsizetype place = now.front().indexOf(heading);
        if (place < 0) {
            return heading + " is lost";
        }
        for (qsizetype row = 1; row < saved.size(); ++row) {
            const QString breach = breachOfCell(saved[row].value(column), now[row].value(place));
            if (!breach.isEmpty() && heading != "relaylab_version") {
                return QString("row %1, %2: %3").arg(QString::number(row + 1), heading, breach);
            }
        }
    }
    return {};
}

/// Each subcommand and flag, and each word that a flag takes, as in "--format csv".
QStringList offersIn(const QString& help) {
    QStringList offers = subcommandsIn(help) + flagsIn(help);
    // A long flag has its explanation on the next line.
    const QString joined = QString(help).replace(QRegularExpression("\n {10,}"), "  ");
    for (const QString& line : matchesOf(joined, "^  (--.*)$")) {
        const QString words = matchesOf(line, R"(^\S+ (\S+\|\S+))").value(0) + u'|' +
                              matchesOf(line, R"(^\S+ KEY .*: ((?:[\w.]+, )+[\w.]+)$)").value(0);
        for (const QString& word : words.split(QRegularExpression(R"(\||, )"), Qt::SkipEmptyParts)) {
            offers << line.section(u' ', 0, 0) + u' ' + word;
        }
    }
    return offers;
}

/// The numbers, times and ids of the lines that are no sentences.
QStringList figuresIn(QString text) {
    text.remove(QRegularExpression(R"(^.*\.$|\d+\.\d+\.\d+)", QRegularExpression::MultilineOption));
    return matchesOf(text, R"((\w*\d(?:[\w.:]*\w)?))");
}

QString breachOfTable(const QString& saved, const QString& now) {
    const QStringList figures = figuresIn(now);
    qsizetype next = 0;
    for (const QString& figure : figuresIn(saved)) {
        next = figures.indexOf(figure, next) + 1;
        if (next == 0) {
            return figure + " is lost";
        }
    }
    return saved.isEmpty() || !now.isEmpty() ? QString() : "it is empty";
}

} // namespace

QString shortened(const QString& output) {
    const QStringList lines = output.split(u'\n', Qt::SkipEmptyParts);
    if (!isCsv(output) || lines.size() <= mostSavedRows) {
        return output;
    }
    return lines.first(mostSavedRows).join(u'\n') + u'\n' + omissionMark.toString() +
           QString::number(lines.size() - mostSavedRows) + u'\n';
}

QString breachOf(const QString& saved, const QString& now) {
    if (saved.startsWith(u'{')) {
        const QJsonDocument before = QJsonDocument::fromJson(saved.toUtf8());
        return before.isObject()
                   ? breachOfObject(before.object(), QJsonDocument::fromJson(now.toUtf8()).object())
                   : "the saved JSON is broken";
    }
    if (saved.contains("\nUsage: ")) {
        return lostWord(offersIn(saved), offersIn(now));
    }
    return isCsv(saved) ? breachOfCsv(saved, now) : breachOfTable(saved, now);
}

QStringList flagsIn(const QString& help) {
    return matchesOf(help, R"(^  (-[\w,-]+))").join(u',').split(u',', Qt::SkipEmptyParts);
}

QStringList subcommandsIn(const QString& help) {
    return matchesOf(help.section("\nSubcommands:", 1), R"(^  (\w+))");
}

} // namespace relaylab::test
