#include "tests/window_support/driver.h"
#include "ui/shell/help/manual.h"

#include <QListWidget>
#include <QTextBrowser>

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

class HelpTest : public QObject {
    Q_OBJECT

private slots:
    void theGlossaryIsSearchedInEitherLanguage() {
        Driver ui("zh_CN");
        ui.key(Qt::Key_F1, Qt::ShiftModifier);
        const auto* page = ui.find<QTextBrowser>("helpPage");
        QVERIFY(page->toPlainText().contains("锦标赛"));
        Driver::type(*ui.find("helpSearch"), "chromosome");
        QVERIFY(page->toPlainText().contains("染色体"));
        QVERIFY(!page->toPlainText().contains("锦标赛"));
    }

    void aLinkLeadsToItsHeading() {
        Driver ui;
        ui.action("showManual")->trigger();
        auto* page = ui.find<QTextBrowser>("helpPage");
        emit page->anchorClicked(QUrl("inspect.md#the-breeding-table"));
        QCOMPARE(ui.find<QListWidget>("helpPages")->currentItem()->text(), "Inspect");
        QCOMPARE(page->textCursor().block().text(), "The breeding table");
        QVERIFY(page->viewport()->rect().contains(page->cursorRect().center()));
    }

    void aSearchOpensAPageThatHasTheWords() {
        Driver ui;
        ui.action("showManual")->trigger();
        Driver::type(*ui.find("helpSearch"), "grade book");
        QCOMPARE(ui.find<QTextBrowser>("helpPage")->textCursor().selectedText(), "grade book");
    }

    void everyPageIsListedAndEveryLinkLands() {
        for (const char* language : {"en", "zh_CN"}) {
            const Driver ui(language);
            QCOMPARE(std::ssize(manualPages()), QDir(sourcePath("docs")).entryList({"*.md"}).size() +
                                                    QDir(sourcePath(".")).entryList({"*.md"}).size() -
                                                    1); // the other README
            for (const auto& [path, title] : manualPages()) {
                for (const QRegularExpressionMatch& link :
                     QRegularExpression(R"(\]\(([\w/.]*\.md)?(?:#([^)]+))?\))")
                         .globalMatch(manualText(path))) {
                    QTextDocument target;
                    layOutManualPage(QUrl(u'/' + path).resolved(link.captured(1)).path().mid(1), target);
                    QVERIFY2(!link.hasCaptured(2) || headingAt(target, link.captured(2)).isValid(),
                             qPrintable(path + link.captured()));
                }
            }
        }
    }
};

QTEST_MAIN(HelpTest)
#include "help_test.moc"
