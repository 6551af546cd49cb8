#pragma once

#include "core/model/limits.h"

#include <QLineEdit>
#include <QPushButton>

#include <functional>

namespace relaylab::ui {

/// A line of input that commits on Enter or when it loses the focus. A refused entry stays, marked, with its
/// cause in a tooltip; Escape brings the old value back.
class Field : public QLineEdit {
    Q_OBJECT

public:
    /// Accepts the entry and returns an empty string, or refuses it and returns the cause.
    using Take = std::function<QString(const QString&)>;

    Field(const char* name, const QString& description, Take take);

    /// Up and Down change a number by `step`.
    static Field* forNumber(const char* name, const QString& description, Range range, double step,
                            const std::function<void(double)>& take);
    /// A field for a number that may also be left empty.
    static Field* forOptionalNumber(const char* name, const QString& description, Range range,
                                    const std::function<void(std::optional<double>)>& take);
    /// A field for a time, which `take` may also refuse. Up and Down change it by ten minutes.
    static Field* forTime(const char* name, const QString& description,
                          const std::function<QString(Minute)>& take);

    /// Shows a value, unless the user is typing in the field.
    void display(const QString& value);
    /// Returns false if the entry was refused.
    bool commit();

signals:
    void refused(const QString& message);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    void revert();
    void markInvalid(bool invalid);

    Take take_;
    std::function<QString(const QString&, int)> stepped_;
    QString value_;
};

/// Commits a value that is still being typed. It is part of the user's work, so call this before anything
/// that reads the work or removes the field.
void commitTyping(const QWidget& window);

/// For a dialog with a preview, where Enter in a field only shows what the value does. Elsewhere it presses
/// the button with the focus, or else `usual`. False if it pressed none.
bool pressButtonOnEnter(const QWidget& dialog, const QKeyEvent& event, QPushButton& usual);

} // namespace relaylab::ui
