#pragma once

#include "core/model/limits.h"
#include "core/model/scenario.h"

#include <QCoreApplication>
#include <QString>

#include <string_view>

namespace relaylab {

/// The context of translation for free functions of `core`.
struct Text {
    Q_DECLARE_TR_FUNCTIONS(Text)
};

inline QString toQString(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

/// A user's text on one line, without the control characters that a terminal would obey.
QString oneLine(std::string_view text);

/// A point's name, or its id where it has none, on one line.
QString pointLabel(const Scenario& scenario, PointIndex point);

/// "HH:MM".
QString clockText(Minute time);

/// "45 min", "2 h" or "2 h 5 min".
QString durationText(Minute duration);

/// What a number in `range` must be, to follow "it must be": "a whole number from 1 to 10".
QString rangeText(const Range& range);

} // namespace relaylab
