#include "ui/inspect/inspector/settings_panel.h"

#include "core/io/plan_text.h"
#include "ui/common/setting_input.h"
#include "ui/toolkit/assign.h"

namespace relaylab::ui {

SettingsPanel::SettingsPanel(const RunParts& parts)
    : Panel(parts.planning), parts_(parts), area_(scrolling()), warning_(makeParagraph({}, "alert")) {
    setObjectName("settings");
    warning_->setObjectName("settingsWarning");
    makeColumn(this, 0, {warning_, area_});
    watch(parts.planning, &Planning::restarted);
}

void SettingsPanel::edit(const std::function<void(GaSettings&)>& change) {
    parts_.document.edit(tr("Change parameters"), [&](Scenario& edited) { change(edited.ga); });
}

void SettingsPanel::build(const PlannerEntry& entry) {
    form_ = new Form;
    form_->grid().setColumnMinimumWidth(1, theme().px(50));
    connect(form_, &Form::refused, &parts_.notices, &Notices::say);
    for (const auto kind : {Setting::Kind::Switch, Setting::Kind::Choice, Setting::Kind::Number}) {
        for (const Setting& setting : allSettings()) {
            if (setting.kind == kind && entry.reads(setting.key)) {
                addSetting(
                    *form_, setting, [this, &setting] { return setting.get(scenario().ga); },
                    [this, &setting](double value) {
                        edit([&](GaSettings& settings) { setting.set(settings, value); });
                    },
                    scale() <= 1);
            }
        }
    }
    area_->setWidget(form_);
}

void SettingsPanel::refresh() {
    if (const Planner planner = run().options().planner; assign(builtFor_, planner)) {
        build(entryOf(planner));
    }
    form_->refresh();
    setTextOrHide(warning_, run().entry().reads("elites") ? settingsWarning(scenario().ga) : QString());
}

} // namespace relaylab::ui
