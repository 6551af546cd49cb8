#include "ui/workspace/editor.h"

namespace relaylab::ui {

void Editor::create(const QString& name, const std::function<Picked(Scenario&)>& make) {
    Picked made;
    if (document.edit(name, [&](Scenario& edited) { made = make(edited); })) {
        selection.pick(made);
    }
}

void Editor::move(const Picked& picked, Position offset, Document::Step step) {
    int dropped = 0;
    document.edit(
        tr("Move"), [&](Scenario& edited) { dropped = edits::move(edited, picked, offset); }, step);
    reportDroppedRoads(dropped);
}

void Editor::reportDroppedRoads(int count) {
    if (count > 0) {
        notices.say(
            tr("The move dropped %n measured road distance(s). Undo brings back both.", nullptr, count));
    }
}

} // namespace relaylab::ui
