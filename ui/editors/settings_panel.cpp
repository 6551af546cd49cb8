#include "ui/editors/settings_panel.h"

#include "ui/common/parameter_text.h"
#include "ui/common/wording.h"
#include "ui/toolkit/assign.h"

#include <QCheckBox>

namespace relaylab::ui {

SettingsPanel::SettingsPanel(const Parts& parts) : Panel(parts.planning), parts_(parts), area_(scrolling()) {
    setObjectName("settings");
    makeColumn(this)->addWidget(area_);
    watch(parts.planning, &Planning::restarted);
}

void SettingsPanel::edit(const std::function<void(GaSettings&)>& change) {
    parts_.document.edit(tr("Change parameters"), [&](Scenario& edited) { change(edited.ga); });
}

void SettingsPanel::build(const PlannerEntry& entry) {
    const auto isRead = [&](std::string_view key) { return std::ranges::count(entry.settings, key) > 0; };
    form_ = new Form;
    form_->grid().setColumnMinimumWidth(1, theme().px(50));
    connect(form_, &Form::refused, &parts_.notices, &Notices::say);
    for (const SwitchField& field : gaSwitches()) {
        if (const ParameterText text = parameterText(field.key); isRead(field.key)) {
            form_
                ->addSwitch(
                    std::string(field.key).c_str(), text.name,
                    [this, field] { return scenario().ga.*field.member; },
                    [this, field](bool isOn) {
                        edit([&](GaSettings& settings) { settings.*field.member = isOn; });
                    })
                ->setToolTip(literalToolTip(text.explanation));
        }
    }
    if (isRead("fitness")) {
        form_->addChoice(
            "fitness", tr("Fitness"),
            {fitnessText(Fitness::Text), fitnessText(Fitness::Printed), fitnessText(Fitness::Cost)},
            [this] { return static_cast<int>(scenario().ga.fitness); },
            [this](int index) {
                edit([index](GaSettings& settings) { settings.fitness = static_cast<Fitness>(index); });
            });
    }
    for (const auto& field : gaFields()) {
        if (const ParameterText text = parameterText(field.key); isRead(field.key)) {
            form_
                ->addNumber(
                    std::string(field.key).c_str(), text.name, scale() > 1 ? QString() : text.unit,
                    field.range, text.step, [this, field] { return field.get(scenario().ga); },
                    [this, field](double value) {
                        edit([&](GaSettings& settings) { field.set(settings, value); });
                    })
                ->setToolTip(literalToolTip(text.source + u'\n' + text.explanation));
        }
    }
    area_->setWidget(form_);
}

void SettingsPanel::refresh() {
    if (const Planner planner = results().searchOptions().planner; assign(builtFor_, planner)) {
        build(entryOf(planner));
    }
    form_->refresh();
}

} // namespace relaylab::ui
