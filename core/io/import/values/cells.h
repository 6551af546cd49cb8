#pragma once

#include "core/io/projection.h"

#include <QDate>
#include <QStringList>

/// Numbers, coordinates and times as people write them.
namespace relaylab::detail {

/// Returns nothing if the text is not a number. `decimal` is '.' or ','; the other mark may group thousands.
std::optional<double> parseDecimal(QString text, QChar decimal);
/// Takes a comma, if there is one, as the decimal mark.
inline std::optional<double> parseAnyDecimal(const QString& text) {
    return parseDecimal(text, text.contains(u',') ? u',' : u'.');
}

/// The decimal mark, if the number's form proves it. Null if it is ambiguous, as in "1,234", or has no mark.
QChar provenDecimalMark(const QString& text);

/// Whether the text has the form "1,234" or "1.234", with `mark` as its mark.
bool couldBeThousands(const QString& text, QChar mark);

/// A cell such as "8.25 km" or ">10", in its parts. Without a number, all of it is the suffix.
struct NumberCell {
    QString prefix;
    QString number;
    QString suffix;
};

NumberCell splitNumber(const QString& text);

/// Empty, or a word such as "NA".
bool isMissingCell(const QString& text);

/// Words such as "no precipitation", which stand for 0.
bool saysNoRain(const QString& text);

/// Words such as "trace" and "calm", for too little to measure.
bool saysTooLittle(const QString& text);

/// A fast check that the cell has only digits and the marks used in numbers and times.
bool looksNumeric(const QString& text);

/// Whether the text may be a long id. Such an id also looks like a time in seconds since 1970.
bool mayBeLongId(const QString& text);

struct Degrees {
    enum class Axis { Unknown, Longitude, Latitude };

    double value = 0;
    Axis axis = Axis::Unknown; ///< from a letter such as N or E
    QChar letter;              ///< in upper case. With an O, which may be east or west, `value` is as written
};

/// "31.2", "31,2", "31.2° N", "N 31°14′05″" and the like.
std::optional<Degrees> parseDegrees(const QString& text);

/// Reads two coordinates from one cell, in the order written. Those of a WKT point also get their axes.
std::optional<std::array<Degrees, 2>> parseDegreePair(const QString& text);

struct Moment {
    QDate date; ///< invalid if only a time was given
    std::optional<Minute> time;
    bool isUtc = false;
};

enum class DateOrder { DayFirst, MonthFirst };

/// "8:00", "08:00:00", "8:00 AM", a date with or without one of those, a compact stamp, or a
/// spreadsheet's number of days.
std::optional<Moment> parseMoment(const QString& text, DateOrder order, QDate firstSerialDay);

/// The side that a heading such as "Longitude (°W)" gives its numbers: 'N', 'S', 'E', 'W' or 'O'. Null if
/// it names none, or both.
QChar sideInHeading(const QString& heading, Degrees::Axis axis);

/// 'E' or 'W' for the letter O, which is Ost in German and ouest in French. Null if neither the other
/// longitudes nor the language of the headings tell.
QChar sideOfO(const QStringList& cells, const QStringList& headings);

} // namespace relaylab::detail
