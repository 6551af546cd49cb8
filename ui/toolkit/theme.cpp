#include "ui/toolkit/theme.h"

#include <QApplication>
#include <QFile>
#include <QPalette>
#include <QRegularExpression>

#include <array>

namespace relaylab::ui {
namespace {

Theme& current() {
    static Theme instance = Theme::make(false);
    return instance;
}

QPalette paletteOf(const Theme& colours) {
    QPalette palette(colours.card, colours.window);
    palette.setColor(QPalette::Base, colours.window);
    palette.setColor(QPalette::AlternateBase, colours.card);
    palette.setColor(QPalette::Highlight, colours.accent);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::PlaceholderText, colours.muted);
    palette.setColor(QPalette::Link, colours.accentText);
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText}) {
        palette.setColor(role, colours.text);
        palette.setColor(QPalette::Disabled, role, colours.faint);
    }
    return palette;
}

/// The sheet names colours as "@text", and its sizes in "px" grow with the theme's scale.
QString styleSheetOf(const Theme& colours) {
    QFile file(QStringLiteral(":/style.qss"));
    file.open(QIODevice::ReadOnly);
    QString sheet = QString::fromUtf8(file.readAll());
    for (const auto& [name, colour] : {std::pair{"@window", colours.window},
                                       {"@card", colours.card},
                                       {"@border", colours.border},
                                       {"@text", colours.text},
                                       {"@muted", colours.muted},
                                       {"@faint", colours.faint},
                                       {"@accent", colours.accent},
                                       {"@link", colours.accentText},
                                       {"@highlight", colours.highlight},
                                       {"@warning", colours.warning},
                                       {"@note", colours.noteFill},
                                       {"@alert", colours.warningFill}}) {
        sheet.replace(QLatin1String(name), colour.name());
    }
    static const QRegularExpression size(QStringLiteral(R"((\d+)px)"));
    QString scaled;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : size.globalMatch(sheet)) {
        scaled += sheet.mid(done, match.capturedStart() - done) +
                  QString::number(colours.px(match.captured(1).toInt()));
        done = match.capturedEnd(1);
    }
    return scaled + sheet.mid(done);
}

} // namespace

Theme Theme::make(bool dark) {
    const auto pick = [dark](QRgb inLight, QRgb inDark) { return QColor(dark ? inDark : inLight); };
    return {.isDark = dark,

            .window = pick(0xffffff, 0x171c22),
            .card = pick(0xf3f5f7, 0x232a32),
            .border = pick(0xd8dee4, 0x39434e),
            .text = pick(0x1f2933, 0xe6ebf0),
            .muted = pick(0x5f6b7a, 0x9ba7b4),
            .faint = pick(0x9aa5b1, 0x66727f),
            .accent = QColor(0x0072b2),
            .accentText = pick(0x0072b2, 0x62b8ea),
            .highlight = pick(0xe0edf7, 0x1d3a50),
            .water = pick(0xe9eff3, 0x0d1116),
            .land = pick(0xfcfcfa, 0x1c232a),
            .landBorder = pick(0xd3d9df, 0x38424c),
            .river = pick(0xcfe3f1, 0x132c40),
            .sideStreet = pick(0xdfe2e4, 0x37424d),
            .mainRoad = pick(0xbfc4c9, 0x56616d),
            .droneText = pick(0xc05300, 0xf5934a),
            .optimum = QColor(0x009e73),
            .optimumText = pick(0x007a59, 0x3ccca3),
            .storm = pick(0x6c5ba0, 0xa99ad9),
            .jam = pick(0xa36f00, 0xe6b23c),
            .warning = pick(0xb3261e, 0xff9088),
            .warningFill = pick(0xfdf0ec, 0x3b2422),
            .mine = pick(0xb0457f, 0xe592c0),
            .noteFill = pick(0xfff6e0, 0x37311f)};
}

QFont Theme::font(double size, QFont::Weight weight) const {
    QFont result = QApplication::font();
    result.setPixelSize(px(size));
    result.setWeight(weight);
    // Inter would swap in other glyphs, such as a raised colon between digits, which a PDF cannot give back
    // as text.
    result.setStyleStrategy(QFont::PreferNoShaping);
    return result;
}

QPen Theme::seriesPen(int index, double width) const {
    const std::array colours{storm, jam, mine, droneText, accentText, optimumText, muted};
    const std::array styles{Qt::DashDotLine, Qt::DashLine, Qt::SolidLine, Qt::DotLine};
    return {colours.at(index % colours.size()), lineWidth(width), styles.at(index % styles.size())};
}

const Theme& theme() {
    return current();
}

void applyTheme(const Theme& next) {
    current() = next;
    static const QString systemFamily = QApplication::font().family();
    QFont font;
    font.setFamilies({QStringLiteral("Inter"), systemFamily});
    font.setPixelSize(next.px(13));
    QApplication::setFont(font);
    QApplication::setPalette(paletteOf(next));
    qApp->setStyleSheet(styleSheetOf(next));
}

ThemeScale::ThemeScale(double scale) : outer_(std::exchange(current().scale, scale)) {}

ThemeScale::~ThemeScale() {
    current().scale = outer_;
}

QString scaledStyleSheet() {
    return QStringLiteral("* { font-size: %1px; }\n").arg(theme().px(13)) + styleSheetOf(theme());
}

QColor faded(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

} // namespace relaylab::ui
