#include "core/io/import/values/headings.h"

#include "core/io/import/values/vocabulary.h"
#include "core/io/text.h"

#include <QRegularExpression>
#include <QSet>

namespace relaylab::detail {
namespace {

/// Chinese, Japanese and Korean headings put no spaces between their words.
bool isUnspaced(const QString& word) {
    constexpr char16_t firstEastAsian = 0x2e80;
    return word.back().unicode() >= firstEastAsian;
}

QString withoutAccents(const QString& text) {
    static const QRegularExpression accent(QStringLiteral(R"((?<=[A-Za-z])[\x{300}-\x{36f}]+)"));
    return text.normalized(QString::NormalizationForm_D)
        .remove(accent)
        .normalized(QString::NormalizationForm_C)
        .replace(u'ß', QLatin1String("ss"));
}

bool matchesWord(QStringView pattern, const QString& word) {
    const bool isOpenBefore = pattern.startsWith(u'*');
    const bool isOpenAfter = pattern.endsWith(u'*');
    const QStringView stem = pattern.mid(isOpenBefore ? 1 : 0).chopped(isOpenAfter ? 1 : 0);
    if (isOpenBefore) {
        return isOpenAfter ? word.contains(stem) : word.endsWith(stem);
    }
    return isOpenAfter ? word.startsWith(stem) : word == stem;
}

const QSet<QString>& allHeadings() {
    static const QSet<QString> all = [] {
        QSet<QString> headings;
        for (const auto& [role, vocabulary] : vocabularies()) {
            headings += QSet<QString>(vocabulary.headings.begin(), vocabulary.headings.end());
        }
        return headings;
    }();
    return all;
}

} // namespace

Heading::Heading(const QString& text) {
    static const QRegularExpression bracketed(QStringLiteral(R"([(\[【].*)"));
    static const QRegularExpression unit(QStringLiteral(
        R"([\s_/-]+(in[\s_])?(km/?h|m/?s|mph|kn|km|mm|cm|kg|lbs?|g|m|mi|miles|meters|metres|in|deg|degrees|dd|wgs84|°)$)"));
    static const QRegularExpression clutter(QStringLiteral(R"([^\p{L}\p{N}])"));
    static const QRegularExpression wordEnd(
        QStringLiteral(R"([^\p{L}]+|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2}))"));
    const QString plain = text.left(120).normalized(QString::NormalizationForm_KC).trimmed();
    const QString lower = plain.toLower();
    whole_ = QString(lower).remove(bracketed).trimmed().remove(unit).remove(clutter);
    saysDegrees_ = lower.contains(QLatin1String("decimal")) || lower.contains(QLatin1String("dezimal"));
    for (const QString& word : withoutAccents(plain).split(wordEnd, Qt::SkipEmptyParts)) {
        words_ << word.toLower();
    }
}

std::optional<int> Heading::rank(const QString& role) const {
    const auto place = vocabularies().at(role).headings.indexOf(whole_);
    // Beside a plain "Latitude", the one that says it is in degrees is the one to trust.
    return place < 0 ? std::nullopt : std::optional(static_cast<int>(2 * place) + (saysDegrees_ ? 0 : 1));
}

std::optional<int> Heading::rankByWords(const QString& role) const {
    constexpr int afterWholeHeadings = 100000;
    const std::vector<QStringList>& lists = vocabularies().at(role).words;
    const bool fits = !lists.empty() &&
                      std::ranges::all_of(lists, [this](const QStringList& list) { return hasAnyOf(list); });
    return fits && !rulesOut(role) ? std::optional(afterWholeHeadings + (saysDegrees_ ? 0 : 1))
                                   : std::nullopt;
}

bool Heading::rulesOut(const QString& role) const {
    return hasAnyOf(vocabularies().at(role).vetoes);
}

bool Heading::isKnown() const {
    return allHeadings().contains(whole_);
}

bool Heading::hasAnyOf(const QStringList& patterns) const {
    return std::ranges::any_of(patterns, [this](const QString& pattern) {
        return std::ranges::any_of(words_, [&](const QString& word) {
            return isUnspaced(pattern) ? word.contains(pattern) : matchesWord(pattern, word);
        });
    });
}

QString roleLabel(const QString& role) {
    return Text::tr(vocabularies().at(role).label);
}

int foreignHeadingsIn(const QString& text) {
    const QString lower = text.toLower();
    return static_cast<int>(std::ranges::count_if(allHeadings(), [&](const QString& word) {
        // A shorter one turns up by chance in text that is wrongly decoded.
        return word.size() >= (isUnspaced(word) ? 2 : 4) && word.toUtf8().size() > word.size() &&
               lower.contains(word);
    }));
}

} // namespace relaylab::detail
