#include "ui/toolkit/chart_ticks.h"

#include "core/io/text.h"
#include "ui/toolkit/theme.h"

#include <QFontMetrics>
#include <QtMath>

#include <cmath>

namespace relaylab::ui {
namespace {

constexpr int uprightSpacing = 30;

QString tickLabel(double value) {
    return std::abs(value) >= 1e5 && std::abs(value) < 1e9
               ? QString::number(value, 'f', 0)
               : QString::number(std::abs(value) < 1e-12 ? 0 : value, 'g', 7).replace(u'-', u'−');
}

/// The smallest round step that is at least `least`.
double roundStep(ChartData::Axis axis, double least) {
    if (axis == ChartData::Axis::ClockTime) {
        for (const double minutes : {1, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440}) {
            if (minutes >= least) {
                return minutes;
            }
        }
    }
    const double magnitude = std::pow(10, std::floor(std::log10(least)));
    constexpr std::array factors{1, 2, 5, 10};
    const double step = magnitude * *std::find_if(factors.begin(), factors.end() - 1,
                                                  [&](int factor) { return factor * magnitude >= least; });
    return axis == ChartData::Axis::WholeNumber ? std::max(1.0, step) : step;
}

/// Breaks a label at the space that is nearest to its middle.
void breakInTwo(QString& label) {
    for (qsizetype away = 0; away < label.size() / 2; ++away) {
        for (const qsizetype place : {label.size() / 2 + away, label.size() / 2 - away}) {
            if (label[place] == u' ') {
                label[place] = u'\n';
                return;
            }
        }
    }
}

std::vector<Tick> logTicksFor(double lowest, double highest, double pixels, Qt::Orientation orientation) {
    const bool isUpright = orientation == Qt::Vertical;
    std::vector<Tick> candidates;
    if (highest - lowest < 1) {
        candidates = ticksFor(ChartData::Axis::Number, std::pow(10, lowest), std::pow(10, highest), pixels,
                              orientation);
    }
    const bool hasRoomWithinDecades =
        pixels / (highest - lowest) >= 3 * theme().px(isUpright ? uprightSpacing : 64);
    for (int power = qFloor(lowest); power <= highest && highest - lowest >= 1; ++power) {
        for (const double factor : hasRoomWithinDecades ? std::vector{1.0, 2.0, 5.0} : std::vector{1.0}) {
            candidates.push_back({factor * std::pow(10, power), tickLabel(factor * std::pow(10, power))});
        }
    }
    const QFontMetrics metrics(theme().font(11));
    std::vector<Tick> ticks;
    for (const Tick& candidate : candidates) {
        const int room =
            isUpright ? theme().px(17) : metrics.horizontalAdvance(candidate.label) + theme().px(6);
        const double at = std::log10(candidate.at);
        if (at >= lowest && at <= highest &&
            (ticks.empty() || (at - ticks.back().at) / (highest - lowest) * pixels >= room)) {
            ticks.push_back({at, candidate.label});
        }
    }
    return ticks;
}

} // namespace

std::vector<Tick> ticksFor(ChartData::Axis axis, double lowest, double highest, double pixels,
                           Qt::Orientation orientation) {
    if (axis == ChartData::Axis::Logarithmic) {
        return logTicksFor(lowest, highest, pixels, orientation);
    }
    constexpr int mostTicks = 9;
    const QFontMetrics metrics(theme().font(11));
    const double perPixel = (highest - lowest) / std::max(1.0, pixels);
    std::vector<Tick> ticks;
    double least = std::max((highest - lowest) / mostTicks,
                            perPixel * theme().px(orientation == Qt::Vertical ? uprightSpacing * 0.7 : 50));
    // A coarser step may have longer labels again, so a few rounds are allowed.
    for (int round = 0; round < 4 && std::isnormal(least); ++round) {
        const double step = roundStep(axis, least);
        int widest = 0;
        ticks.clear();
        for (int index = 0;
             index <= mostTicks && (std::ceil(lowest / step) + index) * step <= highest + step * 1e-9;
             ++index) {
            const double at = (std::ceil(lowest / step) + index) * step;
            ticks.push_back({at, axis == ChartData::Axis::ClockTime ? clockText(std::max(0, qRound(at)))
                                                                    : tickLabel(at)});
            widest = std::max(widest, metrics.horizontalAdvance(ticks.back().label));
        }
        least = perPixel * (widest + theme().px(14));
        if (orientation == Qt::Vertical || least <= step) {
            break;
        }
    }
    return ticks;
}

std::vector<Tick> ticksAmong(std::vector<Tick> given, double lowest, double highest, double pixels) {
    const QFontMetrics metrics(theme().font(11));
    const auto touch = [&](const Tick& left, const Tick& right) {
        const double words =
            (metrics.size(0, left.label).width() + metrics.size(0, right.label).width()) / 2.0;
        return (right.at - left.at) / (highest - lowest) * pixels < words + theme().px(6);
    };
    std::erase_if(given, [&](const Tick& tick) { return tick.at < lowest || tick.at > highest; });
    if (std::ranges::adjacent_find(given, touch) != given.end()) {
        std::ranges::for_each(given, breakInTwo, &Tick::label);
    }
    std::vector<Tick> ticks;
    for (const Tick& tick : given) {
        if (ticks.empty() || !touch(ticks.back(), tick)) {
            ticks.push_back(tick);
        }
    }
    return ticks;
}

} // namespace relaylab::ui
