#include "ui/compare/race/race_page.h"

#include "core/io/plan_text.h"
#include "ui/compare/race/entrant_menus.h"
#include "ui/compare/race/race_view.h"
#include "ui/toolkit/figure_dialog.h"

#include <QApplication>
#include <QMenu>

namespace relaylab::ui {

RacePage::RacePage(const Parts& parts)
    : Panel(parts.planning), parts_(parts), subject_(new ElidedLabel("title")), column_(makeColumn(this, 4)) {
    subject_->setObjectName("raceSubject");
    // The race's type follows the page's size, so that size must not follow the type.
    column_->setSizeConstraint(QLayout::SetNoConstraint);
    column_->addLayout(makeHeader());
    makeView(1);
    watch(parts.cursor, &RaceCursor::changed);
    watch(parts.planning, &Planning::changed);
}

QLayout* RacePage::makeHeader() {
    const Parts parts = parts_;
    auto* menu = new QMenu(this);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        menu->clear();
        fillAddMenu(*menu, window(), parts_.field, parts_.planning, parts_.script.path());
    });
    add_ = makeMenuButton("addEntrant", tr("Add an entrant"), menu);
    Range budgets = rangeOf("evaluations");
    budgets.lowest = 10;
    budget_ = Field::forNumber("raceBudget", tr("Evaluations"), budgets, 1000, [parts](double budget) {
        parts.cursor.laps().setBudget(static_cast<int>(budget));
        parts.cursor.run();
    });
    budget_->setToolTip(tr("How many routes each entrant may price"));
    const auto setSeed = [parts](Seed seed) {
        parts.planning.setSeed(seed);
        parts.cursor.run();
    };
    seed_ = Field::forNumber("raceSeed", tr("Seed"), {0, 1e9, Range::Kind::Whole}, 1,
                             [setSeed](double seed) { setSeed(static_cast<Seed>(seed)); });
    budget_->setFixedWidth(theme().px(84));
    seed_->setFixedWidth(theme().px(64));
    stop_ = makeButton("stopRace", tr("Stop"), [parts] {
        parts.field.stop();
        parts.cursor.laps().stop();
    });
    QHBoxLayout* row = makeRow({subject_, add_, makeLabel(tr("Evaluations"), "muted"), budget_,
                                makeLabel(tr("Seed"), "muted"), seed_,
                                makeButton("raceNextSeed", tr("Next seed"),
                                           [parts, setSeed] { setSeed(parts.planning.seed() + 1); }),
                                stop_});
    row->setStretchFactor(subject_, 1);
    row->insertSpacing(2, theme().px(10));
    return row;
}

void RacePage::makeView(double scale) {
    const bool hadFocus = view_ != nullptr && view_->hasFocus();
    setFocusProxy(nullptr);
    delete view_;
    const ThemeScale scaled(scale);
    view_ =
        new RaceView(parts_.planning, parts_.cursor, RaceView::Form::Window,
                     [this](QMenu& menu, int lane) { fillEntrantMenu(menu, window(), parts_.field, lane); });
    view_->setStyleSheet(scaledStyleSheet());
    column_->addWidget(view_, 1);
    setFocusProxy(view_);
    offerFigureExport(*view_, [this] { return description(); });
    if (hadFocus) {
        view_->setFocus();
    }
}

void RacePage::resizeEvent(QResizeEvent* /*event*/) {
    constexpr QSizeF usual(900, 560);
    const double scale =
        std::max(1.0, std::floor(4 * std::min(width() / usual.width(), height() / usual.height())) / 4);
    // A dialog may be exporting one of the pictures, which a new scale would replace.
    if (scale != view_->scale() && QApplication::activeModalWidget() == nullptr) {
        makeView(scale);
    }
}

void RacePage::refresh() {
    const RaceLaps& laps = parts_.cursor.laps();
    const Parcel* parcel = results().parcel();
    subject_->setText(parcel != nullptr ? endText(scenario(), parcel->from) + QStringLiteral(" → ") +
                                              endText(scenario(), parcel->to)
                                        : QString());
    add_->setEnabled(!parts_.field.isFull());
    add_->setToolTip(parts_.field.isFull()
                         ? tr("A race on screen holds %1 entrants.").arg(RaceField::mostEntrants)
                         : QString());
    budget_->display(QString::number(laps.budget()));
    seed_->display(QString::number(parts_.planning.seed()));
    stop_->setEnabled(laps.isBusy() || (laps.isOpen() && parts_.cursor.isPlaying()));
}

QString RacePage::description() const {
    return QStringLiteral("Relay Lab " RELAYLAB_VERSION " race seed=%1 evaluations=%2")
        .arg(parts_.planning.seed())
        .arg(parts_.cursor.laps().budget());
}

} // namespace relaylab::ui
