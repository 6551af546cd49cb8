#pragma once

#include "ui/workspace/results.h"

namespace relaylab::ui {

QString policyText(Policy policy);

/// "Replanning at 09:20, from F", or the like for the first planning.
QString planningTitle(const Scenario& scenario, const Outlook& outlook);

/// What a later outlook of the journey on show has saved, and what its surprise has cost.
QString outlookText(const Results& results, int outlook);

/// Why a surprise changes nothing, if one is announced after the last leg has left. Empty if none is, and
/// while the parcel has yet to meet an earlier one.
QString lateSurpriseText(const Results& results);

} // namespace relaylab::ui
