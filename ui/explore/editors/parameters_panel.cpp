#include "ui/explore/editors/parameters_panel.h"

#include "ui/common/parameter_text.h"
#include "ui/common/setting_input.h"
#include "ui/toolkit/format.h"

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

ParametersPanel::ParametersPanel(const PlanParts& parts)
    : Panel(parts.planning), parts_(parts), form_(new Form),
      reading_(makeChoice("reading",
                          tr("Our defaults differ from our copy of the paper in three values: the weather "
                             "scale, the fitness, and the length of a random chromosome"),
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
    addModel();

    QPushButton* resetAll = makeButton("resetAll", tr("Reset all"), [this] {
        edit([](Scenario& edited) {
            setSlotsPerDay(edited, Parameters().slotsPerDay);
            edited.parameters = {};
            edited.ga = {};
        });
    });
    resetAll->setToolTip(tr("Resets these parameters, and the settings of every planner"));
    QPushButton* settings = makeButton("openSettings", tr("The planner's settings are in Inspect"), [parts] {
        parts.view.set(&View::runPage, RunPage::Settings);
        parts.view.set(&View::enlarged, {});
        parts.view.set(&View::stage, Stage::Inspect);
    });
    settings->setProperty("role", "link");
    QVBoxLayout* column = makeColumn(this);
    column->addLayout(makeRow({reading_, nullptr, resetAll}));
    column->addWidget(scrolling(form_));
    column->addWidget(settings, 0, Qt::AlignLeft);
    connect(form_, &Form::refused, &parts.notices, &Notices::say);
    watch(parts.document, &Document::changed);
}

void ParametersPanel::edit(const Edit& change) {
    parts_.document.edit(tr("Change parameters"), change);
}

void ParametersPanel::addModel() {
    for (const auto& field : parameterFields()) {
        const ParameterText text = parameterText(field.key);
        const bool isSlotCount = field.key == "slots_per_day";
        const auto set = [=, this](double value) {
            edit([&](Scenario& edited) {
                if (isSlotCount) {
                    setSlotsPerDay(edited, static_cast<int>(value));
                } else {
                    field.set(edited.parameters, value);
                }
            });
        };
        const auto get = [=, this] { return field.get(scenario().parameters); };
        Field* input = Field::forNumber(
            std::string(field.key).c_str(), text.name, field.range, text.step, [=, this](double entered) {
                const double value =
                    isSlotCount ? slotCountFrom(static_cast<int>(entered), static_cast<int>(get())) : entered;
                if (isSlotCount && minutesPerDay % static_cast<int>(value) != 0) {
                    parts_.notices.say(
                        tr("%1 slots do not divide the 1440 minutes of a day. Try 24, 48 or 96.").arg(value));
                } else {
                    set(value);
                }
                invalidate();
            });
        form_->addField(input, text.unit, [get] { return plainNumber(get()); });
        const double usual = field.get(Parameters());
        const QString toolTip = toolTipOf(text, field.range, usual);
        auto* source = new ElidedLabel("muted");
        source->setText(text.source);
        const int row = form_->grid().rowCount() - 1;
        form_->grid().addWidget(source, row, 3);
        for (int column = 0; column <= 3; ++column) {
            form_->grid().itemAtPosition(row, column)->widget()->setToolTip(toolTip);
        }
        addResetButton(*form_, *input, usual, get, set);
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
