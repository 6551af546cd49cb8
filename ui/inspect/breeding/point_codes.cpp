#include "ui/inspect/breeding/point_codes.h"

#include "core/io/text.h"

#include <QRegularExpression>
#include <QSet>

namespace relaylab::ui {
namespace {

QStringList candidatesFor(const QString& name) {
    static const QRegularExpression numbered(QStringLiteral(R"(^\D{0,8}(\d{1,4})$)"));
    if (const QRegularExpressionMatch match = numbered.match(name); match.hasMatch()) {
        return {match.captured(1)};
    }
    QString letters = name;
    letters.removeIf([](QChar character) { return !character.isLetterOrNumber(); });
    QStringList codes;
    // One Chinese character is as wide as two letters, and says as much.
    const bool isWide = !letters.isEmpty() && letters.front().script() == QChar::Script_Han;
    for (qsizetype place = 0; place < letters.size(); ++place) {
        if (isWide || place > 0) {
            codes << (isWide ? QString(letters[place])
                             : QString(letters.front().toUpper()) + letters[place].toLower());
        }
    }
    return codes;
}

} // namespace

std::vector<QString> pointCodes(const Scenario& scenario) {
    std::vector<QString> codes(scenario.points.size());
    QSet<QString> taken;
    const auto offer = [&](PointIndex point, const QString& code) {
        if (codes[point].isEmpty() && !taken.contains(code)) {
            taken.insert(codes[point] = code);
        }
    };
    for (PointIndex point = 0; point < std::ssize(codes); ++point) {
        if (const QString name = pointLabel(scenario, point); name.toUtf8().size() <= 3) {
            offer(point, name);
        }
    }
    int number = 0;
    for (PointIndex point = 0; point < std::ssize(codes); ++point) {
        for (const QString& code : candidatesFor(pointLabel(scenario, point))) {
            offer(point, code);
        }
        while (codes[point].isEmpty()) {
            offer(point, QString::number(++number));
        }
    }
    return codes;
}

} // namespace relaylab::ui
