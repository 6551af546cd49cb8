#pragma once

#include "core/course/basics/formula.h"
#include "ui/toolkit/drawing.h"

namespace relaylab::ui {

/// A typeset formula. Where it is too wide it gets smaller, and then breaks where it has four spaces.
class FormulaView : public Drawing {
    Q_OBJECT

public:
    FormulaView();

    /// It hides itself for an empty text.
    void setFormula(const QString& text);
    [[nodiscard]] const QString& formula() const { return text_; }
    [[nodiscard]] int heightForWidth(int width) const override;

private:
    void paint(QPainter& painter, QSizeF size) const override;

    QString text_;
};

} // namespace relaylab::ui
