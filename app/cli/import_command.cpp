#include "app/cli/command.h"
#include "core/io/files.h"
#include "core/io/formats/import_file.h"
#include "core/io/streets/street_import.h"
#include "core/io/text.h"

#include <QFileInfo>

namespace relaylab::cli {
namespace {

constexpr std::string_view streetsFlag = "--streets";

struct Source {
    ImportKind kind;
    const char* flag;
    const char* columnsFlag;
    const char* sheetFlag;
    QString path;
    QString sheet;
    std::map<QString, QString> columns;
};

struct ImportCommand {
    Q_DECLARE_TR_FUNCTIONS(ImportCommand)

public:
    /// In the order in which they are read.
    std::array<Source, 6> sources{
        {{ImportKind::Points, "--points", "--columns", "--point-sheet"},
         {ImportKind::BaseMap, "--base-map", nullptr, nullptr},
         {ImportKind::Parcels, "--parcels", "--parcel-columns", "--parcel-sheet"},
         {ImportKind::Roads, "--roads", "--road-columns", "--road-sheet"},
         {ImportKind::Weather, "--weather", "--weather-columns", "--weather-sheet"},
         {ImportKind::Traffic, "--traffic", "--traffic-columns", "--traffic-sheet"}}};
    ImportOptions options;
    QString basePath;
    std::optional<QString> outputPath;
    QString streetsPath;
    ExtractChoice choice;
    bool hasTags = false;
    QString extractPath;
    Extract extract;

    /// The flag that answers a report's question.
    static QString flagFor(const QString& question, const Source& source) {
        if (question.startsWith(QLatin1String("unit:"))) {
            return "--" + question.mid(5) + "-unit";
        }
        const std::map<QString, QString> flags{
            {"columns", QString::fromLatin1(source.columnsFlag) + " ROLE=COLUMN,…"},
            {"sheet",
             source.kind == ImportKind::Points || source.sheetFlag == nullptr ? "--sheet" : source.sheetFlag},
            {"order", "--order lonlat|latlon"},
            {"skip", "--skip-bad-rows"}};
        return flags.contains(question) ? flags.at(question) : "--" + question;
    }

    /// One file for both points and streets is read once.
    const Extract& extractAt(const QString& path) {
        if (!isSameFile(path, extractPath)) {
            extract = readExtract(path, {.tags = choice.tags, .crop = choice.crop});
            extractPath = path;
        }
        return extract;
    }

    /// The streets count as a source of points, since a scenario that has none by now gets the extract's
    /// places.
    Scenario importFrom(Scenario scenario, const Source& source, const ImportOptions& chosen,
                        ImportReport& report) {
        const bool isStreets = source.flag == streetsFlag;
        if (!isStreets && (source.kind != ImportKind::Points || !isExtract(source.path))) {
            const ImportFile file = openImportFile(source.path);
            return naming(source.path, [&] {
                return importFileInto(std::move(scenario), source.kind, file, chosen, report);
            });
        }
        return naming(source.path, [&] {
            if (!isStreets) {
                return importPlaces(std::move(scenario), extractAt(source.path), choice, chosen, report);
            }
            if (!scenario.points.empty()) {
                return importStreets(std::move(scenario), extractAt(source.path), choice.crop, report);
            }
            choice.junctionPoints = chosen.keep.value_or(usualJunctionPoints);
            return importCity(std::move(scenario), extractAt(source.path), choice, chosen, report);
        });
    }

    /// Throws FileError for an option that would have no effect.
    void checkExtractOptions(const QString& pointsPath, const Scenario& base) const {
        const bool givesPoints =
            pointsPath.isEmpty() ? !streetsPath.isEmpty() && base.points.empty() : isExtract(pointsPath);
        if (hasTags && !givesPoints) {
            throw FileError(tr("--tags needs an OpenStreetMap extract as --points."));
        }
        if (choice.crop && !givesPoints && streetsPath.isEmpty()) {
            throw FileError(tr("--crop needs an OpenStreetMap extract as --streets or --points."));
        }
    }

