#pragma once

#include "ui/toolkit/controls.h"
#include "ui/toolkit/field.h"

#include <QDialog>
#include <QGridLayout>

class QCheckBox;

namespace relaylab::ui {

/// Rows of label, input and unit. Each input knows how to read its value, so one call brings all up to date.
class Form : public QWidget {
    Q_OBJECT

public:
    template <class Value>
    using Get = std::function<Value()>;
    template <class Value>
    using Set = std::function<void(Value)>;

    Form();

    /// For rows that need more than the calls below give.
    [[nodiscard]] QGridLayout& grid() const { return *grid_; }
    void addRow(const QString& label, QWidget* input, const QString& unit = {});
    void addWide(QWidget* widget);
    void addHeading(const QString& text);
    /// Shows the last row only while `condition` holds. That row must have a label, an input and a unit.
    void showLastRowWhen(const Get<bool>& condition);
    void onRefresh(const std::function<void()>& update);

    Field* addField(Field* field, const QString& unit, const Get<QString>& get);
    Field* addText(const char* name, const QString& label, const Get<QString>& get, const Field::Take& take);
    Field* addNumber(const char* name, const QString& label, const QString& unit, Range range, double step,
                     const Get<double>& get, const Set<double>& set);
    /// Edits a variable that outlives the form.
    template <class Number>
    Field* addNumber(const char* name, const QString& label, const QString& unit, Range range, double step,
                     Number& value) {
        return addNumber(
            name, label, unit, range, step, [&value] { return static_cast<double>(value); },
            [&value](double entered) { value = static_cast<Number>(entered); });
    }
    Field* addTime(const char* name, const QString& label, const Get<Minute>& get,
                   const std::function<QString(Minute)>& take);
    QComboBox* addChoice(const char* name, const QString& label, const QStringList& entries,
                         const Get<int>& get, const Set<int>& set);
    QCheckBox* addSwitch(const char* name, const QString& label, const Get<bool>& get, const Set<bool>& set);

    void refresh();

signals:
    void refused(const QString& message);

private:
    QGridLayout* grid_;
    std::vector<std::function<void()>> updates_;
};

/// A form with OK and Cancel.
class FormDialog : public QDialog {
    Q_OBJECT

public:
    FormDialog(QWidget* parent, const QString& title);

    [[nodiscard]] Form& form() const { return *form_; }
    /// Stays open while a field is refused, or while `check` names a fault. False after Cancel.
    bool ask(const std::function<QString()>& check = {});

private:
    Form* form_;
    QLabel* fault_;
};

} // namespace relaylab::ui
