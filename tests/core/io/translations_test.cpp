#include "core/io/files.h"
#include "tests/support/scenarios.h"

#include <QRegularExpression>
#include <QTest>
#include <QXmlStreamReader>

using namespace relaylab;
using namespace relaylab::test;

namespace {

/// Without %n, which a singular may spell out.
QStringList placeholdersOf(const QString& text) {
    static const QRegularExpression placeholder(R"(%L?(\d+))");
    QStringList numbers;
    for (const QRegularExpressionMatch& match : placeholder.globalMatch(text)) {
        numbers << match.captured(1);
    }
    numbers.sort();
    numbers.removeDuplicates();
    return numbers;
}

} // namespace

class TranslationsTest : public QObject {
    Q_OBJECT

private slots:
    void eachHasItsSourcesPlaceholders() {
        QStringList faults;
        int count = 0;
        for (const QString language : {"en", "zh_CN"}) {
            QXmlStreamReader reader(readFile(sourcePath("translations/relaylab_" + language + ".ts")));
            for (QString source; !reader.atEnd(); reader.readNext()) {
                if (reader.isStartElement() && reader.name() == u"source") {
                    source = reader.readElementText();
                } else if (reader.isStartElement() && reader.name() == u"translation") {
                    const QString text = reader.readElementText(QXmlStreamReader::IncludeChildElements);
                    faults << (placeholdersOf(text) == placeholdersOf(source) ? QStringList()
                                                                              : QStringList(text));
                    ++count;
                }
            }
            QVERIFY(!reader.hasError());
        }
        QVERIFY2(count > 1000, qPrintable(faults.join(u'\n')));
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join(u'\n')));
    }
};

QTEST_GUILESS_MAIN(TranslationsTest)
#include "translations_test.moc"
