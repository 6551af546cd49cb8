#include "ui/toolkit/form.h"

#include "core/io/text.h"
#include "ui/toolkit/format.h"
#include "ui/toolkit/theme.h"

#include <QCheckBox>
#include <QDialogButtonBox>

namespace relaylab::ui {

Form::Form() : grid_(new QGridLayout) {
    grid_->setHorizontalSpacing(theme().px(8));
    grid_->setVerticalSpacing(theme().px(4));
    grid_->setColumnMinimumWidth(1, theme().px(100));
    grid_->setColumnStretch(1, 2);
    grid_->setColumnStretch(2, 1);
    QVBoxLayout* column = makeColumn(this, 2);
    column->addLayout(grid_);
    column->addStretch();
}

void Form::addRow(const QString& label, QWidget* input, const QString& unit) {
    const int row = grid_->rowCount();
    input->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    grid_->addWidget(makeLabel(label), row, 0);
    // A choice has no unit, and its words need that room.
    if (qobject_cast<QComboBox*>(input) != nullptr) {
        grid_->addWidget(input, row, 1, 1, 2);
        return;
    }
    grid_->addWidget(input, row, 1);
    grid_->addWidget(makeLabel(unit, "muted"), row, 2);
}

void Form::addWide(QWidget* widget) {
    grid_->addWidget(widget, grid_->rowCount(), 0, 1, -1);
}

void Form::addHeading(const QString& text) {
    auto* heading = new ElidedLabel("heading");
    heading->setText(text);
    heading->setContentsMargins(0, grid_->count() > 0 ? theme().px(8) : 0, 0, 0);
    addWide(heading);
}

void Form::showLastRowWhen(const Get<bool>& condition) {
    onRefresh([this, condition, row = grid_->rowCount() - 1] {
        for (int column = 0; column < 3; ++column) {
            grid_->itemAtPosition(row, column)->widget()->setVisible(condition());
        }
    });
}

void Form::onRefresh(const std::function<void()>& update) {
    updates_.push_back(update);
    update();
}

Field* Form::addField(Field* field, const QString& unit, const Get<QString>& get) {
    addRow(field->accessibleName(), field, unit);
    connect(field, &Field::refused, this, &Form::refused);
    onRefresh([field, get] { field->display(get()); });
    return field;
}

Field* Form::addText(const char* name, const QString& label, const Get<QString>& get,
                     const Field::Take& take) {
    return addField(new Field(name, label, take), {}, get);
}

Field* Form::addNumber(const char* name, const QString& label, const QString& unit, Range range, double step,
                       const Get<double>& get, const Set<double>& set) {
    return addField(Field::forNumber(name, label, range, step, set), unit,
                    [get] { return plainNumber(get()); });
}

Field* Form::addTime(const char* name, const QString& label, const Get<Minute>& get,
                     const std::function<QString(Minute)>& take) {
    return addField(Field::forTime(name, label, take), tr("hh:mm"), [get] { return clockText(get()); });
}

QComboBox* Form::addChoice(const char* name, const QString& label, const QStringList& entries,
                           const Get<int>& get, const Set<int>& set) {
    QComboBox* choice = makeChoice(name, label, entries, set);
    addRow(label, choice);
    onRefresh([choice, get] { choice->setCurrentIndex(get()); });
    return choice;
}

QCheckBox* Form::addSwitch(const char* name, const QString& label, const Get<bool>& get,
                           const Set<bool>& set) {
    auto* box = new QCheckBox(label);
    box->setObjectName(name);
    connect(box, &QCheckBox::clicked, box, set);
    addWide(box);
    onRefresh([box, get] { box->setChecked(get()); });
    return box;
}

void Form::refresh() {
    for (const auto& update : updates_) {
        update();
    }
}

FormDialog::FormDialog(QWidget* parent, const QString& title)
    : QDialog(parent), form_(new Form), fault_(makeParagraph({}, "alert")) {
    setWindowTitle(title);
    setMinimumWidth(theme().px(380));
    fault_->setObjectName("fault");
    QVBoxLayout* column = makeColumn(this, 14);
    column->addWidget(form_);
    column->addWidget(fault_);
    fault_->hide();
    connect(form_, &Form::refused, this, [this](const QString& message) {
        fault_->setText(message);
        fault_->show();
    });
}

bool FormDialog::ask(const std::function<QString()>& check) {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setProperty("role", "primary");
    layout()->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [this, check] {
        if (!std::ranges::all_of(findChildren<Field*>(), &Field::commit)) {
            return;
        }
        const QString fault = check ? check() : QString();
        if (fault.isEmpty()) {
            accept();
        } else {
            emit form_->refused(fault);
        }
    });
    return exec() == Accepted;
}

} // namespace relaylab::ui
