#include "core/course/lessons/fact_values.h"

#include "core/io/number_text.h"

#include <QLocale>

#include <numeric>

namespace relaylab {

FactValue decimal(std::optional<double> value, int decimals) {
    return value ? FactValue{value, fixed(*value, decimals)} : FactValue();
}

FactValue largeValue(double value) {
    if (!std::isfinite(value)) {
        return {};
    }
    if (value < 1e8) {
        return {value, value < 10 ? QString::number(value, 'g', 2)
                                  : QLocale(QLocale::English).toString(value, 'f', 0)};
    }
    const QStringList parts = QString::number(value, 'e', 1).split(u'e');
    QString power;
    for (const QChar digit : QString::number(parts.back().toInt())) {
        power += QStringLiteral("⁰¹²³⁴⁵⁶⁷⁸⁹").at(digit.digitValue());
    }
    return {value, parts.front() + QStringLiteral("\u00a0×\u00a010") + power};
}

Readings gapReadings(const std::vector<double>& gaps) {
    const double sum = std::accumulate(gaps.begin(), gaps.end(), 0.0);
    return {{"mean_gap", gaps.empty() ? FactValue() : decimal(sum / static_cast<double>(gaps.size()))},
            {"hits", whole(std::ranges::count(gaps, 0.0))}};
}

} // namespace relaylab
