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

/// Sets the object name, by which tests find a control.
template <class Widget>
Widget* withName(const char* name, Widget* widget) {
    widget->setObjectName(name);
    return widget;
}

/// A line or a box of text, which shows `hint` while it is empty.
template <class Edit>
Edit* makeInput(const char* name, const QString& hint) {
    auto* edit = withName(name, new Edit);
    edit->setAccessibleName(hint);
    edit->setPlaceholderText(hint);
    return edit;
}

/// Plain text, so that a user's "<b>" shows as typed.
QLabel* makeLabel(const QString& text = {}, const char* role = "");
/// A plain label that wraps.
QLabel* makeParagraph(const QString& text = {}, const char* role = "");
/// An empty text hides the label.
void setTextOrHide(QLabel* label, const QString& text);

QPushButton* makeButton(const char* name, const QString& text, const std::function<void()>& onClick,
                        const char* role = "");
QToolButton* makeIconButton(const char* name, Glyph glyph, const QString& description,
                            const std::function<void()>& onClick);
/// `onChosen` is called when the user chooses an entry, but not when the program sets one.
QComboBox* makeChoice(const char* name, const QString& description, const QStringList& entries,
                      const std::function<void(int)>& onChosen);
/// A button that opens `menu`, and owns it unless it has a parent.
QToolButton* makeMenuButton(const char* name, const QString& text, QMenu* menu, const char* role = "");

/// A widget or a row, with its share of the spare height.
struct ColumnItem {
    ColumnItem(QWidget* shown, int share = 0) : widget(shown), stretch(share) {}
    ColumnItem(QLayout* shown, int share = 0) : layout(shown), stretch(share) {}

    QWidget* widget = nullptr;
    QLayout* layout = nullptr;
    int stretch;
};

/// A row without margins. The spare width goes to `stretching`, or to a null entry.
QHBoxLayout* makeRow(std::initializer_list<QWidget*> widgets, const QWidget* stretching = nullptr);
QVBoxLayout* makeColumn(QWidget* parent, int margin = 0, std::initializer_list<ColumnItem> items = {});

/// Scrolls vertically when `content` is taller than the room it gets. It takes neither the focus nor keys.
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