    Scenario read(Scenario scenario, const Source& source) {
        ImportOptions chosen = options;
        chosen.columns = source.columns;
        chosen.sheet = source.sheet.isEmpty() ? options.sheet : source.sheet;
        // Distances between points that an earlier command thinned out are skipped, and are not an error.
        chosen.skipBadRows = chosen.skipBadRows || (source.kind == ImportKind::Roads && options.keep &&
                                                    sources.front().path.isEmpty());
        chosen.date = source.kind == ImportKind::Weather ? options.date : QDate();
        ImportReport report;
        const auto printNotes = [&] {
            std::ranges::for_each(report.notes,
                                  [&](const QString& note) { printNote(source.path + ": " + note); });
        };
        try {
            scenario = importFrom(std::move(scenario), source, chosen, report);
        } catch (const FileError& error) {
            printNotes();
            if (report.question.isEmpty()) {
                throw;
            }
            throw FileError(
                (report.question == u"skip" ? tr("%1 To leave such rows out, use %2.") : tr("%1 Use %2."))
                    .arg(error.message(), flagFor(report.question, source)));
        }
        printNotes();
        // The later files are read the way the points were.
        if (report.scale) {
            options.scale = report.scale;
        }
        if (source.kind == ImportKind::Points && !report.allPoints.empty()) {
            options.allPoints = std::move(report.allPoints);
        }
        return scenario;
    }

    void run() {
        const Source streets{ImportKind::Points, streetsFlag.data(), "", "", streetsPath};
        if (sources.front().path.isEmpty() && streets.path.isEmpty() && basePath.isEmpty()) {
            throw FileError(tr("import needs --points FILE, --streets FILE, or --into SCENARIO."));
        }
        if (options.append && (basePath.isEmpty() || options.randomParcels > 0)) {
            throw FileError(tr("--add needs --into SCENARIO, and does not go with --random-parcels."));
        }
        if (options.date.isValid() &&
            std::ranges::find(sources, ImportKind::Weather, &Source::kind)->path.isEmpty()) {
            printNote(tr("--date has no effect: it only chooses the day of --weather."));
        }
        const LoadedScenario base = basePath.isEmpty() ? LoadedScenario() : loadWithWarnings(basePath);
        Scenario scenario = base.scenario;
        checkExtractOptions(sources.front().path, scenario);
        for (const Source& source : sources) {
            if (!source.path.isEmpty()) {
                scenario = read(std::move(scenario), source);
            }
            if (source.kind == ImportKind::Points && !streets.path.isEmpty()) {
                scenario = read(std::move(scenario), streets);
            }
        }
        if (scenario.name.empty()) {
            scenario.name = (streets.path.isEmpty() ? QFileInfo(sources.front().path).completeBaseName()
                                                    : QFileInfo(streets.path).baseName())
                                .toStdString();
        }
        if (!options.append && !base.scenario.points.empty() && !sources.front().path.isEmpty()) {
            printNote(tr("To keep the old points beside the new ones, use --add."));
        }
        if (scenario.parcels.empty()) {
            printNote(tr("The scenario has no parcels. Add them with --parcels or --random-parcels, or in "
                         "the window."));
        }
        QStringList inputs{streets.path};
        std::ranges::transform(sources, std::back_inserter(inputs), &Source::path);
        writeScenarioTo(scenario, outputPath, inputs, base.session);
    }

    void addSources(Command& command) {
        const std::array helps{
            tr("Transit points: %1").arg(formatNames(ImportKind::Points)),
            tr("Lines and polygons to draw under the points: %1").arg(formatNames(ImportKind::BaseMap)),
            tr("Parcels: from, to, release, deadline and weight"),
            tr("Road distances: a list of from, to and distance, or a matrix"),
            tr("Hourly wind, rain and visibility"),
            tr("Traffic counts, for the city or for links")};
        for (std::size_t index = 0; index < sources.size(); ++index) {
            command.addText(sources.at(index).flag, "FILE", helps.at(index), sources.at(index).path);
        }
        for (Source& source : sources) {
            if (source.columnsFlag != nullptr) {
                command.addText(source.sheetFlag, "NAME",
                                tr("The xlsx sheet or the layer of %1").arg(source.flag), source.sheet);
                command.addText(source.columnsFlag, "ROLE=COLUMN,…",
                                tr("Columns of %1, by heading or number, such as name=1").arg(source.flag),
                                [&source](const QString& text) {
                                    for (const QString& pair : text.split(u',')) {
                                        source.columns[pair.section(u'=', 0, 0).trimmed()] =
                                            pair.section(u'=', 1).trimmed();
                                    }
                                });
            }
        }
    }

    void addExtractOptions(Command& command) {
        command.addText("--streets", "FILE", tr("Streets for the vehicles: an OpenStreetMap extract"),
                        streetsPath);
        command.addText("--tags", "KEY=VALUE,…",
                        tr("The places of an extract that become points (default shop=supermarket)"),
                        [this](const QString& text) {
                            choice.tags = naming("--tags", [&] { return parseTags(text); });
                            hasTags = true;
                        });
        command.addText(
            "--crop", "W,S,E,N", tr("Take only this rectangle of an extract, in degrees"),
            [this](const QString& text) { choice.crop = naming("--crop", [&] { return parseCrop(text); }); });
    }

