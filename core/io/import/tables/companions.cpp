#include "core/io/import/tables/columns.h"

#include <QRegularExpression>

namespace relaylab::detail {
namespace {

/// "AM" or "PM" in any spelling, or nothing.
QString halfOfDay(const QString& cell) {
    static const QRegularExpression half(
        QStringLiteral(R"(^(?:(a\.? ?m\.?|上午|凌晨|午前|오전)|p\.? ?m\.?|下午|晚上|午後|오후)$)"),
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = half.match(cell);
    if (!match.hasMatch()) {
        return {};
    }
    return match.hasCaptured(1) ? "AM" : "PM";
}

} // namespace

bool isCompanion(Rows rows, int column, const QString& heading, const QString& role, int owner) {
    static const QRegularExpression sideHeading(
        QStringLiteral(R"(^$|^(n\W?s|e\W?[wo])$|hemi|ref|lat|lon|半球)"),
        QRegularExpression::CaseInsensitiveOption);
    const auto mostly = [&](const std::function<bool(const QString&)>& test) {
        int balance = 0;
        for (const SourceRow& row : rows.first(std::min<std::size_t>(rows.size(), 50))) {
            if (const QString cell = row.cells.value(column); !isMissingCell(cell)) {
                balance += test(cell) ? 1 : -1;
            }
        }
        return balance > 0;
    };
    if (role.endsWith(u"lat") || role.endsWith(u"lon")) {
        // A bus stop's "Direction" holds the same letters.
        const QString letters = role.endsWith(u"lat") ? "NS" : "EWO";
        return std::abs(column - owner) == 1 && heading.contains(sideHeading) &&
               mostly(
                   [&](const QString& cell) { return cell.size() == 1 && letters.contains(cell.toUpper()); });
    }
    // If the times pass 12, an AM or PM column means something else, such as a work shift.
    const auto isTwelveHour = [&] {
        static const QRegularExpression clock(
            QStringLiteral(R"((?:^|\s)(?:0?\d|1[0-2])(?:[:.]\d\d){0,2}[时時点시]?$)"));
        return std::ranges::all_of(rows, [&](const SourceRow& row) {
            return isMissingCell(row.cells.value(owner)) || row.cells.value(owner).contains(clock);
        });
    };
    const bool isNear =
        role == u"time" || role == u"hour" ||
        ((role == u"release" || role == u"deadline" || role == u"date") && std::abs(column - owner) == 1);
    return isNear && mostly([](const QString& cell) { return !halfOfDay(cell).isEmpty(); }) && isTwelveHour();
}

QString withCompanion(const QString& cell, const QString& companion) {
    if (isMissingCell(cell) || isMissingCell(companion)) {
        return cell;
    }
    return cell + u' ' + (halfOfDay(companion).isEmpty() ? companion : halfOfDay(companion));
}

} // namespace relaylab::detail
