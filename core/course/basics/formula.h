#pragma once

#include <QString>

#include <vector>

namespace relaylab {

/// A piece of a formula. In a lesson, "[a | b]" is a fraction and "^[a]" a power.
struct FormulaPart {
    enum class Kind { Words, Fraction, Power };

    Kind kind = Kind::Words;
    QString words;
    std::vector<FormulaPart> upper;
    std::vector<FormulaPart> lower;
};

using Formula = std::vector<FormulaPart>;

/// Takes any text: a bracket that is never closed ends with it.
Formula parseFormula(const QString& text);
/// As MathML, which browsers typeset themselves.
QString formulaToMathMl(const Formula& formula);

} // namespace relaylab
