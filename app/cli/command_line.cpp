#include "app/cli/command_line.h"

#include "app/cli/command.h"
#include "app/common/process.h"
#include "core/io/files.h"
#include "core/io/text.h"
#include "core/model/parallel.h"

#include <CLI/CLI.hpp>
#include <QFileInfo>

#include <cstdio>

namespace relaylab::cli {
namespace {

[[noreturn]] void refuse(const std::string& option, const QString& value, const QString& wanted) {
    throw FileError(Command::tr("%1 is \"%2\": it must be %3.").arg(toQString(option), value, wanted));
}

} // namespace

Command::Command(CLI::App& program, const std::string& name, const QString& description)
    : app_(program.add_subcommand(name, description.toStdString())) {}

void Command::addText(const std::string& name, const char* placeholder, const QString& help,
                      const std::function<void(const QString&)>& take) {
    app_->add_option_function<std::string>(
            name, [take](const std::string& text) { take(toQString(text)); }, help.toStdString())
        ->type_name(placeholder)
        ->required(!name.starts_with('-'));
}

void Command::addText(const std::string& name, const char* placeholder, const QString& help,
                      QString& target) {
    addText(name, placeholder, help, [&target](const QString& text) { target = text; });
}

void Command::addNumber(const std::string& name, const Range& range, const QString& help,
                        const std::function<void(double)>& take) {
    addText(name, "N", help, [=](const QString& text) {
        bool isNumber = false;
        const double value = text.toDouble(&isNumber);
        if (!isNumber || !range.contains(value)) {
            refuse(name, text, rangeText(range));
        }
        take(value);
    });
}

void Command::addChoice(const std::string& name, const std::vector<std::string_view>& words,
                        const QString& help, const std::function<void(std::string_view)>& take) {
    QStringList choices;
    std::ranges::transform(words, std::back_inserter(choices), toQString);
    const bool areMany = choices.size() > 8;
    addText(name, areMany ? "KEY" : qPrintable(choices.join(u'|')),
            areMany ? help + ": " + choices.join(QLatin1String(", ")) : help, [=](const QString& text) {
                if (!choices.contains(text)) {
                    refuse(name, text, tr("one of %1").arg(choices.join(QLatin1String(", "))));
                }
                take(text.toStdString());
            });
}

void Command::addSeed(Seed& seed) {
    addText("--seed", "N", tr("The random seed (default 1)"), [&seed](const QString& text) {
        bool isNumber = false;
        seed = text.toULongLong(&isNumber);
        if (!isNumber) {
            refuse("--seed", text, tr("a whole number from 0 to %1").arg(std::numeric_limits<Seed>::max()));
        }
    });
}

void Command::addFlag(const std::string& name, const QString& help, bool& target) {
    app_->add_flag_callback(
        name, [&target] { target = true; }, help.toStdString());
}

void Command::addList(const std::string& name, const QString& help, QStringList& target) {
    const bool isOption = name.starts_with('-');
    app_->add_option_function<std::vector<std::string>>(
            name,
            [&target](const std::vector<std::string>& words) {
                std::ranges::transform(words, std::back_inserter(target), toQString);
            },
            help.toStdString())
        ->type_name(isOption ? "FILE" : "")
        ->allow_extra_args(!isOption)
        ->required(!isOption);
}

void Command::require(const std::string& name) {
    app_->get_option(name)->required();
}

Command Command::addSubcommand(const std::string& name, const QString& description) {
    app_->require_subcommand(1);
    return {*app_, name, description};
}

void Command::addThreads(int& threads) {
    addNumber("--threads", {1, 256, Range::Kind::Whole},
              tr("How many threads to use (default: one per core)"), [&threads](double value) {
                  threads = detail::affordableThreads(static_cast<int>(value));
                  if (threads < value) {
                      printNote(
                          tr("warning: --threads is %1, but the limit on memory leaves room for only %2.")
                              .arg(value)
                              .arg(threads));
                  }
              });
}

void Command::addFlows(FlowModel& flows) {
    addChoice("--flows", {"distance", "normal"},
              tr("Flows that fall with distance (default), or a random line for each link"),
              [&flows](std::string_view name) {
                  flows = name == "normal" ? FlowModel::Normal : FlowModel::Distance;
              });
}

void Command::addCityOptions(GeneratorSettings& settings) {
    addNumber("--points", GeneratorSettings::pointRange,
              tr("Transit points (default %1)").arg(settings.points), settings.points);
    addNumber("--parcels", GeneratorSettings::parcelRange, tr("Parcels (default %1)").arg(settings.parcels),
              settings.parcels);
    addNumber("--deadline-hours", GeneratorSettings::deadlineRange,
              tr("Hours from each release to its deadline (default 4)"), settings.deadlineHours);
}

void Command::addSurpriseOptions(GeneratorSettings& settings) {
    addNumber("--surprises", GeneratorSettings::surpriseRange,
              tr("Storms, jams and no-fly zones that are announced on the way (default 0)"),
              settings.surprises);
    addNumber("--warning-min", GeneratorSettings::warningRange,
              tr("Minutes from a surprise's announcement to its start (default 0)"), settings.warningMinutes);
}

void Command::addScriptOptions(ScriptOptions& options) {
    options.print = [](const QString& text) { std::cerr << text.toStdString(); };
    addNumber("--script-timeout", {0.01, 86400}, tr("Seconds to wait for a script to answer (default 10)"),
              options.timeoutSeconds);
}

void Command::addAssignments(const QString& help, QStringList& assignments) {
    addText("--set", "KEY=VALUE,…", help,
            [&assignments](const QString& text) { assignments = text.split(u','); });
}

void Command::addOutput(std::optional<QString>& path) {
    addText("-o,--output", "OUT", tr("The file to write (default: standard output)"),
            [&path](const QString& text) { path = text; });
}

void Command::onRun(const std::function<void()>& action) {
    app_->callback(action);
}

void printResult(const QByteArray& bytes) {
    const auto size = static_cast<std::size_t>(bytes.size());
    if (std::fwrite(bytes.constData(), 1, size, stdout) != size || std::fflush(stdout) != 0) {
        throw FileError(Command::tr("standard output cannot be written: %1.").arg(qt_error_string()));
    }
}

void printNote(const QString& line) {
    if (!line.isEmpty()) {
        std::cerr << "relaylab-cli: " << line.toStdString() << '\n';
    }
}

void printWarning(const QString& line) {
    printNote(line.isEmpty() ? line : Command::tr("warning: %1").arg(line));
}

LoadedScenario loadWithWarnings(const QString& path) {
    LoadedScenario loaded = loadScenario(path);
    std::ranges::for_each(loaded.warnings, printWarning);
    return loaded;
}

void writeScenarioTo(const Scenario& scenario, const std::optional<QString>& path, const QStringList& inputs,
                     const std::optional<Session>& session) {
    if (!path) {
        printResult(writeScenario(scenario, session));
        return;
    }
    checkMayReplace(*path, {Command::tr("a scenario"), {"relaylab"}, scenarioFormat.data()}, inputs);
    saveScenario(scenario, *path, session);
    // The name stays as it was given, since a script goes on to use it.
    if (const QFileInfo file(*path);
        !file.isSymLink() && file.isFile() &&
        !QStringList{"relaylab", "json"}.contains(file.suffix(), Qt::CaseInsensitive)) {
        printNote(Command::tr(
                      "%1 ends in neither .relaylab nor .json, so File > Open shows it only under All files.")
                      .arg(*path));
    }
}

int run(const QStringList& arguments) {
    CLI::App program(Command::tr("Plans parcel relays by vehicle and drone, without a window.").toStdString(),
                     "relaylab-cli");
    program.set_version_flag("--version", "relaylab-cli " RELAYLAB_VERSION);
    program.require_subcommand(0, 1);
    addPlanCommand(program);
    addGenerateCommand(program);
    addImportCommand(program);
    addExperimentCommand(program);
    addLessonCommand(program);

    std::vector<std::string> reversed; // as CLI11 wants them
    std::transform(arguments.rbegin(), arguments.rend() - 1, std::back_inserter(reversed),
                   [](const QString& argument) { return argument.toStdString(); });
    try {
        program.parse(reversed);
    } catch (const CLI::ParseError& error) {
        return program.exit(error) == 0 ? EXIT_SUCCESS : exitBadInput;
    } catch (const FileError& error) {
        printNote(error.message());
        return exitBadInput;
    } catch (const std::bad_alloc&) {
        printNote(Command::tr("there is not enough memory for this."));
        return exitBadInput;
    }
    if (program.get_subcommands().empty()) {
        std::cerr << program.help();
        return exitBadInput;
    }
    return EXIT_SUCCESS;
}

} // namespace relaylab::cli
