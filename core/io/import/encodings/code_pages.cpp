#include "core/io/import/context.h"
#include "core/io/import/encodings/text_decoder.h"
#include "core/io/import/values/headings.h"

#include <QRegularExpression>
#include <uchardet.h>

#include <set>

namespace relaylab::detail {
namespace {

/// The share of two-byte characters that lie in the code page's block of everyday ones.
double everydayShare(QByteArrayView bytes, const std::function<bool(uchar, uchar)>& isEveryday) {
    int all = 0;
    int everyday = 0;
    for (qsizetype index = 0; index + 1 < bytes.size(); ++index) {
        if (const auto lead = static_cast<uchar>(bytes[index]); lead >= 0x80) {
            ++all;
            everyday += isEveryday(lead, static_cast<uchar>(bytes[++index])) ? 1 : 0;
        }
    }
    return 1.0 * everyday / std::max(1, all);
}

/// In a western text an accent stands among plain letters, and a degree sign beside a digit or a unit.
double westernShare(const QString& text) {
    static const QRegularExpression word(QStringLiteral(R"([^\s,;|"]*[^\x00-\x7f][^\s,;|"]*)"));
    static const QRegularExpression odd(QStringLiteral(
        R"([^\x00-\x7f\p{Ll}\p{Lu}°²³µ€–—‘’“”„·]|[^\x00-\x7f]{3}|[^\x00-\x7f].?[^\x00-\x7f].?[^\x00-\x7f])"));
    int all = 0;
    int western = 0;
    for (const QRegularExpressionMatch& match : word.globalMatch(text.left(4000))) {
        const QStringView found = match.capturedView();
        const auto plain =
            std::ranges::count_if(found, [](QChar character) { return character.unicode() < 0x80; });
        ++all;
        western += plain * 2 > found.size() && !odd.match(found).hasMatch() ? 1 : 0;
    }
    return 1.0 * western / std::max(1, all);
}

QString uchardetGuess(QByteArrayView bytes) {
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.data(), static_cast<std::size_t>(bytes.size()));
    uchardet_data_end(detector.get());
    return QString::fromLatin1(uchardet_get_charset(detector.get())).toUpper();
}

/// The name by which Qt knows the encoding, or the wider one that Windows writes in its place.
QString decoderFor(const QString& vote) {
    static const std::map<QString, QString> names{
        {"UHC", "windows-949"},          {"EUC-KR", "windows-949"},
        {"SHIFT_JIS", "Shift_JIS"},      {"BIG5", "Big5"},
        {"ISO-8859-1", "windows-1252"},  {"ISO-8859-9", "windows-1254"},
        {"MAC-CYRILLIC", "windows-1251"}};
    return names.contains(vote) ? names.at(vote) : QString(vote).replace(u"WINDOWS"_qs, u"windows"_qs);
}

/// Whether the accented letters are those of one language. In a wrong code page they rarely are.
bool isOneLatinAlphabet(const QString& text) {
    static const QStringList alphabets{"äöüßé",
                                       "àâçéèêëîïôûùüÿœæ",
                                       "áéíóúñüçàèòïºª",
                                       "áàâãçéêíóôõúüºª",
                                       "àèéìòù",
                                       "æøåäöé",
                                       "áéíóúýþðæö",
                                       "äöõüšž",
                                       "ąćęłńóśźż",
                                       "áčďéěíňóřšťúůýž",
                                       "áäčďéíĺľňóôŕšťúýž",
                                       "áéíóöőúüű",
                                       "ăâîşţșț",
                                       "čćđšž",
                                       "çğıi̇öşüâî",
                                       "ąčęėįšųūž",
                                       "āčēģīķļņšūž"};
    const QString lower = text.toLower();
    return std::ranges::any_of(alphabets, [&](const QString& alphabet) {
        return std::ranges::all_of(lower, [&](QChar character) {
            return character.unicode() < 0x80 || alphabet.contains(character) ||
                   QStringView(u"°€–—‘’“”„·«»\u00a0").contains(character);
        });
    });
}

/// Whether the words beyond ASCII could be a language's. Another code page gives symbols and jumbled
/// capitals.
bool isNatural(const QString& text) {
    static const QRegularExpression word(QStringLiteral(R"([^\x00-\x40\x5b-\x60\x7b-\x7f«»№°–—\x{a0}]+)"));
    static const QRegularExpression ascii(QStringLiteral("^[A-Za-z]+$"));
    static const QRegularExpression natural(QStringLiteral(
        R"(^(?:(?=[\p{Cyrillic}\p{Greek}]+$)(?:\p{Lu}?\p{Ll}+|\p{Lu}+)|[\p{Hangul}A-Za-z]+|[\p{Han}\x{3000}-\x{30ff}\x{ff01}-\x{ff5e}A-Za-z]+)$)"));
    int all = 0;
    int good = 0;
    for (const QRegularExpressionMatch& match : word.globalMatch(text)) {
        if (!match.captured().contains(ascii)) {
            ++all;
            good += match.captured().contains(natural) ? 1 : 0;
        }
    }
    return (all > 0 && good >= 0.85 * all) || (isOneLatinAlphabet(text) && westernShare(text) > 0);
}

/// uchardet is often wrong on short files, and our own tests cover only three code pages, so each checks the
/// other.
class CodePageGuess {
    Q_DECLARE_TR_FUNCTIONS(CodePageGuess)

public:
    CodePageGuess(const QByteArray& bytes, const ImportContext& context)
        : bytes_(bytes), context_(context),
          firstHigh_(std::ranges::find_if(bytes, [](char byte) { return static_cast<uchar>(byte) >= 0x80; }) -
                     bytes.begin()),
          sample_(wholeLines(bytes.mid(bytes.lastIndexOf('\n', firstHigh_) + 1))),
          vote_(decoderFor(uchardetGuess(sample_))) {}

