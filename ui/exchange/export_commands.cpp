#include "ui/exchange/export_commands.h"

#include "core/io/export/plan_report.h"
#include "core/io/files.h"
#include "core/io/text.h"
#include "ui/common/exporting.h"
#include "ui/exchange/animations.h"
#include "ui/toolkit/chart.h"
#include "ui/toolkit/figure_dialog.h"
#include "ui/toolkit/messages.h"

#include <QFileInfo>
#include <QThread>

namespace relaylab::ui {
namespace {

struct ExportCommands {
    Q_DECLARE_TR_FUNCTIONS(ExportCommands)
};

void exportFigure(const ExportParts& parts, Picture& picture, const QString& name) {
    if (const QString path =
            askToSaveFigure(&parts.actions.window(), picture, name, describeRun(parts.workspace));
        !path.isEmpty()) {
        announceExport(parts.workspace.notices, path);
    }
}

/// Plans afresh, so that the file is what the command line gives for the same scenario and seed.
QByteArray planForExport(const Workspace& workspace, PlanOptions options,
                         QByteArray (*write)(const PlanReport&), const GoOn& goOn) {
    options.immigrants.clear();
    options.carried.clear();
    QByteArray bytes;
    std::optional<QString> failure;
    double share = 0;
    Worker worker([&](const QString& message) { failure = message; });
    worker.start([&bytes, &share, options, write, scenario = workspace.document.committed()](Outbox& outbox) {
        const Network network(scenario);
        const std::span all(scenario->parcels);
        std::vector<Plan> plans;
        while (plans.size() < all.size()) {
            const auto batch = all.subspan(
                plans.size(), std::min<std::size_t>(QThread::idealThreadCount(), all.size() - plans.size()));
            std::ranges::move(
                planParcels(network, batch, options, QThread::idealThreadCount(), outbox.stop()),
                std::back_inserter(plans));
            outbox.post([&share, done = static_cast<double>(plans.size()) / static_cast<double>(all.size())] {
                share = done;
            });
        }
        outbox.post([&bytes, written = write({*scenario, options, all, plans})] { bytes = written; });
    });
    while (worker.isBusy() && goOn(share)) {
    }
    if (failure) {
        throw FileError(*failure);
    }
    return bytes;
}

void addFigures(const ExportParts& parts, QMenu& menu) {
    parts.actions.add(menu, "exportMap", ExportCommands::tr("The &map…"), {Qt::CTRL | Qt::Key_E},
                      [parts] { exportFigure(parts, parts.map(), ExportCommands::tr("map")); });
    parts.actions.add(menu, "copyMap", ExportCommands::tr("&Copy the map"),
                      {Qt::CTRL | Qt::SHIFT | Qt::Key_C}, [parts] {
                          copyFigure(parts.map());
                          parts.workspace.notices.say(ExportCommands::tr("The map is on the clipboard."));
                      });
    QMenu* plots = menu.addMenu(ExportCommands::tr("A &picture on show"));
    QObject::connect(&menu, &QMenu::aboutToShow, plots, [plots, parts] {
        qDeleteAll(plots->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
        for (QWidget* widget : parts.actions.window().findChildren<QWidget*>()) {
            auto* picture = dynamic_cast<Picture*>(widget);
            if (picture == nullptr || picture->hasOwnMenu() || !widget->isVisible() ||
                widget->window() != &parts.actions.window()) {
                continue;
            }
            QMenu* entries = plots->addMenu(widget->accessibleName());
            parts.actions.add(
                *entries, "exportPlot", ExportCommands::tr("As a figure…"), {},
                [picture, parts] { exportFigure(parts, *picture, ExportCommands::tr("plot")); });
            parts.actions.add(*entries, "copyPlot", ExportCommands::tr("Copy"), {},
                              [picture] { copyFigure(*picture); });
            if (const auto* chart = qobject_cast<Chart*>(widget)) {
                parts.actions.add(
                    *entries, "exportNumbers", ExportCommands::tr("Its numbers as CSV…"), {}, [chart, parts] {
                        if (const QString path =
                                askToSaveNumbers(chart->window(), *chart, describeRun(parts.workspace));
                            !path.isEmpty()) {
                            announceExport(parts.workspace.notices, path);
                        }
                    });
            }
            // The entries point at the picture, so they go with it.
            QObject::connect(widget, &QObject::destroyed, entries, &QMenu::clear);
        }
        plots->setEnabled(!plots->isEmpty());
    });
}

} // namespace

QString describeRun(const Workspace& workspace) {
    const Results& results = workspace.results();
    PlanOptions options = results.options;
    options.policy = results.policy;
    return runText(options);
}

void fillExportMenu(const ExportParts& parts, QMenu& menu) {
    Workspace& workspace = parts.workspace;
    addFigures(parts, menu);
    menu.addSeparator();
    const auto addAnimation = [&](const char* name, const QString& text, const QString& suggestion,
                                  Animation animation) {
        parts.actions.enableWhen(parts.actions.add(menu, name, text, {},
                                                   [=, &workspace] {
                                                       exportBytes(
                                                           parts.actions.window(), parts.workspace.notices,
                                                           "GIF (*.gif)", suggestion, [&](const GoOn& goOn) {
                                                               return renderAnimation(workspace, parts.map(),
                                                                                      animation, goOn);
                                                           });
                                                   }),
                                 [&workspace, animation] { return canAnimate(workspace, animation); });
    };
    addAnimation("exportRouteGif", ExportCommands::tr("The &route as a GIF…"), "route.gif", Animation::Route);
    addAnimation("exportEvolutionGif", ExportCommands::tr("The &evolution as a GIF…"), "evolution.gif",
                 Animation::Evolution);
    menu.addSeparator();
    const auto addPlans = [&](const char* name, const QString& text, const QString& suggestion,
                              QByteArray (*write)(const PlanReport&)) {
        parts.actions.add(menu, name, text, {}, [=, &workspace] {
            const QString ending = QFileInfo(suggestion).suffix();
            const PlanOptions options =
                write == historyToCsv ? workspace.results().searchOptions() : workspace.results().options;
            exportBytes(parts.actions.window(), parts.workspace.notices,
                        QStringLiteral("%1 (*.%2)").arg(ending.toUpper(), ending), suggestion,
                        [&](const GoOn& goOn) { return planForExport(workspace, options, write, goOn); });
        });
    };
    addPlans("exportCsv", ExportCommands::tr("Plans as CSV…"), "plans.csv", planToCsv);
    addPlans("exportJson", ExportCommands::tr("Plans as JSON…"), "plans.json", planToJson);
    addPlans("exportGeoJson", ExportCommands::tr("Plans as GeoJSON…"), "plans.geojson", planToGeoJson);
    addPlans("exportHistory", ExportCommands::tr("Convergence as CSV…"), "convergence.csv", historyToCsv);
    parts.actions.add(menu, "exportPoints", ExportCommands::tr("Points as CSV…"), {}, [parts, &workspace] {
        exportBytes(parts.actions.window(), parts.workspace.notices, "CSV (*.csv)", "points.csv",
                    [&](const GoOn& /*goOn*/) { return pointsToCsv(workspace.scenario()); });
    });
}

} // namespace relaylab::ui
