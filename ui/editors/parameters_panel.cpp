#include "ui/editors/parameters_panel.h"

#include "core/io/plan_text.h"
#include "core/io/text.h"
#include "ui/common/parameter_text.h"
#include "ui/common/wording.h"
#include "ui/toolkit/theme.h"

#include <QCheckBox>

namespace relaylab::ui {
namespace {

/// One step up or down from a divisor of 1440 means the next divisor.
int slotCountFrom(int entered, int present) {
    int count = entered;
    while (std::abs(entered - present) == 1 && minutesPerDay % count != 0) {
        count += entered - present;
    }
    return count;
}

} // namespace

ParametersPanel::ParametersPanel(const Parts& parts)
    : Panel(parts.planning), parts_(parts), form_(new Form),
      reading_(makeChoice("reading", tr("Sets the weather scale, the fitness and the most random genes"),
                          {tr("Our defaults"), tr("The paper as printed")}, [this](int index) {
                              edit([index](Scenario& edited) {
                                  edits::useReading(edited, static_cast<edits::Reading>(index));
                              });
                          })) {
    setObjectName("parameters");
    reading_->setMinimumWidth(theme().px(220));
    form_->grid().setColumnMinimumWidth(1, theme().px(90));
    form_->grid().setColumnStretch(1, 0);
    form_->grid().setColumnStretch(2, 0);
    form_->grid().setColumnStretch(3, 1);
    form_->grid().setColumnMinimumWidth(4, theme().px(26));
    form_->addHeading(tr("Genetic algorithm"));
    addFitness();
    addFields(gaFields(), &Scenario::ga);
    form_->addHeading(tr("Improvements of the memetic GA"));
    addSwitches();
    form_->addHeading(tr("Model"));
    addFields(parameterFields(), &Scenario::parameters);

    QPushButton* resetAll = makeButton("resetAll", tr("Reset all"), [this] {
        edit([](Scenario& edited) {
            setSlotsPerDay(edited, Parameters().slotsPerDay);
            edited.parameters = {};
            edited.ga = {};
        });
    });
    QVBoxLayout* column = makeColumn(this);
    column->addLayout(makeRow({reading_, nullptr, resetAll}));
    QLabel* warning = makeParagraph({}, "alert");
    warning->setObjectName("settingsWarning");
    column->addWidget(warning);
    form_->onRefresh([this, warning] {
        warning->setText(settingsWarning(scenario().ga));
        warning->setHidden(warning->text().isEmpty());
    });
    column->addWidget(scrolling(form_));
    connect(form_, &Form::refused, &parts.notices, &Notices::say);
    watch(parts.document, &Document::changed);
}

void ParametersPanel::edit(const Edit& change) {
    parts_.document.edit(tr("Change parameters"), change);
}

void ParametersPanel::annotate(const QString& source, const QString& toolTip,
                               const std::function<bool()>& isDefault, const Edit& reset) {
    QGridLayout& grid = form_->grid();
    const int row = grid.rowCount() - 1;
    auto* sourceLabel = new ElidedLabel("muted");
    sourceLabel->setText(source);
    grid.addWidget(sourceLabel, row, 3);
    for (int column = 0; column <= 3; ++column) {
        grid.itemAtPosition(row, column)->widget()->setToolTip(literalToolTip(toolTip));
    }
    QWidget* input = grid.itemAtPosition(row, 1)->widget();
    QToolButton* button =
        makeIconButton(qPrintable("reset:" + input->objectName()), Glyph::Reset,
                       tr("Reset %1").arg(input->accessibleName()), [this, reset] { edit(reset); });
    grid.addWidget(button, row, 4);
    form_->onRefresh([button, isDefault] { button->setVisible(!isDefault()); });
}

template <class Owner>
void ParametersPanel::addFields(std::span<const NumberField<Owner>> fields, Owner Scenario::*owner) {
    for (const NumberField<Owner>& field : fields) {
        const ParameterText text = parameterText(field.key);
        const bool isSlotCount = field.key == "slots_per_day";
        const auto setTo = [=](double value) -> Edit {
            return [=](Scenario& edited) {
                if (isSlotCount) {
                    setSlotsPerDay(edited, static_cast<int>(value));
                } else {
                    field.set(edited.*owner, value);
                }
            };
        };
        const auto get = [=, this] { return field.get(scenario().*owner); };
        Field* input = Field::forNumber(
            std::string(field.key).c_str(), text.name, field.range, text.step, [=, this](double entered) {
                const double value =
                    isSlotCount ? slotCountFrom(static_cast<int>(entered), static_cast<int>(get())) : entered;
                if (isSlotCount && minutesPerDay % static_cast<int>(value) != 0) {
                    parts_.notices.say(
                        ParametersPanel::tr(
                            "%1 slots do not divide the 1440 minutes of a day. Try 24, 48 or 96.")
                            .arg(value));
                } else {
                    edit(setTo(value));
                }
                invalidate();
            });
        form_->addField(input, text.unit, [get] { return plainNumber(get()); });
        const double usual = field.get(Owner());
        annotate(
            text.source,
            ParametersPanel::tr("%1 (%2)\n%3\nIt is %4, and by default %5.")
                .arg(text.name, text.source, text.explanation, rangeText(field.range), plainNumber(usual)),
            [get, usual] { return get() == usual; }, setTo(usual));
    }
}

void ParametersPanel::addFitness() {
    const auto setTo = [](Fitness fitness) -> Edit {
        return [fitness](Scenario& edited) { edited.ga.fitness = fitness; };
    };
    form_->addChoice(
        "fitness", tr("Fitness"),
        {fitnessText(Fitness::Text), fitnessText(Fitness::Printed), fitnessText(Fitness::Cost)},
        [this] { return static_cast<int>(scenario().ga.fitness); },
        [this, setTo](int index) { edit(setTo(static_cast<Fitness>(index))); });
    annotate(
        tr("Fit, Eq. 13"),
        tr("Of n legs, some are slow and some too far for a drone.\nAs described: (1 − slow/(n+1)) × (1 − "
           "far/(n+1)).\nAs printed: slow × far / n, which rewards bad legs.\nThe memetic GA always goes by "
           "cost."),
        [this] { return scenario().ga.fitness == GaSettings().fitness; }, setTo(GaSettings().fitness));
}

void ParametersPanel::addSwitches() {
    for (const SwitchField& field : gaSwitches()) {
        const ParameterText text = parameterText(field.key);
        form_
            ->addSwitch(
                std::string(field.key).c_str(), text.name,
                [this, field] { return scenario().ga.*field.member; },
                [this, field](bool isOn) { edit([&](Scenario& edited) { edited.ga.*field.member = isOn; }); })
            ->setToolTip(literalToolTip(text.explanation));
    }
}

void ParametersPanel::refresh() {
    const int fromOurs = edits::changesFrom(edits::Reading::Ours, scenario());
    const int fromPrinted = edits::changesFrom(edits::Reading::AsPrinted, scenario());
    const int changes = std::min(fromOurs, fromPrinted);
    const int nearer = fromOurs == changes ? 0 : 1;
    reading_->setPlaceholderText(nearer == 0 ? tr("Custom: %n change(s)", nullptr, changes)
                                             : tr("As printed, with %n change(s)", nullptr, changes));
    reading_->setCurrentIndex(changes == 0 ? nearer : -1);
    form_->refresh();
}

} // namespace relaylab::ui
