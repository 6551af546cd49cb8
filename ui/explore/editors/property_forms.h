#pragma once

#include "ui/toolkit/form.h"
#include "ui/workspace/clock.h"
#include "ui/workspace/editor.h"
#include "ui/workspace/playback.h"
#include "ui/workspace/view_state.h"

namespace relaylab::ui {

struct PropertyParts {
    Notices& notices;
    Document& document;
    Selection& selection;
    ViewState& view;
    Clock& clock;
    Planning& planning;
    Playback& playback;
    Editor& editor;
};

/// The rows that edit one thing. Each looks its thing up afresh, and does nothing once that is gone.

void addScenarioRows(Form& form, const PropertyParts& parts);
void addPointRows(Form& form, const PropertyParts& parts, const std::string& id);
void addZoneRows(Form& form, const PropertyParts& parts, int index);
void addParcelRows(Form& form, const PropertyParts& parts, const std::string& id);
void addLinkRows(Form& form, const PropertyParts& parts, const std::string& from, const std::string& to);

} // namespace relaylab::ui
