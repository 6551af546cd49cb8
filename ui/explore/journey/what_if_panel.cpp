#include "ui/explore/journey/what_if_panel.h"

#include "ui/common/pens.h"
#include "ui/common/wording.h"

namespace relaylab::ui {

WhatIfPanel::WhatIfPanel(const PlanParts& parts)
    : Panel(parts.planning), parts_(parts),
      question_(makeChoice("whatIfQuestion", tr("What to vary"),
                           {tr("Another deadline"), tr("Another release time")},
                           [parts](int index) { parts.view.set(&View::whatIfRelease, index == 1); })),
      chart_(new Chart("whatIfChart", tr("Least cost"))), worker_(parts.jobs) {
    QVBoxLayout* column = makeColumn(this);
    question_->setMinimumWidth(theme().px(170));
    QLabel* hint = makeParagraph(tr("Click the plot to try a time"), "muted");
    hint->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    QHBoxLayout* header = makeRow({question_, hint}, hint);
    column->addLayout(header);
    column->addWidget(chart_);
    connect(chart_, &Chart::clicked, this, [this](QPointF value) { adopt(qRound(value.x() / 5) * 5); });
    connect(&parts.planning, &Planning::restarted, this, [this] {
        worker_.cancel();
        asked_.reset();
    });
    watch(parts.planning, &Planning::changed);
    watch(parts.view, &ViewState::changed);
    watch(worker_, &Worker::delivered);
}

void WhatIfPanel::hideEvent(QHideEvent* /*event*/) {
    if (worker_.isBusy()) {
        worker_.cancel();
        asked_.reset();
        invalidate();
    }
}

void WhatIfPanel::start(WhatIf question) {
    asked_ = question;
    worker_.start([this, question, network = results().wholeNetwork,
                   trip = results().wholeTrip.value()](Outbox& outbox) {
        for (const Minute time : whatIfTimes(trip, question)) {
            outbox.post([this, sample = sampleWhatIf(*network, trip, question, time, outbox.stop())] {
                samples_.push_back(sample);
            });
        }
    });
}

void WhatIfPanel::adopt(Minute time) {
    if (!asked_) {
        return;
    }
    parts_.document.edit(tr("Change parcel"), [&, index = results().parcelIndex.value()](Scenario& edited) {
        Parcel& parcel = edited.parcels[index];
        if (asked_ == WhatIf::Release) {
            edits::setRelease(parcel, time);
        } else {
            edits::setDeadline(parcel, time);
        }
    });
}

void WhatIfPanel::refresh() {
    const bool isRelease = parts_.view->whatIfRelease;
    const WhatIf question = isRelease ? WhatIf::Release : WhatIf::Deadline;
    question_->setCurrentIndex(isRelease ? 1 : 0);
    const bool canAsk = run().exists && results().network;
    if (asked_ != question) {
        samples_.clear();
        if (canAsk) {
            start(question);
        }
    }
    ChartData chart{.xTitle = isRelease ? tr("Release time") : tr("Deadline"),
                    .yTitle = tr("Least cost"),
                    .shareTitle = tr("Km by drone (%, shaded)"),
                    .xAxis = ChartData::Axis::ClockTime};
    Curve cost{tr("Least cost"), QPen(theme().optimumText, theme().lineWidth(2)),
               isRelease ? Curve::Shape::Line : Curve::Shape::Steps};
    Curve share{.name = tr("Km by drone"),
                .pen = penOf(Mode::Drone, 1),
                .shape = Curve::Shape::Steps,
                .isShare = true};
    for (const WhatIfSample& sample : samples_) {
        cost.points.emplace_back(sample.time, sample.cost.value_or(qQNaN()));
        share.points.emplace_back(sample.time, 100 * sample.droneShare);
    }
    chart.curves = {share, cost};
    std::optional<double> cursor;
    if (const auto& trip = results().wholeTrip; trip && run().exists) {
        const std::vector<Minute> times = whatIfTimes(*trip, question);
        chart.roomOnX = {1.0 * times.front(), 1.0 * times.back()};
        cursor = isRelease ? trip->release : trip->deadline;
        if (samples_.size() == times.size() &&
            std::ranges::none_of(samples_, [](const auto& sample) { return sample.cost.has_value(); })) {
            chart.message = tr("No route is on time for any of these.");
        }
    } else {
        chart.message = noTripText();
    }
    chart_->setChartData(std::move(chart));
    chart_->setCursorAt(cursor);
}

} // namespace relaylab::ui
