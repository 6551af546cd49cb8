#include "ui/toolkit/controls.h"

#include "ui/toolkit/theme.h"

#include <QMenu>
#include <QPainter>
#include <QStyledItemDelegate>
#include <QWheelEvent>

namespace relaylab::ui {

QLabel* makeLabel(const QString& text, const char* role) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setProperty("role", role);
    return label;
}

QLabel* makeParagraph(const QString& text, const char* role) {
    QLabel* label = makeLabel(text, role);
    label->setWordWrap(true);
    label->setMinimumWidth(1);
    return label;
}

void setTextOrHide(QLabel* label, const QString& text) {
    label->setText(text);
    label->setHidden(text.isEmpty());
}

QPushButton* makeButton(const char* name, const QString& text, const std::function<void()>& onClick,
                        const char* role) {
    auto* button = withName(name, new QPushButton(text));
    button->setProperty("role", role);
    button->setAutoDefault(false);
    button->setFocusPolicy(Qt::TabFocus);
    QObject::connect(button, &QPushButton::clicked, button, onClick);
    return button;
}

QToolButton* makeIconButton(const char* name, Glyph glyph, const QString& description,
                            const std::function<void()>& onClick) {
    auto* button = withName(name, new QToolButton);
    button->setProperty("role", "flat");
    button->setIcon(iconOf(glyph));
    button->setIconSize(QSize(theme().px(15), theme().px(15)));
    button->setToolTip(description);
    button->setAccessibleName(description);
    QObject::connect(button, &QToolButton::clicked, button, onClick);
    return button;
}

QComboBox* makeChoice(const char* name, const QString& description, const QStringList& entries,
                      const std::function<void(int)>& onChosen) {
    /// The wheel scrolls the panel behind a choice, unless the choice has been given the focus.
    class Choice : public QComboBox {
        void wheelEvent(QWheelEvent* event) override {
            if (hasFocus()) {
                QComboBox::wheelEvent(event);
            } else {
                event->ignore();
            }
        }
    };
    auto* choice = withName(name, new Choice);
    choice->setFocusPolicy(Qt::StrongFocus);
    choice->setItemDelegate(new QStyledItemDelegate(choice));
    choice->setMaxVisibleItems(16);
    choice->addItems(entries);
    choice->setToolTip(description);
    choice->setAccessibleName(description);
    QObject::connect(choice, &QComboBox::activated, choice, onChosen);
    return choice;
}

QToolButton* makeMenuButton(const char* name, const QString& text, QMenu* menu, const char* role) {
    auto* button = withName(name, new QToolButton);
    button->setProperty("role", role);
    button->setText(text + QStringLiteral(" ▾"));
    button->setAccessibleName(text);
    button->setMenu(menu);
    if (menu->parent() == nullptr) {
        menu->setParent(button, menu->windowFlags());
    }
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

QHBoxLayout* makeRow(std::initializer_list<QWidget*> widgets, const QWidget* stretching) {
    auto* row = new QHBoxLayout;
    row->setContentsMargins({});
    row->setSpacing(theme().px(6));
    for (QWidget* widget : widgets) {
        if (widget != nullptr) {
            row->addWidget(widget, widget == stretching ? 1 : 0);
        } else {
            row->addStretch(1);
        }
    }
    return row;
}

QVBoxLayout* makeColumn(QWidget* parent, int margin, std::initializer_list<ColumnItem> items) {
    auto* column = new QVBoxLayout(parent);
    column->setContentsMargins(QMargins() + theme().px(margin));
    column->setSpacing(theme().px(5));
    for (const auto& [widget, layout, stretch] : items) {
        if (widget != nullptr) {
            column->addWidget(widget, stretch);
        } else {
            column->addLayout(layout, stretch);
        }
    }
    return column;
}

QScrollArea* scrolling(QWidget* content) {
    auto* area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFocusPolicy(Qt::NoFocus);
    return area;
}

ElidedLabel::ElidedLabel(const char* role) {
    setTextFormat(Qt::PlainText);
    setProperty("role", role);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.drawText(contentsRect(), static_cast<int>(alignment()),
                     fontMetrics().elidedText(text(), Qt::ElideRight, contentsRect().width()));
}

} // namespace relaylab::ui