    [[nodiscard]] QString decide() const {
        if (QString proven = byHeadings(); !proven.isEmpty()) {
            return proven;
        }
        const QString ours = byEverydayCharacters();
        const bool isVoteSound = textIn(vote_) && isNatural(*textIn(vote_)) && decodeAs(vote_, bytes_);
        if (ours.isEmpty()) {
            return isVoteSound && isVoteWellFounded() ? vote_ : ask({vote_});
        }
        const QString text = textIn(ours).value_or(QString());
        const bool isContested = isVoteSound && textIn(vote_) != text;
        if (ours == u"windows-1252") {
            if (isOneLatinAlphabet(text)) {
                return isContested ? ask({ours, vote_}) : ours;
            }
            // A list of many countries' names fits no one alphabet, but neither does it in another code page.
            const QString other = otherLatinPage();
            return isContested ? vote_ : other.isEmpty() ? ours : ask({other, ours});
        }
        if (isContested) {
            return isSurelyKorean() ? vote_ : ask({vote_, ours});
        }
        return isSurelyKorean() ? ask({"windows-949", ours}) : ours;
    }

private:
    static QByteArray wholeLines(const QByteArray& bytes) {
        constexpr qsizetype mostBytes = 20000;
        const qsizetype end = bytes.lastIndexOf('\n', std::min(mostBytes, bytes.size() - 1));
        return bytes.size() <= mostBytes || end < 0 ? bytes : bytes.left(end);
    }

    [[nodiscard]] std::optional<QString> textIn(const QString& encoding) const {
        return decodeAs(encoding, sample_);
    }

    /// The one encoding in which the rows without numbers hold the most known headings.
    [[nodiscard]] QString byHeadings() const {
        static const QRegularExpression dataRow(QStringLiteral(R"(^.*\d[.,:]\d.*$)"),
                                                QRegularExpression::MultilineOption);
        std::map<int, QStringList> byCount;
        for (const QString name : {"GB18030", "Big5", "Shift_JIS", "EUC-JP", "windows-949", "windows-1251",
                                   "KOI8-R", "windows-1252"}) {
            if (const auto text = textIn(name)) {
                byCount[foreignHeadingsIn(text->left(4000).remove(dataRow))] << name;
            }
        }
        const bool isClear =
            !byCount.empty() && byCount.rbegin()->first > 0 && byCount.rbegin()->second.size() == 1;
        const QString name = isClear ? byCount.rbegin()->second.front() : QString();
        // The Latin code pages share the letters of "Länge".
        return name != u"windows-1252" || otherLatinPage().isEmpty() ||
                       isOneLatinAlphabet(textIn(name).value())
                   ? name
                   : QString();
    }

