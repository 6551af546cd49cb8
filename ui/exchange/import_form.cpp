#include "ui/exchange/import_form.h"

#include "core/io/plan_text.h"
#include "ui/toolkit/format.h"
#include "ui/toolkit/theme.h"

namespace relaylab::ui {
namespace {

bool hasScale(const ImportReport& report) {
    return report.scale || report.question == u"scale";
}

/// A workbook has no encoding, but a file with layers may.
bool hasEncoding(const ImportReport& report) {
    return report.sheets.isEmpty() || !report.encoding.isEmpty() || report.question == u"encoding";
}

} // namespace

ImportForm::ImportForm(ImportKind kind, ImportOptions& options, const ImportReport& report)
    : options_(options), report_(report) {
    grid().setColumnStretch(2, 0);
    grid().setColumnMinimumWidth(1, theme().px(150));
    addOwnChoices(kind);
    for (const auto& entry : report.units) {
        const QString role = entry.first;
        const auto named = std::ranges::find(report.roles, role, &ColumnRole::key);
        QStringList units = unitsOf(role);
        if (!entry.second.isEmpty() && !units.contains(entry.second)) {
            units << entry.second; // the heading gives a multiple, such as "0.1 mm"
        }
        addWord(
            qPrintable("unit:" + role), tr("%1, unit").arg(named != report.roles.end() ? named->label : role),
            units, units,
            [this, role] { return report_.units.contains(role) ? report_.units.at(role) : QString(); },
            [this, role]() -> QString& { return options_.units[role]; });
    }
    addReading(kind);
    addColumns();
}

QStringList ImportForm::shapeOf(const ImportReport& report) {
    QStringList shape = report.headings + report.sheets;
    shape << QString::number(report.roles.size()) << QString::number(report.dates.size())
          << QString::number(report.separator.isEmpty() ? 0 : 1);
    // A base map has no roles, and shows a field for its scale only when it needs one.
    shape << QString::number(report.roles.empty() && hasScale(report) ? 1 : 0)
          << QString::number(hasEncoding(report) ? 1 : 0);
    for (const auto& [role, unit] : report.units) {
        shape << role;
    }
    for (const auto& [date, level] : report.dates) {
        shape << QString::number(level);
    }
    return shape;
}

void ImportForm::addWord(const char* name, const QString& label, const QStringList& words,
                         const QStringList& names, const Get<QString>& guess,
                         const std::function<QString&()>& target) {
    addChoice(
        name, label, names,
        [=] { return static_cast<int>(words.indexOf(target().isEmpty() && guess ? guess() : target(), 0)); },
        [=, this](int index) {
            target() = words[index];
            emit chosen();
        })
        ->setPlaceholderText(tr("Choose…"));
}

void ImportForm::addOptional(const char* name, const QString& label, const QString& unit,
                             const QString& placeholder, Range range, const Get<std::optional<double>>& get,
                             const Set<std::optional<double>>& set) {
    Field* field = Field::forOptionalNumber(name, label, range, [this, set](std::optional<double> value) {
        set(value);
        emit chosen();
    });
    field->setPlaceholderText(placeholder);
    addField(field, unit, [get] { return get() ? plainNumber(get().value()) : QString(); });
}

void ImportForm::addToggle(const char* name, const QString& label, bool& value) {
    addSwitch(
        name, label, [&value] { return value; },
        [this, &value](bool isOn) {
            value = isOn;
            emit chosen();
        });
}

void ImportForm::addOwnChoices(ImportKind kind) {
    if (kind == ImportKind::Points) {
        addOptional(
            "keep", tr("Keep"), tr("points"), tr("all"), {1, limits::points, Range::Kind::Whole},
            [this] { return options_.keep; }, [this](std::optional<double> count) { options_.keep = count; });
        addOptional(
            "randomParcels", tr("Sample parcels"), {}, tr("none"), {0, limits::parcels, Range::Kind::Whole},
            [this] { return options_.randomParcels; },
            [this](std::optional<double> count) {
                options_.randomParcels = static_cast<int>(count.value_or(0));
            });
    }
    const bool hasPlaces = kind == ImportKind::Points || kind == ImportKind::Parcels;
    if (hasPlaces || (kind == ImportKind::BaseMap && hasScale(report_))) {
        addOptional(
            "scale", tr("Planar scale"), tr("km per unit"), tr("guess"), limits::positive,
            [this] { return options_.scale; },
            [this](std::optional<double> scale) { options_.scale = scale; });
    }
    if (hasPlaces) {
        addToggle("append", tr("Add to the existing ones"), options_.append);
    } else if (kind == ImportKind::Weather && report_.dates.size() > 1) {
        QStringList names;
        for (const auto& [date, level] : report_.dates) {
            names << tr("%1, up to level %2").arg(date.toString(Qt::ISODate), QString::number(level));
        }
        addChoice(
            "date", tr("Date"), names,
            [this] {
                return static_cast<int>(std::ranges::find(report_.dates, options_.date,
                                                          [](const auto& entry) { return entry.first; }) -
                                        report_.dates.begin());
            },
            [this](int index) {
                options_.date = report_.dates.at(index).first;
                emit chosen();
            });
    } else if (kind == ImportKind::Traffic) {
        addChoice(
            "mode", tr("Counts of"), {modeText(Mode::Vehicle), modeText(Mode::Drone)},
            [this] { return static_cast<int>(options_.mode); },
            [this](int index) {
                options_.mode = modes.at(index);
                emit chosen();
            });
        addOptional(
            "meanFlow", tr("Mean flow"), {}, tr("the usual"), {0, 100, Range::Kind::AboveLowest},
            [this] { return options_.meanFlow; },
            [this](std::optional<double> flow) { options_.meanFlow = flow; });
        addToggle("slotMeans", tr("Use each slot's mean, not a fitted line"), options_.slotMeans);
    } else if (kind == ImportKind::BaseMap) {
        addText(
            "credit", tr("Credit"), [this] { return options_.credit; },
            [this](const QString& text) {
                options_.credit = text;
                emit chosen();
                return QString();
            });
    }
}

void ImportForm::addReading(ImportKind kind) {
    addHeading(tr("Reading the file"));
    const QString guess = tr("Guess");
    if (hasEncoding(report_)) {
        QStringList encodings{"UTF-8",       "UTF-16LE",     "UTF-16BE",     "GB18030",
                              "Big5",        "windows-1252", "Shift_JIS",    "EUC-JP",
                              "windows-949", "windows-1250", "ISO-8859-2",   "windows-1251",
                              "KOI8-R",      "windows-1253", "windows-1254", "windows-1257"};
        if (!report_.encoding.isEmpty() && !encodings.contains(report_.encoding)) {
            encodings << report_.encoding;
        }
        addWord(
            "encoding", tr("Encoding"), encodings, encodings, [this] { return report_.encoding; },
            [this]() -> QString& { return options_.encoding; });
    }
    if (!report_.sheets.isEmpty()) {
        addWord(
            "sheet", tr("Sheet"), report_.sheets, report_.sheets, [this] { return report_.sheet; },
            [this]() -> QString& { return options_.sheet; });
    }
    if (kind == ImportKind::BaseMap) {
        return;
    }
    if (!report_.separator.isEmpty()) {
        addWord(
            "separator", tr("Separator"), {",", ";", "tab", "|", "space"},
            {tr("Comma"), tr("Semicolon"), tr("Tab"), "|", tr("Space")}, [this] { return report_.separator; },
            [this]() -> QString& { return options_.separator; });
    }
    addWord("decimal", tr("Decimal mark"), {"", "point", "comma"}, {guess, "1.5", "1,5"}, {},
            [this]() -> QString& { return options_.decimal; });
    if (kind == ImportKind::Points) {
        addWord("order", tr("Order"), {"", "lonlat", "latlon"},
                {guess, tr("Longitude first"), tr("Latitude first")}, {},
                [this]() -> QString& { return options_.order; });
    } else if (kind != ImportKind::Roads) {
        addWord("date-order", tr("Dates"), {"", "dmy", "mdy"}, {guess, tr("Day first"), tr("Month first")},
                {}, [this]() -> QString& { return options_.dateOrder; });
    }
    addToggle("skip", tr("Leave out rows that cannot be read"), options_.skipBadRows);
}

void ImportForm::addColumns() {
    if (report_.roles.empty()) {
        return;
    }
    addHeading(tr("Columns"));
    QStringList names{absentText()};
    for (const QString& heading : report_.headings.mid(0, 300)) {
        names << QStringLiteral("%1  %2").arg(QString::number(names.size()), heading.simplified().left(40));
    }
    for (const ColumnRole& role : report_.roles) {
        if (role.key.startsWith(QLatin1String("origin_")) && !role.column) {
            continue; // only our own exports have these
        }
        addChoice(
            qPrintable("column:" + role.key), role.label, names,
            [this, index = &role - report_.roles.data()] {
                return report_.roles.at(index).column.value_or(-1) + 1;
            },
            [this, key = role.key](int column) {
                options_.columns[key] = column == 0 ? QStringLiteral("none") : QString::number(column);
                emit chosen();
            });
    }
}

} // namespace relaylab::ui
