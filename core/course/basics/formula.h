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

/// Accepts any text. A bracket that is never closed ends where the text does.
Formula parseFormula(const QString& text);
/// As MathML, which browsers typeset themselves.
QString formulaToMathMl(const Formula& formula);

} // namespace relaylab
