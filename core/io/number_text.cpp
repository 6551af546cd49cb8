#include "core/io/number_text.h"

#include <cmath>

namespace relaylab {
namespace {

bool roundsToZero(double value, int decimals) {
    return std::abs(value) < 0.5 * std::pow(10, -decimals);
}

} // namespace

QString fixed(double value, int decimals) {
    const double size = std::abs(value);
    const QString digits = size < 1e7 ? QString::number(size, 'f', decimals) : QString::number(size, 'e', 1);
    return value < 0 && !roundsToZero(value, decimals) ? u'−' + digits : digits;
}

QString signedFixed(double value, int decimals) {
    return value > 0 && !roundsToZero(value, decimals) ? u'+' + fixed(value, decimals)
                                                       : fixed(value, decimals);
}

QString plainNumber(double value) {
    return QString::number(value, 'g', 12);
}

QString pendingText() {
    return QStringLiteral("…");
}

QString absentText() {
    return QStringLiteral("–");
}

} // namespace relaylab
