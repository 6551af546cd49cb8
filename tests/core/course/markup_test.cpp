#include "core/course/basics/formula.h"
#include "core/course/basics/markup.h"
#include "core/planners/random.h"

#include <QTest>

using namespace relaylab;

class MarkupTest : public QObject {
    Q_OBJECT

private slots:
    void marksBecomeHtml_data() {
        QTest::addColumn<QString>("markup");
        QTest::addColumn<QString>("html");
        QTest::newRow("bold") << "a **b** c"
                              << "<p>a <b>b</b> c</p>";
        QTest::newRow("bold in Chinese") << "叫作**“基因”**。"
                                         << "<p>叫作<b>“基因”</b>。</p>";
        QTest::newRow("bold left open") << "**a\nb"
                                        << "<p><b>a</b></p><p>b</p>";
        QTest::newRow("lists") << "- a\n- b\n1. c"
                               << "<ul><li>a</li><li>b</li></ul><ol><li>c</li></ol>";
        QTest::newRow("tags") << "<script>&"
                              << "<p>&lt;script&gt;&amp;</p>";
        QTest::newRow("escapes") << R"(\*\*a)"
                                 << "<p>**a</p>";
        QTest::newRow("code") << "a\n```python\nif a < b:\n    c **= d[0](e)\n```\nb"
                              << "<p>a</p><pre>if a &lt; b:\n    c **= d[0](e)</pre><p>b</p>";
        QTest::newRow("code left open") << "```\n- a"
                                        << "<pre>- a</pre>";
        QTest::newRow("table")
            << "| a |\n| b |"
            << R"(<table><tr><th align="left">a</th></tr><tr><td align="left">b</td></tr></table>)";
    }

    void marksBecomeHtml() {
        QFETCH(const QString, markup);
        QTEST(markupToHtml(markup), "html");
    }

    void aPictureIsOnlyEverNamed() {
        QCOMPARE(picturesIn("![a](one) \\![b](two)"), QStringList{"one"});
        QCOMPARE(markupToHtml("![<a>](/etc/hosts)"), "<p>&lt;a&gt;</p>");
    }

    void anyTextCanBeQuoted() {
        Random random(1, "markup");
        const QStringList pieces{"*",  "**", "|",   "\\", "- ", "1. ", "![",
                                 "](", ")",  "<b>", "&",  "x",  "{",   "```"};
        for (int round = 0; round < 2000; ++round) {
            QString text;
            for (int count = random.between(1, 6); count > 0; --count) {
                text += pieces[random.below(static_cast<int>(pieces.size()))];
            }
            QCOMPARE(markupToHtml(literalMarkup(text)), "<p>" + text.trimmed().toHtmlEscaped() + "</p>");
        }
    }

    void formulasNest() {
        const Formula formula = parseFormula("CH = [a | b^[2]] c");
        QCOMPARE(formula.size(), 3U);
        QCOMPARE(formula[1].kind, FormulaPart::Kind::Fraction);
        QCOMPARE(formula[1].lower.back().kind, FormulaPart::Kind::Power);
        const QString mathMl = formulaToMathMl(parseFormula("[<a> | b]"));
        QVERIFY(mathMl.contains("<mfrac>"));
        QVERIFY(mathMl.contains("&lt;a&gt;"));
    }

    void endlessBracketsEndToo() { QVERIFY(!formulaToMathMl(parseFormula(QString(100000, u'['))).isEmpty()); }
};

QTEST_GUILESS_MAIN(MarkupTest)
#include "markup_test.moc"
