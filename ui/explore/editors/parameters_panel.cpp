#include "ui/explore/editors/parameters_panel.h"

#include "core/io/plan_text.h"
#include "core/io/text.h"
#include "ui/common/parameter_text.h"
#include "ui/common/setting_input.h"
#include "ui/common/wording.h"
#include "ui/toolkit/theme.h"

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

QString numberTip(const ParameterText& text, const Range& range, double usual) {
    return ParametersPanel::tr("%1 (%2)\n%3\nIt is %4, and by default %5.")
        .arg(text.name, text.source, text.explanation, rangeText(range), plainNumber(usual));
}

} // namespace

ParametersPanel::ParametersPanel(const Parts& parts)
    : Panel(parts.planning), parts_(parts), form_(new Form),
      reading_(makeChoice("reading", tr("Sets the weather scale, the fitness and the most random genes"),
                          {tr("Our defaults"), tr("Our copy of the paper")}, [this](int index) {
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
    addSettings([](const Setting& setting) { return setting.kind == Setting::Kind::Choice; });
    addSettings([](const Setting& setting) {
        return setting.kind == Setting::Kind::Number && entryOf(Planner::Paper).reads(setting.key);
    });
    form_->addHeading(tr("Improvements of the memetic GA"));
    addSettings([](const Setting& setting) { return setting.kind == Setting::Kind::Switch; });
    for (const PlannerEntry& entry : plannerTable()) {
        if (!entry.ownSettings.empty()) {
            form_->addHeading(plannerText(entry.planner));
            addSettings([&](const Setting& setting) {
                return std::ranges::count(entry.ownSettings, setting.key, &OwnSetting::key) > 0;
            });
        }
    }
    form_->addHeading(tr("Model"));
    addModel();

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

void ParametersPanel::addModel() {
    for (const auto& field : parameterFields()) {
        const ParameterText text = parameterText(field.key);
        const bool isSlotCount = field.key == "slots_per_day";
        const auto setTo = [=](double value) -> Edit {
            return [=](Scenario& edited) {
                if (isSlotCount) {
                    setSlotsPerDay(edited, static_cast<int>(value));
                } else {
                    field.set(edited.parameters, value);
                }
            };
        };
        const auto get = [=, this] { return field.get(scenario().parameters); };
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
        const double usual = field.get(Parameters());
        annotate(
            text.source, numberTip(text, field.range, usual), [get, usual] { return get() == usual; },
            setTo(usual));
    }
}

void ParametersPanel::addSettings(const std::function<bool(const Setting&)>& isWanted) {
    for (const Setting& setting : allSettings()) {
        if (!isWanted(setting)) {
            continue;
        }
        const auto setTo = [&setting](double value) -> Edit {
            return [&setting, value](Scenario& edited) { setting.set(edited.ga, value); };
        };
        addSetting(
            *form_, setting, [this, &setting] { return setting.get(scenario().ga); },
            [this, setTo](double value) { edit(setTo(value)); });
        if (setting.kind != Setting::Kind::Switch) {
            const ParameterText text = parameterText(setting.key);
            annotate(
                text.source,
                setting.kind == Setting::Kind::Number ? numberTip(text, setting.range, setting.get({}))
                                                      : text.explanation,
                [this, &setting] { return setting.isUsualIn(scenario().ga); }, setTo(setting.get({})));
        }
    }
}

void ParametersPanel::refresh() {
    const int fromOurs = edits::changesFrom(edits::Reading::Ours, scenario());
    const int fromPrinted = edits::changesFrom(edits::Reading::AsPrinted, scenario());
    const int changes = std::min(fromOurs, fromPrinted);
    const int nearer = fromOurs == changes ? 0 : 1;
    reading_->setPlaceholderText(nearer == 0 ? tr("Custom: %n change(s)", nullptr, changes)
                                             : tr("Our copy, with %n change(s)", nullptr, changes));
    reading_->setCurrentIndex(changes == 0 ? nearer : -1);
    form_->refresh();
}

} // namespace relaylab::ui
