#include "ui/explore/editors/my_route_panel.h"

#include "core/io/plan_text.h"
#include "core/io/text.h"
#include "ui/common/wording.h"

namespace relaylab::ui {

MyRoutePanel::MyRoutePanel(const PlanParts& parts)
    : Panel(parts.planning), parts_(parts), area_(scrolling()), status_(makeParagraph()),
      introduce_(makeButton("introduce", tr("Put it into the population"), [this] { introduce(); })) {
    setObjectName("myRoute");
    status_->setObjectName("myRouteStatus");
    area_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    introduce_->setProperty("role", "primary");
    QVBoxLayout* column = makeColumn(this, 12);
    column->addLayout(makeRow({makeLabel(tr("My route"), "title"), nullptr,
                               makeIconButton("closeMyRoute", Glyph::Close, tr("Close"),
                                              [parts] { parts.view.set(&View::tool, Tool::Select); })}));
    column->addWidget(area_, 1);
    column->addWidget(status_);
    column->addLayout(
        makeRow({makeButton("removeLast", tr("Remove last"), [parts] { parts.myRoute.removeLast(); }),
                 makeButton("clearRoute", tr("Clear"), [parts] { parts.myRoute.clear(); })}));
    column->addWidget(introduce_);
    watch(parts.myRoute, &MyRoute::changed);
    watch(parts.playback, &Playback::changed);
}

void MyRoutePanel::buildSteps() {
    MyRoute* route = &parts_.myRoute;
    builtSteps_ = route->steps().size();
    steps_ = new Form;
    QGridLayout& grid = steps_->grid();
    grid.setColumnMinimumWidth(1, theme().px(44));
    grid.setColumnStretch(0, 1);
    grid.setColumnStretch(1, 0);
    grid.setColumnStretch(2, 0);
    for (std::size_t index = 0; index < builtSteps_; ++index) {
        const auto change = [route, index](const std::function<void(MyRoute::Step&)>& apply) {
            if (index < route->steps().size()) {
                MyRoute::Step step = route->steps()[index];
                apply(step);
                route->setStep(index, step);
            }
        };
        QLabel* title = makeParagraph({}, "heading");
        title->setObjectName("myLeg");
        QComboBox* mode = makeChoice(
            "mode", tr("Mode"), {tr("The cheaper"), modeText(Mode::Vehicle), modeText(Mode::Drone)},
            [change](int chosen) {
                change([chosen](MyRoute::Step& step) {
                    step.mode = chosen == 0 ? std::nullopt : std::optional(modes.at(chosen - 1));
                });
            });
        Field* wait = Field::forNumber(
            "wait", tr("Wait before leaving"), {0, limits::deliveryWindow, Range::Kind::Whole}, 5,
            [change](double minutes) {
                change([minutes](MyRoute::Step& step) { step.wait = static_cast<Minute>(minutes); });
            });
        wait->setFixedWidth(theme().px(44));
        steps_->addWide(title);
        const int row = grid.rowCount();
        grid.addWidget(mode, row, 0);
        grid.addWidget(wait, row, 1);
        grid.addWidget(makeLabel(tr("min wait first"), "muted"), row, 2);
        steps_->onRefresh([=, this] {
            const MyRoute::Step& step = route->steps()[index];
            title->setText(tr("%1 → %2 · %3")
                               .arg(pointLabel(scenario(), index > 0 ? priced_.points[index - 1]
                                                                     : results().trip.value().origin),
                                    pointLabel(scenario(), priced_.points[index]),
                                    index < priced_.route.legs.size() ? fixed(priced_.route.legs[index].cost)
                                                                      : absentText()));
            mode->setCurrentIndex(step.mode ? 1 + static_cast<int>(*step.mode) : 0);
            wait->display(QString::number(step.wait));
        });
    }
    if (builtSteps_ == 0) {
        steps_->addWide(makeParagraph(
            tr("Can you beat the GA? Click the points on the map in the order that "
               "you would visit them, and end at the flag. The arrow keys and Enter work too.")));
    }
    area_->setWidget(steps_);
    QTimer::singleShot(0, steps_, [this] { area_->ensureVisible(0, steps_->height()); }); // the newest stop
}

QString MyRoutePanel::statusText(const MyRoute::Priced& priced) const {
    if (!run().exists) {
        return noTripText();
    }
    if (priced.obstacle) {
        return tr("Leg %1 cannot go: %2.")
            .arg(QString::number(priced.route.legs.size() + 1), obstacleText(*priced.obstacle));
    }
    const Trip trip = results().trip.value();
    const Minute ready = priced.route.readyAt(trip.release);
    const double cost = priced.route.cost();
    if (!priced.isComplete) {
        return priced.route.legs.empty()
                   ? QString()
                   : tr("So far your route costs %1, and the parcel is at its last stop at %2.")
                         .arg(fixed(cost), clockText(ready));
    }
    if (ready > trip.deadline) {
        return tr("It costs %1, but arrives %2 late.").arg(fixed(cost), durationText(ready - trip.deadline));
    }
    QStringList lines{tr("Yours: %1, arriving at %2").arg(fixed(cost), clockText(ready))};
    for (const Planner rival : {run().options().planner, Planner::Exact}) {
        if (const Plan* plan = results().planOf(rival);
            plan != nullptr && plan->status == Status::Delivered) {
            lines << tr("%1: %2 (yours %3)")
                         .arg(plannerText(rival), fixed(plan->route.cost()),
                              signedFixed(shownDifference(cost, plan->route.cost())));
        }
    }
    return lines.join(u'\n');
}

void MyRoutePanel::introduce() {
    const Route route = parts_.myRoute.priced().route;
    if (!results().network || route.legs.empty()) {
        return;
    }
    const Genes genes = genesOf(route);
    LegCache legs(*results().network, results().trip.value().weightKg);
    if (run().usesStages() && !stageOne(legs, results().trip.value(), genes)) {
        parts_.notices.say(tr("The GA would reject this route. Its first stage sends the parcel by vehicle "
                              "alone, and that would be late."));
        return;
    }
    // It joins the next generation or, after a finished run, the first.
    const int next = parts_.playback.generation() + 1;
    const int generation = next > run().lastStep() ? 0 : next;
    parts_.planning.introduce({generation, genes});
    parts_.playback.seek(generation);
    parts_.view.set(&View::tool, Tool::Select);
    parts_.selection.selectChromosome(genes);
    parts_.notices.say(tr("Your points joined generation %1. The GA picks their modes itself. Resume to "
                          "see what becomes of them.")
                           .arg(generation));
}

void MyRoutePanel::refresh() {
    priced_ = parts_.myRoute.priced();
    if (steps_ == nullptr || builtSteps_ != parts_.myRoute.steps().size()) {
        buildSteps();
    }
    steps_->refresh();
    status_->setText(statusText(priced_));
    introduce_->setEnabled(priced_.isComplete && run().isGa());
}

} // namespace relaylab::ui
