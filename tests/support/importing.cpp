#include "tests/support/importing.h"

#include "core/io/file_error.h"
#include "tests/support/scenarios.h"

#include <QBuffer>
#include <QStringEncoder>
#include <quazip.h>
#include <quazipfile.h>

namespace relaylab::test {

Imported read(const QByteArray& bytes, const ImportOptions& options, ImportKind kind, Scenario base) {
    Imported result;
    try {
        result.scenario = importInto(std::move(base), kind, bytes, options, result.report);
    } catch (const FileError& error) {
        result.error = error.message();
    }
    return result;
}

Imported readInto(ImportKind kind, const QByteArray& bytes, const ImportOptions& options) {
    return read(bytes, options, kind, scenarioWith({{0, 0}, {6, 0}, {12, 0}}));
}

QByteArray encoded(const char* encoding, const QString& text) {
    return QStringEncoder(encoding)(text);
}

QByteArray workbookWith(const QByteArray& cells, const QByteArray& styles) {
    QBuffer buffer;
    QuaZip zip(&buffer);
    zip.open(QuaZip::mdCreate);
    for (const auto& [name, content] : std::map<QString, QByteArray>{
             {"xl/workbook.xml", R"(<workbook xmlns:r="r"><sheet name="Shops" r:id="a"/></workbook>)"},
             {"xl/_rels/workbook.xml.rels", R"(<r><Relationship Id="a" Target="s.xml"/></r>)"},
             {"xl/sharedStrings.xml", "<sst><si><r><t>Na</t></r><r><t>me</t></r><rPh><t>x</t></rPh></"
                                      "si><si><t>lon</t></si><si><t>lat</t></si></sst>"},
             {"xl/styles.xml", styles},
             {"xl/s.xml", "<worksheet>" + cells + "</worksheet>"}}) {
        QuaZipFile file(&zip);
        file.open(QIODevice::WriteOnly, QuaZipNewInfo(name));
        file.write(content);
    }
    zip.close();
    return buffer.data();
}

} // namespace relaylab::test
