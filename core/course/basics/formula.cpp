#include "core/course/basics/formula.h"

namespace relaylab {
namespace {

constexpr int deepestBracket = 8;

Formula readParts(QStringView& rest, int depth) {
    Formula parts;
    while (!rest.isEmpty() && (depth == 0 || (rest.front() != u'|' && rest.front() != u']'))) {
        const bool isPower = rest.startsWith(u"^[");
        if ((isPower || rest.front() == u'[') && depth < deepestBracket) {
            rest = rest.mid(isPower ? 2 : 1);
            FormulaPart part{isPower ? FormulaPart::Kind::Power : FormulaPart::Kind::Fraction};
            part.upper = readParts(rest, depth + 1);
            if (!isPower && rest.startsWith(u'|')) {
                rest = rest.mid(1);
                part.lower = readParts(rest, depth + 1);
            }
            rest = rest.mid(rest.startsWith(u']') ? 1 : 0);
            parts.push_back(std::move(part));
            continue;
        }
        if (parts.empty() || parts.back().kind != FormulaPart::Kind::Words) {
            parts.emplace_back();
        }
        rest = rest.mid(rest.front() == u'\\' && rest.size() > 1 ? 1 : 0);
        parts.back().words += rest.front();
        rest = rest.mid(1);
    }
    return parts;
}

QString mathRow(const Formula& formula) {
    QString row;
    for (const FormulaPart& part : formula) {
        if (part.kind == FormulaPart::Kind::Fraction) {
            row += "<mfrac>" + mathRow(part.upper) + mathRow(part.lower) + "</mfrac>";
        } else if (part.kind == FormulaPart::Kind::Power) {
            row += "<msup><mrow></mrow>" + mathRow(part.upper) + "</msup>";
        } else {
            row += "<mtext>" + part.words.toHtmlEscaped().replace(u' ', QChar::Nbsp) + "</mtext>";
        }
    }
    return "<mrow>" + row + "</mrow>";
}

} // namespace

Formula parseFormula(const QString& text) {
    QStringView rest(text);
    return readParts(rest, 0);
}

QString formulaToMathMl(const Formula& formula) {
    return "<math display=\"block\">" + mathRow(formula) + "</math>";
}

} // namespace relaylab
