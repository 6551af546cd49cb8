#include "ui/inspect/breeding/gene_names.h"

#include "core/io/text.h"
#include "ui/common/wording.h"

#include <QRegularExpression>
#include <QSet>

namespace relaylab::ui {
namespace {

QStringList candidatesFor(const QString& name) {
    static const QRegularExpression numbered(QStringLiteral(R"(^\D{0,8}(\d{1,4})$)"));
    if (const QRegularExpressionMatch match = numbered.match(name); match.hasMatch()) {
        return {match.captured(1)};
    }
    QString letters = name;
    letters.removeIf([](QChar character) { return !character.isLetterOrNumber(); });
    QStringList codes;
    // One Chinese character is as wide as two letters, and says as much.
    const bool isWide = !letters.isEmpty() && letters.front().script() == QChar::Script_Han;
    for (qsizetype place = 0; place < letters.size(); ++place) {
        if (isWide || place > 0) {
            codes << (isWide ? QString(letters[place])
                             : QString(letters.front().toUpper()) + letters[place].toLower());
        }
    }
    return codes;
}

QStringList shortCodes(const QStringList& names) {
    QStringList codes(names.size());
    QSet<QString> taken;
    const auto offer = [&](int gene, const QString& code) {
        if (codes[gene].isEmpty() && !taken.contains(code)) {
            taken.insert(codes[gene] = code);
        }
    };
    for (int gene = 0; gene < names.size(); ++gene) {
        if (names[gene].toUtf8().size() <= 3) {
            offer(gene, names[gene]);
        }
    }
    int number = 0;
    for (int gene = 0; gene < names.size(); ++gene) {
        for (const QString& code : candidatesFor(names[gene])) {
            offer(gene, code);
        }
        while (codes[gene].isEmpty()) {
            offer(gene, QString::number(++number));
        }
    }
    return codes;
}

} // namespace

GeneNames geneNamesOf(const Problem& problem) {
    QStringList names;
    for (Gene gene = 0; gene < problem.geneCount(); ++gene) {
        names << oneLine(problem.nameOf(gene));
    }
    return {names, shortCodes(names), genesText(problem, {})};
}

} // namespace relaylab::ui