    [[nodiscard]] QString byEverydayCharacters() const {
        const auto isEverydayGbk = [](uchar lead, uchar trail) {
            return trail >= 0xa1 && ((lead >= 0xb0 && lead <= 0xd7) || lead == 0xa1 || lead == 0xa3);
        };
        const auto isEverydayBig5 = [](uchar lead, uchar /*trail*/) {
            return (lead >= 0xa4 && lead <= 0xc6) || lead == 0xa1;
        };
        std::vector<std::pair<double, QString>> scores;
        for (const auto& [name, share] :
             {std::pair{u"GB18030"_qs, everydayShare(sample_, isEverydayGbk)},
              {u"Big5"_qs, everydayShare(sample_, isEverydayBig5)},
              {u"windows-1252"_qs, 1.3 * westernShare(textIn("windows-1252").value_or(QString()))}}) {
            if (decodeAs(name, bytes_)) {
                const bool hasVote = vote_ == name || (vote_ == u"ISO-8859-15" && name == u"windows-1252");
                scores.emplace_back(share + (hasVote ? 0.15 : 0), name);
            }
        }
        std::ranges::sort(scores, std::greater<>());
        const bool isClear = !scores.empty() && scores[0].first >= 0.6 &&
                             (scores.size() == 1 || scores[0].first - scores[1].first >= 0.1);
        return isClear ? scores[0].second : QString();
    }

    /// Whether uchardet had enough bytes to judge. A few bytes look like text in nearly any code page.
    [[nodiscard]] bool isVoteWellFounded() const {
        constexpr int enoughBytes = 8;
        return std::ranges::count_if(sample_, [](char byte) { return static_cast<uchar>(byte) >= 0x80; }) >=
               enoughBytes;
    }

    /// Hangul uses only the first three fifths of the common Chinese range. Chinese text of this length would
    /// not stay within that part by chance.
    [[nodiscard]] bool isSurelyKorean() const {
        constexpr std::size_t enoughSyllables = 9;
        std::set<QChar> syllables;
        for (const QChar character : decodeAs("EUC-KR", sample_).value_or(QString())) {
            if (character.script() == QChar::Script_Han) {
                return false;
            }
            if (character.script() == QChar::Script_Hangul) {
                syllables.insert(character);
            }
        }
        return syllables.size() >= enoughSyllables && everydayShare(sample_, [](uchar lead, uchar trail) {
                                                          return lead >= 0xb0 && lead <= 0xc8 &&
                                                                 trail >= 0xa1;
                                                      }) > 0.9;
    }

    [[nodiscard]] QString otherLatinPage() const {
        for (const char* name : {"windows-1250", "ISO-8859-2", "windows-1254", "windows-1257"}) {
            if (const auto text = textIn(name);
                text && text != textIn("windows-1252") && isOneLatinAlphabet(*text)) {
                return name;
            }
        }
        return {};
    }

    /// Shows the first doubtful word in each of the likely encodings.
    [[noreturn]] QString ask(QStringList likely) const {
        static const QRegularExpression foreignCell(
            QStringLiteral(R"([^,;\t\r\n"]*[^\x00-\x7f][^,;\t\r\n"]*)"));
        likely << otherLatinPage() << "GB18030"
               << "Big5"
               << "windows-1252";
        likely.removeDuplicates();
        QStringList readings;
        for (const QString& name : likely) {
            if (const auto text = name.isEmpty() ? std::nullopt : textIn(name)) {
                readings << QStringLiteral("%1 (%2)").arg(name,
                                                          listText({foreignCell.match(*text).captured()}));
            }
        }
        context_.ask("encoding",
                     tr("row %1 is not UTF-8, and its encoding is not clear. Choose one, such as %2.")
                         .arg(QString::number(bytes_.left(firstHigh_).count('\n') + 1),
                              readings.mid(0, 3).join(QLatin1String(", "))));
    }

    const QByteArray& bytes_;
    const ImportContext& context_;
    qsizetype firstHigh_;
    QByteArray sample_;
    QString vote_;
};

} // namespace

QString legacyEncodingOf(const QByteArray& bytes, const ImportContext& context) {
    return CodePageGuess(bytes, context).decide();
}

} // namespace relaylab::detail
