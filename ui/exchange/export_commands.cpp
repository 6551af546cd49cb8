#include "ui/exchange/export_commands.h"

#include "core/io/export/plan_report.h"
#include "ui/exchange/animations.h"
#include "ui/toolkit/figure_dialog.h"

#include <QPointer>
#include <QThread>

namespace relaylab::ui {
namespace {

void exportFigure(const MapCommandParts& parts, Picture& picture, const QString& name) {
    announceExport(parts.workspace.notices,
                   askToSaveFigure(&parts.actions.window(), picture, name, describeRun(parts.workspace)));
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

/// `name` is the suggested name of the file.
Exportable pictureExports(const MapCommandParts& parts, QWidget& widget, const QString& title,
                          const QString& name) {
    // A lesson may replace its picture while the dialog is open.
    const auto ifItLives = [alive = QPointer(&widget)](const std::function<void(Picture&)>& act) {
        return [alive, act] {
            if (auto* picture = dynamic_cast<Picture*>(alive.data())) {
                act(*picture);
            }
        };
    };
    Exportable offer{title,
                     {{"exportFigure", Wording::tr("Figure (PNG, SVG or PDF)"),
                       ifItLives([=](Picture& picture) { exportFigure(parts, picture, name); })},
                      {"copyFigure", Wording::tr("Picture on the clipboard"), ifItLives(copyFigure)}}};
    if (const auto* chart = qobject_cast<Chart*>(&widget)) {
        offer.formats.push_back(
            {"exportNumbers", Wording::tr("The plotted numbers (CSV)"), ifItLives([=](Picture& /*picture*/) {
                 announceExport(parts.workspace.notices,
                                askToSaveNumbers(chart->window(), *chart, describeRun(parts.workspace)));
             })});
    }
    return offer;
}

Exportable mapExports(const MapCommandParts& parts) {
    Exportable offer = pictureExports(parts, parts.map(), Wording::tr("The map"), Wording::tr("map"));
    const auto add = [&](const char* name, const QString& title, const QString& suggestion,
                         Animation animation) {
        if (canAnimate(parts.workspace, animation)) {
            offer.formats.push_back(fileFormat(parts.actions.window(), parts.workspace.notices, name, title,
                                               suggestion, [parts, animation](const GoOn& goOn) {
                                                   return renderAnimation(parts.workspace, parts.map(),
                                                                          animation, goOn);
                                               }));
        }
    };
    add("exportRouteGif", Wording::tr("Animation of the journey (GIF)"), "route.gif", Animation::Route);
    add("exportEvolutionGif", Wording::tr("Animation of the search (GIF)"), "evolution.gif",
        Animation::Evolution);
    return offer;
}

Exportable planExports(const MapCommandParts& parts) {
    const Results& results = parts.workspace.results();
    const auto format = [&](const char* name, const QString& title, const QString& suggestion,
                            QByteArray (*write)(const PlanReport&), const PlanOptions& options) {
        return fileFormat(
            parts.actions.window(), parts.workspace.notices, name, title, suggestion,
            [=](const GoOn& goOn) { return planForExport(parts.workspace, options, write, goOn); });
    };
    return {Wording::tr("The plans of all parcels"),
            {format("exportCsv", "CSV", "plans.csv", planToCsv, results.options),
             format("exportJson", "JSON", "plans.json", planToJson, results.options),
             format("exportGeoJson", "GeoJSON", "plans.geojson", planToGeoJson, results.options),
             format("exportHistory", Wording::tr("Convergence of each search (CSV)"), "convergence.csv",
                    historyToCsv, parts.workspace.planning.run().options())}};
}

} // namespace

QString describeRun(const Workspace& workspace) {
    const Results& results = workspace.results();
    PlanOptions options = results.options;
    options.policy = results.policy;
    return runText(options);
}

void exportMap(const MapCommandParts& parts) {
    exportFigure(parts, parts.map(), Wording::tr("map"));
}

std::vector<Exportable> scenarioExports(const MapCommandParts& parts) {
    std::vector offers{mapExports(parts)};
    const QWidget& window = parts.actions.window();
    for (QWidget* widget : window.findChildren<QWidget*>()) {
        const auto* picture = dynamic_cast<Picture*>(widget);
        if (picture != nullptr && !picture->hasOwnMenu() && widget->isVisible() &&
            widget->window() == &window) {
            offers.push_back(pictureExports(parts, *widget, widget->accessibleName(), Wording::tr("plot")));
        }
    }
    offers.push_back(planExports(parts));
    offers.push_back(
        {Wording::tr("The points"),
         {fileFormat(parts.actions.window(), parts.workspace.notices, "exportPoints", "CSV", "points.csv",
                     [parts](const GoOn& /*goOn*/) { return pointsToCsv(parts.workspace.scenario()); })}});
    return offers;
}

} // namespace relaylab::ui
