#include "ui/toolkit/field.h"

#include "core/io/text.h"
#include "core/model/rounding.h"
#include "ui/toolkit/format.h"

#include <QKeyEvent>
#include <QStyle>
#include <QToolTip>

namespace relaylab::ui {
namespace {

std::optional<Minute> parseTime(const QString& text) {
    QString time = text.trimmed().replace(u'：', u':');
    return parseClock((time.contains(u':') ? time : time + ":00").toStdString());
}

} // namespace

Field::Field(const char* name, const QString& description, Take take) : take_(std::move(take)) {
    setObjectName(name);
    setAccessibleName(description);
}

Field* Field::forOptionalNumber(const char* name, const QString& description, Range range,
                                const std::function<void(std::optional<double>)>& take) {
    return new Field(name, description, [=](const QString& text) {
        const auto value = parseNumber(text);
        if (value ? !range.contains(*value) : !text.trimmed().isEmpty()) {
            return tr("it must be %1").arg(rangeText(range));
        }
        take(value);
        return QString();
    });
}

Field* Field::forNumber(const char* name, const QString& description, Range range, double step,
                        const std::function<void(double)>& take) {
    auto* field = new Field(name, description, [=](const QString& text) {
        const auto value = parseNumber(text);
        if (!value || !range.contains(*value)) {
            return tr("it must be %1").arg(rangeText(range));
        }
        take(*value);
        return QString();
    });
    field->stepped_ = [=](const QString& text, int direction) {
        const double next = rounded(parseNumber(text).value_or(0) + direction * step, 9);
        return range.contains(next) ? plainNumber(next) : text;
    };
    return field;
}

Field* Field::forTime(const char* name, const QString& description,
                      const std::function<QString(Minute)>& take) {
    auto* field = new Field(name, description, [=](const QString& text) {
        const auto time = parseTime(text);
        return time ? take(*time) : tr("it must be a time such as 08:30, or 26:00 for the next day");
    });
    field->stepped_ = [](const QString& text, int direction) {
        return clockText(std::clamp(parseTime(text).value_or(0) + 10 * direction, 0, latestClockTime));
    };
    return field;
}

void Field::display(const QString& value) {
    value_ = value;
    if (!isModified() && text() != value) {
        revert();
    }
}

bool Field::commit() {
    if (!isModified()) {
        return true;
    }
    setModified(false); // before `take_`, whose edit comes back through display()
    const QString entry = text();
    const QString cause = take_(entry);
    markInvalid(!cause.isEmpty());
    if (!cause.isEmpty()) {
        setModified(true);
        const QString message = tr("%1 is \"%2\": %3.").arg(accessibleName(), entry, cause);
        QToolTip::showText(mapToGlobal(rect().bottomLeft()), literalToolTip(message), this);
        emit refused(message);
    }
    return cause.isEmpty();
}

void Field::revert() {
    setText(value_);
    setCursorPosition(0);
    markInvalid(false);
}

void Field::markInvalid(bool invalid) {
    if (property("invalid").toBool() != invalid) {
        setProperty("invalid", invalid);
        style()->polish(this);
    }
}

bool Field::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = dynamic_cast<QKeyEvent*>(event);
        // With nothing typed, undo and redo belong to the scenario.
        if (!isModified() && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo))) {
            return false;
        }
        if (isModified() && key->key() == Qt::Key_Escape) {
            event->accept();
            return true;
        }
    }
    return QLineEdit::event(event);
}

void Field::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (key == Qt::Key_Escape && isModified()) {
        revert();
    } else if ((key == Qt::Key_Up || key == Qt::Key_Down) && stepped_) {
        setText(stepped_(text(), key == Qt::Key_Up ? 1 : -1));
        setModified(true);
        commit();
    } else if ((key != Qt::Key_Return && key != Qt::Key_Enter) || commit()) {
        QLineEdit::keyPressEvent(event);
    }
}

void Field::focusOutEvent(QFocusEvent* event) {
    QLineEdit::focusOutEvent(event);
    if (event->reason() != Qt::PopupFocusReason && !commit() && !window()->isModal()) {
        revert();
    }
}

void commitTyping(const QWidget& window) {
    if (auto* typing = qobject_cast<Field*>(window.focusWidget())) {
        typing->commit();
    }
}

bool pressButtonOnEnter(const QWidget& dialog, const QKeyEvent& event, QPushButton& usual) {
    if ((event.key() != Qt::Key_Return && event.key() != Qt::Key_Enter) ||
        qobject_cast<Field*>(dialog.focusWidget()) != nullptr) {
        return false;
    }
    auto* focused = qobject_cast<QPushButton*>(dialog.focusWidget());
    (focused != nullptr ? *focused : usual).click();
    return true;
}

} // namespace relaylab::ui
