#include "core/io/import/values/cells.h"

#include <QRegularExpression>

namespace relaylab::detail {
namespace {

bool namesSide(const QString& heading, QChar letter, const QString& words, const QString& unspaced) {
    // Neither the seconds of "D M S", nor the name in "South Street latitude".
    return heading.contains(QRegularExpression(
        QStringLiteral(
            R"((?<![A-Za-z'’]|M[ -])%1(?![A-Za-z])|(?i:(?:[°_]|deg(?:rees)? ?)%1\)?$|(?<![a-z])(?:%2)(?=\W*$|\s*[,;/)\]]|[\s_]*(?:l[aoä]|br|pos|neg)))|%3)")
            .arg(letter, words, unspaced)));
}

QChar eitherSide(bool isFirst, QChar first, bool isSecond, QChar second) {
    if (isFirst == isSecond) {
        return {};
    }
    return isFirst ? first : second;
}

} // namespace

QChar sideInHeading(const QString& heading, Degrees::Axis axis) {
    static const QRegularExpression signRule(QStringLiteral(R"(neg|minus|[(\s]-\s*(?:[=)]|for)|\(-[SW]|负)"),
                                             QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression letterO(QStringLiteral(R"([°\s(]O\)?$)"));
    const QString text = heading.left(120).replace(u'º', u'°');
    if (text.contains(signRule)) {
        return {};
    }
    if (axis == Degrees::Axis::Latitude) {
        return eitherSide(
            namesSide(text, u'N', "north|nord|norte|nördl[a-z.]*", "北[纬緯]|북위|с\\. ?ш"), u'N',
            namesSide(text, u'S', "south|sud|süd|sur|sul|südl[a-z.]*", "南[纬緯]|남위|ю\\. ?ш"), u'S');
    }
    const bool isEast = namesSide(text, u'E', "east|este?|ost|östl[a-z.]*", "[东東][经經経]|동경|в\\. ?д");
    const bool isWest =
        namesSide(text, u'W', "west|oeste|ouest|ovest|westl[a-z.]*", "西[经經経]|서경|з\\. ?д");
    return !isEast && !isWest && text.contains(letterO) ? QChar(u'O')
                                                        : eitherSide(isEast, u'E', isWest, u'W');
}

QChar sideOfO(const QStringList& cells, const QStringList& headings) {
    const auto has = [](const QStringList& texts, const char* words) {
        return !texts
                    .filter(QRegularExpression(
                        QStringLiteral(R"((?<!\p{L})(?:%1)(?!\p{L}))").arg(QString::fromUtf8(words)),
                        QRegularExpression::CaseInsensitiveOption))
                    .isEmpty();
    };
    if (has(cells, "E|W")) {
        return eitherSide(has(cells, "W"), u'E', has(cells, "E"), u'W');
    }
    // "Longitud" is Swedish too, where O is east.
    return eitherSide(has(headings, "l(?:ä|ae)nge(?:ngrad)?|breite(?:ngrad)?|bezeichnung|koordinaten|"
                                    "standort|ort|naam|lengtegraad|namn"),
                      u'E',
                      has(headings, "nombre|nome?|libellé|lieu|ville|ciudad|lugar|tienda|coordenadas|"
                                    "coordonnées|longitudine|ubicaci[oó]n|direcci[oó]n|origen|destino"),
                      u'W');
}

} // namespace relaylab::detail
