#include "app/cli/command.h"

namespace relaylab::cli {
namespace {

struct GenerateCommand {
    Q_DECLARE_TR_FUNCTIONS(GenerateCommand)

public:
    GeneratorSettings settings;
    std::optional<QString> path;

    void run() const {
        if (settings.flows == FlowModel::Normal &&
            !GeneratorSettings::normalFlowPointRange.contains(settings.points)) {
            throw FileError(tr("--points is \"%1\": with --flows normal the limit is %2, since every link is "
                               "written to the file.")
                                .arg(settings.points)
                                .arg(GeneratorSettings::normalFlowPointRange.highest));
        }
        if (settings.surprises > 0 && settings.parcels == 0) {
            throw FileError(tr("--surprises needs a parcel to aim at."));
        }
        Scenario scenario = generateScenario(settings);
        scenario.name = tr("Generated city, seed %1").arg(settings.seed).toStdString();
        writeScenarioTo(scenario, path);
    }
};

} // namespace

void addGenerateCommand(CLI::App& program) {
    const auto generate = std::make_shared<GenerateCommand>();
    GeneratorSettings* settings = &generate->settings;
    Command command(program, "generate", GenerateCommand::tr("Make a random city in a 30 km square"));
    command.addCityOptions(*settings);
    command.addSurpriseOptions(*settings);
    command.addFlows(settings->flows);
    command.addSeed(settings->seed);
    command.addOutput(generate->path);
    command.onRun([generate] { generate->run(); });
}

} // namespace relaylab::cli
