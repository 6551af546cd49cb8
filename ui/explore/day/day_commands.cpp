#include "ui/explore/day/day_commands.h"

#include "core/io/file_error.h"
#include "core/io/text.h"
#include "core/model/day_presets.h"
#include "ui/toolkit/form.h"
#include "ui/toolkit/format.h"

#include <QApplication>
#include <QClipboard>
#include <QMenu>
#include <QRegularExpression>

namespace relaylab::ui {
namespace {

/// Reads one column or one row of a spreadsheet. A first cell that starts with a letter is taken for a
/// heading. Throws FileError.
std::vector<double> readColumn(const QString& text, const Range& range) {
    static const QRegularExpression lineEnd(QStringLiteral("\r\n|[\r\n]"));
    static const QRegularExpression heading(QStringLiteral(R"(^\s*\p{L})"));
    QStringList cells = text.trimmed().split(lineEnd);
    if (cells.size() == 1) {
        // A comma separates only as the last resort, since it may be a decimal mark.
        static const QRegularExpression spaces(QStringLiteral(R"([,;]? +|;)"));
        const QString line = cells.front();
        cells = line.contains(u'\t') ? line.split(u'\t') : line.split(spaces);
        if (cells.size() == 1 && line.count(u',') > 1) {
            cells = line.split(u',');
        }
    }
    std::vector<double> values;
    for (qsizetype index = heading.match(cells.front()).hasMatch() && cells.size() > 1 ? 1 : 0;
         index < cells.size(); ++index) {
        const auto value = parseNumber(cells[index]);
        if (!value || !range.contains(*value)) {
            throw FileError(
                Wording::tr("cell %1 is \"%2\": it must be %3.")
                    .arg(QString::number(index + 1), cells[index].simplified().left(30), rangeText(range)));
        }
        values.push_back(*value);
    }
    return values;
}

void addRowChoice(Form& form, int& row) {
    QStringList names;
    std::ranges::transform(dayRows(), std::back_inserter(names), &DayRow::name);
    form.addChoice(
        "row", Wording::tr("Row"), names, [&row] { return row; }, [&row](int chosen) { row = chosen; });
}

} // namespace

void addDayPresets(QMenu& menu, Editor& editor) {
    for (const auto& [preset, name] : {std::pair{DayPreset::Calm, Wording::tr("Calm")},
                                       {DayPreset::RushHours, Wording::tr("Rush hours")},
                                       {DayPreset::AfternoonStorm, Wording::tr("Afternoon storm")}}) {
        menu.addAction(name, &menu, [&editor, chosen = preset] {
            editor.document.edit(Wording::tr("Choose a day"), [&](Scenario& scenario) {
                scenario.day = presetDay(chosen, scenario.parameters.slotsPerDay);
            });
        });
    }
}

void askForDayValues(Editor& editor, QWidget* parent, const SlotRange& suggested) {
    const std::vector<DayRow> rows = dayRows();
    const Minute slotLength = editor.document.scenario().parameters.slotLength();
    int row = suggested.row;
    Zone hours{.from = suggested.first * slotLength, .to = (suggested.first + suggested.count) * slotLength};
    double value = valueAt(editor.document.scenario().day.*rows[row].field->series, suggested.first);

    FormDialog dialog(parent, Wording::tr("Set values"));
    addRowChoice(dialog.form(), row);
    const auto addTime = [&](const char* name, const QString& label, Minute& time) {
        dialog.form().addTime(
            name, label, [&time] { return time; },
            [&time](Minute entered) {
                time = entered;
                return QString();
            });
    };
    addTime("from", Wording::tr("From"), hours.from);
    addTime("to", Wording::tr("Until"), hours.to);
    dialog.form().addNumber("value", Wording::tr("Value"), {}, limits::anySign, 1, value)->setFocus();
    const bool accepted = dialog.ask([&] {
        const Range& range = rows[row].field->range;
        return range.contains(value) ? QString()
                                     : Wording::tr("%1 must be %2.").arg(rows[row].name, rangeText(range));
    });
    if (!accepted) {
        return;
    }
    editor.document.edit(Wording::tr("Set values"), [&](Scenario& scenario) {
        // The value goes into every slot that these hours touch.
        const int first = hours.from / slotLength;
        const int end = (hours.from + hours.duration() + slotLength - 1) / slotLength;
        edits::setSlots(scenario, *rows[row].field, first, std::vector(end - first, value));
    });
}

void pasteDayValues(Editor& editor, int row, std::optional<int> firstSlot) {
    const DayRow target = dayRows().at(row);
    const int slotCount = editor.document.scenario().parameters.slotsPerDay;
    try {
        std::vector<double> values = readColumn(QApplication::clipboard()->text(), target.field->range);
        const auto count = static_cast<int>(values.size());
        if (firstSlot ? count > slotCount : minutesPerDay % count != 0) {
            throw FileError(Wording::tr("%1 values do not fit a day of %2 slots. Paste one for each slot "
                                        "or hour, or select where they start.")
                                .arg(count)
                                .arg(slotCount));
        }
        if (!firstSlot) {
            values = valuesOf(resampled(values, count, slotCount), slotCount);
        }
        editor.document.edit(Wording::tr("Paste values"), [&](Scenario& scenario) {
            edits::setSlots(scenario, *target.field, firstSlot.value_or(0), values);
        });
        editor.notices.say(Wording::tr("Pasted %n value(s) into %1.", nullptr, count).arg(target.name));
    } catch (const FileError& error) {
        editor.notices.say(Wording::tr("Nothing was pasted: %1").arg(error.message()));
    }
}

bool holdsDayValues(const QString& text) {
    try {
        readColumn(text, limits::anySign);
        return true;
    } catch (const FileError&) {
        return false;
    }
}

void askToPasteDayValues(Editor& editor, QWidget* parent) {
    int row = 0;
    FormDialog dialog(parent, Wording::tr("Paste values"));
    dialog.form().addWide(makeParagraph(
        Wording::tr("The clipboard holds a list of numbers. Which row of the day should they fill?")));
    addRowChoice(dialog.form(), row);
    if (dialog.ask()) {
        pasteDayValues(editor, row, std::nullopt);
    }
}

} // namespace relaylab::ui
