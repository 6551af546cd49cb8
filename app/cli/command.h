#pragma once

#include "core/experiments/generator.h"
#include "core/io/scenario_file.h"
#include "core/io/scripts/script_options.h"

#include <QCoreApplication>

#include <functional>
#include <vector>

namespace CLI { // NOLINT(readability-identifier-naming): CLI11's name
class App;
}

namespace relaylab::cli {

/// A subcommand's options, each checked with a message that names the option, the value and the cause. It
/// also keeps CLI11's header, which is slow to compile, in one file.
class Command {
    Q_DECLARE_TR_FUNCTIONS(Command)

public:
    Command(CLI::App& program, const std::string& name, const QString& description);

    /// A name without dashes makes a required positional argument.
    void addText(const std::string& name, const char* placeholder, const QString& help,
                 const std::function<void(const QString&)>& take);
    void addText(const std::string& name, const char* placeholder, const QString& help, QString& target);
    void addNumber(const std::string& name, const Range& range, const QString& help,
                   const std::function<void(double)>& take);
    template <class Number>
    requires std::is_arithmetic_v<Number>
    void addNumber(const std::string& name, const Range& range, const QString& help, Number& target) {
        addNumber(name, range, help, [&target](double value) { target = static_cast<Number>(value); });
    }
    void addChoice(const std::string& name, const std::vector<std::string_view>& words, const QString& help,
                   const std::function<void(std::string_view)>& take);
    void addFlag(const std::string& name, const QString& help, bool& target);
    /// One or more positional arguments or, with dashes, an option that may be repeated with a file each
    /// time.
    void addList(const std::string& name, const QString& help, QStringList& target);
    void require(const std::string& name);
    /// Once a command has subcommands, the user must name one of them.
    Command addSubcommand(const std::string& name, const QString& description);

    // Options that several commands have.
    void addSeed(Seed& seed);
    void addThreads(int& threads);
    void addFlows(FlowModel& flows);
    void addCityOptions(GeneratorSettings& settings);
    void addSurpriseOptions(GeneratorSettings& settings);
    void addScriptOptions(ScriptOptions& options);
    void addAssignments(const QString& help, QStringList& assignments);
    void addOutput(std::optional<QString>& path);

    /// `action` runs after all options have been taken, and may throw FileError.
    void onRun(const std::function<void()>& action);

private:
    CLI::App* app_;
};

void printResult(const QByteArray& bytes);
/// Prints to standard error. An empty line prints nothing.
void printNote(const QString& line);
void printWarning(const QString& line);

/// Loads a scenario, and prints its warnings.
LoadedScenario loadWithWarnings(const QString& path);
/// Writes to standard output if there is no path. It never overwrites one of `inputs`, or a file of another
/// kind.
void writeScenarioTo(const Scenario& scenario, const std::optional<QString>& path,
                     const QStringList& inputs = {}, const std::optional<Session>& session = {});

void addImportCommand(CLI::App& program);
void addExperimentCommand(CLI::App& program);
void addLessonCommand(CLI::App& program);
void addPlanCommand(CLI::App& program);
void addGenerateCommand(CLI::App& program);

} // namespace relaylab::cli
