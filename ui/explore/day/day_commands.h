#pragma once

#include "ui/explore/day/day_rows.h"
#include "ui/workspace/editor.h"

class QMenu;

/// The ways to change the day other than painting, for the strip and the menus.
namespace relaylab::ui {

void addDayPresets(QMenu& menu, Editor& editor);

/// Asks for a row, a stretch of time and an exact value.
void askForDayValues(Editor& editor, QWidget* parent, const SlotRange& suggested);

/// Pastes a spreadsheet's column or row from `firstSlot` on or, without one, stretched over the whole day.
/// What cannot be pasted changes nothing, and gets a notice.
void pasteDayValues(Editor& editor, int row, std::optional<int> firstSlot);

/// Whether the text is one column or one row of numbers.
bool holdsDayValues(const QString& text);
/// Asks for a row, and pastes over its whole day.
void askToPasteDayValues(Editor& editor, QWidget* parent);

} // namespace relaylab::ui