    void addReadingOptions(Command& command) {
        const auto word = [](QString& target) {
            return [&target](std::string_view chosen) { target = toQString(chosen); };
        };
        command.addText("--encoding", "NAME",
                        tr("The files' encoding, such as GB18030, Big5 or windows-1252"), options.encoding);
        command.addText("--separator", "CHARACTER", tr("The separator between cells, such as ; or tab"),
                        options.separator);
        command.addText(
            "--sheet", "NAME",
            tr("The sheet or layer of every file, by name or number (default: the one that fits)"),
            options.sheet);
        command.addChoice("--order", {"lonlat", "latlon"},
                          tr("The order of coordinates that share a cell or have no header"),
                          word(options.order));
        command.addChoice("--decimal", {"point", "comma"}, tr("The decimal mark"), word(options.decimal));
        command.addChoice("--date-order", {"dmy", "mdy"},
                          tr("The order of day and month in dates such as 1/2/2024"),
                          word(options.dateOrder));
        command.addFlag("--skip-bad-rows", tr("Leave out rows that cannot be read, and say so"),
                        options.skipBadRows);
        for (const QString role : {"wind", "rain", "snow", "visibility", "distance", "weight"}) {
            command.addText(
                ("--" + role + "-unit").toStdString(), qPrintable(unitsOf(role).join(u'|')),
                tr("The unit, if the column's heading names none"), [this, role](const QString& unit) {
                    if (!isUnitOf(role, unit)) {
                        throw FileError(
                            tr("--%1-unit is \"%2\": it must be one of %3, or a multiple such as \"0.1 mm\".")
                                .arg(role, unit, unitsOf(role).join(QLatin1String(", "))));
                    }
                    options.units[role] = unit;
                });
        }
    }
};

} // namespace

void addImportCommand(CLI::App& program) {
    const auto import = std::make_shared<ImportCommand>();
    ImportOptions* options = &import->options;
    Command command(program, "import", ImportCommand::tr("Make a scenario from your own files"));
    import->addSources(command);
    import->addExtractOptions(command);
    import->addReadingOptions(command);
    command.addText("--into", "SCENARIO",
                    ImportCommand::tr("Start from this scenario instead of an empty one"), import->basePath);
    command.addFlag("--add",
                    ImportCommand::tr("Add to the points and parcels of --into, instead of replacing them"),
                    options->append);
    command.addNumber("--keep", {1, limits::points, Range::Kind::Whole},
                      ImportCommand::tr("Thin the points to this many, well spread"),
                      [options](double count) { options->keep = static_cast<int>(count); });
    command.addNumber("--scale", limits::positive,
                      ImportCommand::tr("Km for each unit of planar coordinates"),
                      [options](double scale) { options->scale = scale; });
    command.addNumber("--random-parcels", {0, limits::parcels, Range::Kind::Whole},
                      ImportCommand::tr("Add parcels that cross the city"), options->randomParcels);
    command.addText(
        "--date", "YYYY-MM-DD", ImportCommand::tr("The day to take from the weather"),
        [options](const QString& text) {
            options->date = QDate::fromString(text, Qt::ISODate);
            if (!options->date.isValid()) {
                throw FileError(
                    ImportCommand::tr("--date is \"%1\": it must be a date such as 2017-06-10.").arg(text));
            }
        });
    command.addChoice(
        "--fit", {"line", "means"},
        ImportCommand::tr("Fit the counts with a line (Eq. 1, the default), or take each slot's mean"),
        [options](std::string_view fit) { options->slotMeans = fit == "means"; });
    command.addChoice(
        "--traffic-mode", {"vehicle", "drone"},
        ImportCommand::tr("Whose traffic was counted (default vehicle)"),
        [options](std::string_view mode) { options->mode = mode == "drone" ? Mode::Drone : Mode::Vehicle; });
    command.addNumber(
        "--mean-flow", {0, 100, Range::Kind::AboveLowest},
        ImportCommand::tr("The flow that the mean count becomes (default 2.4, or 1.5 for links)"),
        [options](double flow) { options->meanFlow = flow; });
    command.addText("--credit", "TEXT", ImportCommand::tr("The credit that is shown on the base map"),
                    options->credit);
    command.addOutput(import->outputPath);
    command.onRun([import] { import->run(); });
}

} // namespace relaylab::cli
