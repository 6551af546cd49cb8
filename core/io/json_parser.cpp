#include "core/io/json_parser.h"

#include "core/io/file_error.h"
#include "core/io/text.h"

#include <QRegularExpression>
#include <QStringDecoder>
#include <nlohmann/json.hpp>

#include <set>

namespace relaylab::detail {
namespace {

/// JSON starts with an ASCII character, so the zero bytes around it show the encoding when no mark does.
QStringConverter::Encoding encodingOf(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes)) {
        return *marked;
    }
    const auto isZero = [&](qsizetype index) { return index < bytes.size() && bytes[index] == '\0'; };
    if (isZero(0) && !isZero(1)) {
        return QStringConverter::Utf16BE;
    }
    return !isZero(0) && isZero(1) ? QStringConverter::Utf16LE : QStringConverter::Utf8;
}

/// "line 3, column 7" for the character that follows `before`.
QString placeAfter(QString before) {
    before.replace(QLatin1String("\r\n"), QLatin1String("\n")).replace(u'\r', u'\n');
    return FileError::tr("line %1, column %2")
        .arg(before.count(u'\n') + 1)
        .arg(before.size() - before.lastIndexOf(u'\n'));
}

QByteArray toUtf8(const QByteArray& bytes) {
    QStringDecoder decoder(encodingOf(bytes), QStringConverter::Flag::Stateless);
    const QString text = decoder(bytes);
    // The parser would take a zero byte for the end, and drop what follows.
    const qsizetype damage = text.indexOf(decoder.hasError() ? QChar::ReplacementCharacter : QChar::Null);
    if (decoder.hasError() || damage >= 0) {
        throw FileError(FileError::tr("%1: this is not UTF-8 or UTF-16 text. Save the file again as UTF-8.")
                            .arg(placeAfter(text.left(damage))));
    }
    if (text.trimmed().isEmpty()) {
        throw FileError(FileError::tr("the file is empty."));
    }
    return text.toUtf8();
}

/// A first pass that builds nothing, so that deep nesting is refused before it costs memory.
class StructureCheck : public nlohmann::json_sax<nlohmann::json> {
public:
    explicit StructureCheck(const QByteArray& text) : text_(text) {}

    bool null() override { return beginValue(); }
    bool boolean(bool /*value*/) override { return beginValue(); }
    bool number_integer(number_integer_t /*value*/) override { return beginValue(); }
    bool number_unsigned(number_unsigned_t /*value*/) override { return beginValue(); }
    bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return beginValue(); }
    bool string(string_t& /*value*/) override { return beginValue(); }
    bool binary(binary_t& /*value*/) override { return beginValue(); }
    bool start_object(std::size_t /*size*/) override { return descend(false); }
    bool start_array(std::size_t /*size*/) override { return descend(true); }
    bool end_object() override { return ascend(); }
    bool end_array() override { return ascend(); }

    bool key(string_t& name) override {
        levels_.back().key = name;
        if (!levels_.back().keys.insert(name).second) {
            throw FileError(FileError::tr("%1: this key appears twice in one object.").arg(path()));
        }
        return true;
    }

    bool parse_error(std::size_t position, const std::string& /*token*/,
                     const nlohmann::json::exception& error) override {
        static const QRegularExpression preamble(
            QStringLiteral(R"(^\[.*?\] (parse error.*?: )?(syntax error while parsing .*? - )?)"));
        const QString cause = oneLine(error.what()).remove(preamble).left(160);
        const QString before = QString::fromUtf8(text_.left(static_cast<qsizetype>(position) - 1));
        throw FileError(FileError::tr("%1: this is not valid JSON (%2).").arg(placeAfter(before), cause));
    }

private:
    struct Level {
        bool isList = false;
        int index = -1;
        std::string key;
        std::set<std::string> keys;
    };

    bool beginValue() {
        if (++values_ > mostJsonValues) {
            throw FileError(
                FileError::tr("the file is too large. The limit is %1 values.").arg(mostJsonValues));
        }
        if (!levels_.empty()) {
            ++levels_.back().index;
        }
        return true;
    }

    bool descend(bool isList) {
        beginValue();
        if (std::ssize(levels_) >= deepestNesting) {
            throw FileError(FileError::tr("%1: the nesting is too deep. The limit is %2 levels.")
                                .arg(path(), QString::number(deepestNesting)));
        }
        levels_.push_back({.isList = isList});
        return true;
    }

    bool ascend() {
        levels_.pop_back();
        return true;
    }

    [[nodiscard]] QString path() const {
        QString result;
        for (const Level& level : levels_) {
            result += level.isList ? QStringLiteral("[%1]").arg(level.index)
                                   : (result.isEmpty() ? "" : ".") + oneLine(level.key).left(40);
        }
        return result;
    }

    const QByteArray& text_;
    std::vector<Level> levels_;
    int values_ = 0;
};

} // namespace

nlohmann::json parseJson(const QByteArray& bytes) {
    const QByteArray text = toUtf8(bytes);
    StructureCheck check(text);
    nlohmann::json::sax_parse(text.begin(), text.end(), &check);
    return nlohmann::json::parse(text.begin(), text.end());
}

} // namespace relaylab::detail
