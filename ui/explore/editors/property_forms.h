#pragma once

#include "ui/common/plan_parts.h"
#include "ui/toolkit/form.h"

namespace relaylab::ui {

/// The rows that edit one thing. Each looks its thing up afresh, and does nothing once that is gone.

void addScenarioRows(Form& form, const PlanParts& parts);
void addPointRows(Form& form, const PlanParts& parts, const std::string& id);
void addZoneRows(Form& form, const PlanParts& parts, int index);
void addParcelRows(Form& form, const PlanParts& parts, const std::string& id);
void addLinkRows(Form& form, const PlanParts& parts, const std::string& from, const std::string& to);

} // namespace relaylab::ui
