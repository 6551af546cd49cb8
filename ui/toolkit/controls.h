#pragma once

#include "ui/toolkit/glyphs.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QToolButton>

#include <functional>

/// Small controls, made the same way everywhere. A `role` is a name in resources/style.qss.
namespace relaylab::ui {

/// Plain text, so that a user's "<b>" shows as typed.
QLabel* makeLabel(const QString& text = {}, const char* role = "");
/// A plain label that wraps.
QLabel* makeParagraph(const QString& text = {}, const char* role = "");

/// `name` is the object name, by which tests find a control.
QPushButton* makeButton(const char* name, const QString& text, const std::function<void()>& onClick);
QToolButton* makeIconButton(const char* name, Glyph glyph, const QString& description,
                            const std::function<void()>& onClick);
/// `onChosen` is called when the user chooses an entry, but not when the program sets one.
QComboBox* makeChoice(const char* name, const QString& description, const QStringList& entries,
                      const std::function<void(int)>& onChosen);
/// A button that opens `menu`, and owns it unless it has a parent.
QToolButton* makeMenuButton(const char* name, const QString& text, QMenu* menu);

/// A row without margins. A null entry is a stretchable space.
QHBoxLayout* makeRow(std::initializer_list<QWidget*> widgets);
QVBoxLayout* makeColumn(QWidget* parent, int margin = 0);

/// Scrolls vertically when `content` is taller than the room it gets.
QScrollArea* scrolling(QWidget* content = nullptr);

/// One line of plain text that ends in "…" where it does not fit, and never widens its window.
class ElidedLabel : public QLabel {
    Q_OBJECT

public:
    explicit ElidedLabel(const char* role = "");

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace relaylab::ui
