#include "ui/explore/day/day_strip.h"

#include "core/io/text.h"
#include "ui/common/shown_optimum.h"
#include "ui/common/wording.h"
#include "ui/explore/day/announcement_marks.h"
#include "ui/explore/day/day_commands.h"
#include "ui/toolkit/assign.h"
#include "ui/toolkit/painting.h"

#include <QHelpEvent>
#include <QMenu>
#include <QToolTip>

namespace relaylab::ui {
namespace {

constexpr int parcelRow = 4;
constexpr int optimumRow = 5;

} // namespace

DayStrip::DayStrip(const PlanParts& parts, bool hasOptimum)
    : Panel(parts.planning), parts_(parts), hasOptimum_(hasOptimum) {
    setObjectName("dayStrip");
    setAccessibleName(tr("The day"));
    setAccessibleDescription(
        tr("Left and Right move the time. Up and Down choose a row, and Enter sets its values."));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumHeight(theme().px(hasOptimum_ ? 128 : 110));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    watch(parts.playback, &Playback::changed);
    watch(parts.view, &ViewState::changed);
    connect(&parts.clock, &Clock::changed, this, [this] { update(); });
    connect(&parts.document, &Document::changed, this, [this] { rowsPicture_ = {}; });
    connect(&parts.document, &Document::interrupted, this, [this] {
        gesture_ = Gesture::None;
        selected_.reset();
    });
}

void DayStrip::refresh() {
    update();
    if (gesture_ != Gesture::None) {
        return; // the scales hold still under the pointer
    }
    TimeAxis axis{.left = 1.0 * theme().px(96), .width = std::max(1, width() - theme().px(108)) * 1.0};
    if (const Parcel* parcel = results().parcel()) {
        const Minute ready = std::max(parts_.playback.arrival(), parts_.playback.shownRoute().readyAt(0));
        constexpr Minute grain = 3 * minutesPerHour;
        axis.start = parcel->release - timeOfDay(parcel->release);
        axis.end =
            std::max(axis.start + minutesPerDay, (std::max(ready, parcel->deadline) / grain + 1) * grain);
    }
    if (assign(axis_, axis)) {
        rowsPicture_ = {};
    }
    for (std::size_t row = 0; row < rows_.size(); ++row) {
        const double highest = std::ranges::max(
            valuesOf(scenario().day.*rows_[row].field->series, scenario().parameters.slotsPerDay));
        if (const double top = std::max(rows_[row].usualTop, highest); assign(tops_.at(row), top)) {
            rowsPicture_ = {};
        }
    }
}

void DayStrip::resizeEvent(QResizeEvent* /*event*/) {
    rowsPicture_ = {};
    refresh();
}

QRectF DayStrip::rowRect(int row) const {
    const double parcelHeight = theme().px(22);
    const double optimumHeight = hasOptimum_ ? theme().px(18) : 0;
    const double rowHeight = (height() - theme().px(22) - parcelHeight - optimumHeight) / parcelRow;
    if (row == optimumRow) {
        return {axis_.left, rowRect(parcelRow).bottom(), axis_.width, optimumHeight};
    }
    return {axis_.left, 2 + row * rowHeight, axis_.width, (row == parcelRow ? parcelHeight : rowHeight) - 4};
}

std::optional<int> DayStrip::rowAt(QPointF pixel) const {
    for (int row = 0; row < parcelRow; ++row) {
        if (pixel.y() < rowRect(row).bottom() + 2) {
            return row;
        }
    }
    return std::nullopt;
}

int DayStrip::slotAt(double x) const {
    const double time = std::clamp<double>(axis_.timeAt(x), axis_.start, axis_.end - 1) - axis_.start;
    return static_cast<int>(time) / scenario().parameters.slotLength();
}

double DayStrip::valueAtHeight(int row, double y) const {
    const QRectF area = rowRect(row);
    const double value = std::clamp((area.bottom() - y) / area.height(), 0.0, 1.0) * tops_.at(row);
    const double stepsPerUnit = std::round(1 / rows_[row].step);
    return std::max(rows_[row].lowest, std::round(value * stepsPerUnit) / stepsPerUnit);
}

bool DayStrip::isOnDeadline(QPointF pixel) const {
    const Parcel* parcel = results().parcel();
    return parcel != nullptr && !rowAt(pixel) && pixel.y() <= rowRect(parcelRow).bottom() &&
           std::abs(pixel.x() - axis_.xOf(parcel->deadline)) <= theme().px(5);
}

Minute DayStrip::latestShown() const {
    return parts_.planning.isHeld() ? parts_.clock.minute() : latestClockTime;
}

std::optional<int> DayStrip::markAt(QPointF pixel) const {
    return announcementAt(axis_, rowRect(parcelRow), scenario(), latestShown(), pixel);
}

void DayStrip::paintName(QPainter& painter, int row, const QString& name) const {
    const QRectF box(theme().px(12), rowRect(row).top(), axis_.left - theme().px(14), rowRect(row).height());
    painter.setFont(theme().font(12));
    painter.setPen(row == optimumRow ? theme().optimumText : theme().muted);
    painter.drawText(box, Qt::AlignVCenter | Qt::TextDontClip,
                     painter.fontMetrics().elidedText(name, Qt::ElideRight, qRound(box.width())));
}

void DayStrip::paintRows(QPainter& painter) const {
    const Minute slotLength = scenario().parameters.slotLength();
    const double gap = axis_.xOf(axis_.start + slotLength) - axis_.left > 6 ? 2 : 0;
    painter.setRenderHint(QPainter::Antialiasing, gap > 0);
    for (int row = 0; row < parcelRow; ++row) {
        const QRectF area = rowRect(row);
        paintName(painter, row, rows_[row].name);
        painter.fillRect(area, theme().card);
        painter.setPen(Qt::NoPen);
        painter.setBrush(rows_[row].colour);
        for (Minute start = axis_.start; start < axis_.end; start += slotLength) {
            const double value =
                valueAt(scenario().day.*rows_[row].field->series, timeOfDay(start) / slotLength);
            const double top = area.bottom() - std::max(1.5, value / tops_.at(row) * area.height());
            const double right = axis_.xOf(std::min(axis_.end, start + slotLength));
            painter.drawRoundedRect(
                QRectF(QPointF(axis_.xOf(start) + gap / 2, top), QPointF(right - gap / 2, area.bottom())),
                gap, gap);
        }
    }
    paintTimeLabels(painter, axis_, rowRect(optimumRow).bottom() + 3);
}

void DayStrip::paintParcel(QPainter& painter) const {
    const Parcel* parcel = results().parcel();
    if (parcel == nullptr) {
        return;
    }
    const QRectF area = rowRect(parcelRow);
    paintName(painter, parcelRow, oneLine(parcel->id));
    const double due = axis_.xOf(parcel->deadline);
    const Route route = parts_.playback.shownRoute();
    painter.fillRect(QRectF(QPointF(axis_.xOf(parcel->release), area.top()), QPointF(due, area.bottom())),
                     theme().card);
    paintTimeLine(painter, axis_, area.top() + 1, area.bottom() - 1, route, parcel->release);
    painter.setPen(QPen(route.readyAt(0) > parcel->deadline ? theme().warning : theme().text, 2));
    painter.drawLine(QLineF(due, area.top(), due, area.bottom()));
    painter.setFont(theme().font(11));
    const QString text = tr("deadline %1").arg(clockText(parcel->deadline));
    const int textWidth = painter.fontMetrics().horizontalAdvance(text) + 2;
    const double after = std::max(due, axis_.xOf(route.readyAt(0))) + 5;
    const QRectF box(after + textWidth < width() ? after : due - textWidth - 4, area.top() + 1, textWidth,
                     area.height() - 2);
    painter.fillRect(box, faded(theme().window, 0.8));
    painter.drawText(box, Qt::AlignCenter, text);
}

void DayStrip::paintOptimum(QPainter& painter) const {
    const auto [plan, isHindsight] =
        hasOptimum_ ? shownOptimum(results(), *parts_.view, true) : ShownOptimum();
    if (plan == nullptr) {
        return;
    }
    paintName(painter, optimumRow, plan->status == Status::Delivered ? tr("Optimum") : tr("Fastest route"));
    const Minute start = (isHindsight ? results().wholeTrip : results().trip).value().release;
    QRectF band = rowRect(optimumRow).adjusted(0, 2, 0, 0);
    band.setLeft(axis_.xOf(start) - 2);
    band.setRight(axis_.xOf(std::min(axis_.end, plan->route.readyAt(start))) + 2);
    painter.fillRect(band, faded(theme().optimum, 0.35));
    paintTimeLine(painter, axis_, band.top() + 3, band.bottom() - 3, plan->route, start);
}

void DayStrip::paintEvent(QPaintEvent* /*event*/) {
    if (rowsPicture_.isNull()) {
        rowsPicture_ = QPixmap(size() * devicePixelRatioF());
        rowsPicture_.setDevicePixelRatio(devicePixelRatioF());
        rowsPicture_.fill(theme().window);
        QPainter painter(&rowsPicture_);
        paintRows(painter);
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, rowsPicture_);
    painter.setRenderHint(QPainter::Antialiasing);
    paintParcel(painter);
    paintOptimum(painter);
    if (selected_) {
        const Minute slotLength = scenario().parameters.slotLength();
        QRectF area = rowRect(selected_->row);
        area.setLeft(axis_.xOf(axis_.start + selected_->first * slotLength));
        area.setRight(axis_.xOf(axis_.start + (selected_->first + selected_->count) * slotLength));
        paintShape(painter, roundedBox(area.adjusted(0, -1, 0, 1), 2), QPen(theme().text, 1.5),
                   faded(theme().text, 0.1));
    }
    // Another parcel may take the clock to a day that this axis does not show.
    const double time = parts_.clock.time();
    const double x = axis_.xOf(
        time >= axis_.start && time <= axis_.end ? time : axis_.start + std::fmod(time, minutesPerDay));
    const double foot = rowRect(optimumRow).bottom() + 1;
    const QColor colour = hasFocus() ? theme().accentText : theme().text;
    paintLine(painter, {x, 0, x, foot}, QPen(colour, theme().lineWidth(1.3)));
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF({{x, foot - 2}, {x + 3.5, foot + 3}, {x - 3.5, foot + 3}}));
    paintAnnouncements(painter, axis_, rowRect(parcelRow), scenario(), latestShown());
}

void DayStrip::mousePressEvent(QMouseEvent* event) {
    if (gesture_ != Gesture::None) {
        parts_.document.cancelGesture(); // pressing a second button cancels the drag
    }
    gesture_ = Gesture::None;
    if (event->button() != Qt::LeftButton) {
        return;
    }
    const auto row = rowAt(event->position());
    activeRow_ = row.value_or(activeRow_);
    selected_.reset();
    stroke_.clear();
    if (event->position().x() >= axis_.left) {
        const Gesture onRow =
            event->modifiers().testFlag(Qt::ShiftModifier) ? Gesture::Select : Gesture::Paint;
        const Gesture below = isOnDeadline(event->position()) ? Gesture::Deadline : Gesture::Scrub;
        const bool isOnCursor = std::abs(axis_.timeAt(event->position().x()) - parts_.clock.time()) <=
                                axis_.timeAt(axis_.left + 2.5) - axis_.timeAt(axis_.left);
        gesture_ = row && !(isOnCursor && onRow == Gesture::Paint) ? onRow : below;
        if (const auto zone = markAt(event->position())) {
            gesture_ = Gesture::Announcement;
            draggedZone_ = *zone;
        }
        pressedAt_ = lastAt_ = event->position();
        follow(event->position());
    } else if (row) {
        selected_ = SlotRange{*row, 0, scenario().parameters.slotsPerDay};
    }
    update();
}

void DayStrip::follow(QPointF pixel) {
    if (gesture_ == Gesture::Scrub) {
        parts_.clock.setTime(
            std::round(std::clamp<double>(axis_.timeAt(pixel.x()), axis_.start, axis_.end - 1)));
    } else if (gesture_ == Gesture::Deadline && pixel != lastAt_ && results().parcelIndex) {
        constexpr Minute grain = 5;
        const double time = std::clamp<double>(axis_.timeAt(pixel.x()), axis_.start, axis_.end);
        parts_.document.preview([&](Scenario& edited) {
            edits::setDeadline(edited.parcels[results().parcelIndex.value()], grain * qRound(time / grain));
        });
    } else if (gesture_ == Gesture::Announcement && pixel != lastAt_) {
        parts_.document.preview([&](Scenario& edited) {
            edited.zones[draggedZone_].announced = std::clamp(qRound(axis_.timeAt(pixel.x())), axis_.start,
                                                              std::min(axis_.end, latestClockTime));
        });
    } else if (gesture_ == Gesture::Select) {
        const auto [first, last] = std::minmax({slotAt(pressedAt_.x()), slotAt(pixel.x())});
        selected_ =
            SlotRange{activeRow_, first, std::min(last - first + 1, scenario().parameters.slotsPerDay)};
        update();
    } else if (gesture_ == Gesture::Paint) {
        // A quick stroke passes slots that get no event of their own.
        const int from = slotAt(lastAt_.x());
        const int steps = std::abs(slotAt(pixel.x()) - from);
        for (int step = 0; step <= steps; ++step) {
            const double y = steps == 0 ? pixel.y() : std::lerp(lastAt_.y(), pixel.y(), 1.0 * step / steps);
            stroke_[(from + (pixel.x() > lastAt_.x() ? step : -step)) % scenario().parameters.slotsPerDay] =
                valueAtHeight(activeRow_, y);
        }
        parts_.document.preview([this](Scenario& edited) {
            const DayField& field = *rows_[activeRow_].field;
            std::vector<double> values = valuesOf(edited.day.*field.series, edited.parameters.slotsPerDay);
            for (const auto& [slot, value] : stroke_) {
                values[slot] = value;
            }
            edits::setSlots(edited, field, 0, values);
        });
    }
    lastAt_ = pixel;
    describe(pixel);
}

void DayStrip::describe(QPointF pixel) {
    const auto row = gesture_ == Gesture::Paint ? activeRow_ : rowAt(pixel);
    if (selected_) {
        emit pointedAt(tr("Enter sets these slots, and Ctrl+V pastes into them"));
    } else if (const auto zone = gesture_ == Gesture::Announcement ? draggedZone_ : markAt(pixel);
               zone && gesture_ != Gesture::Scrub) {
        emit pointedAt(tr("%1. Drag to move the announcement").arg(zoneLabel(scenario().zones[*zone])));
    } else if (gesture_ == Gesture::Deadline || (gesture_ == Gesture::None && isOnDeadline(pixel))) {
        emit pointedAt(tr("Drag to move the deadline"));
    } else if (row && pixel.x() >= axis_.left && gesture_ != Gesture::Scrub) {
        const Minute slotLength = scenario().parameters.slotLength();
        const int slot = slotAt(pixel.x()) % scenario().parameters.slotsPerDay;
        const double value = valueAt(scenario().day.*rows_[*row].field->series, slot);
        emit pointedAt(tr("%1, %2–%3 (slot %4): %5")
                           .arg(rows_[*row].name, clockText(slot * slotLength),
                                clockText((slot + 1) * slotLength), QString::number(slot + 1),
                                rows_[*row].valueFormat.arg(QString::number(value, 'g', 4))));
    } else {
        emit pointedAt(row ? QString() : tr("Drag here to move the time"));
    }
}

void DayStrip::mouseMoveEvent(QMouseEvent* event) {
    if (gesture_ == Gesture::None) {
        const Qt::CursorShape below = isOnDeadline(event->position()) || markAt(event->position())
                                          ? Qt::SplitHCursor
                                          : Qt::SizeHorCursor;
        setCursor(rowAt(event->position()) ? Qt::CrossCursor : below);
    }
    follow(event->position());
}

void DayStrip::mouseReleaseEvent(QMouseEvent* /*event*/) {
    if (const Gesture ended = std::exchange(gesture_, Gesture::None); ended == Gesture::Paint) {
        parts_.document.commitGesture(tr("Paint the day"));
    } else if (ended == Gesture::Deadline) {
        parts_.document.commitGesture(tr("Move the deadline"));
    } else if (ended == Gesture::Announcement) {
        parts_.document.commitGesture(tr("Move the announcement"));
    }
    invalidate();
}

void DayStrip::leaveEvent(QEvent* /*event*/) {
    emit pointedAt({});
}

std::optional<int> DayStrip::selectedStart() const {
    const int slotCount = scenario().parameters.slotsPerDay;
    return selected_ && selected_->count < slotCount ? std::optional(selected_->first % slotCount)
                                                     : std::nullopt;
}

void DayStrip::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const int slotCount = scenario().parameters.slotsPerDay;
    if (key == Qt::Key_Escape && (gesture_ != Gesture::None || selected_)) {
        gesture_ = Gesture::None;
        selected_.reset();
        parts_.document.cancelGesture();
    } else if (key == Qt::Key_Left || key == Qt::Key_Right) {
        const int minutes = event->modifiers().testFlag(Qt::ShiftModifier) ? 30 : 5;
        parts_.clock.setTime(
            std::min(axis_.end - 1, parts_.clock.minute() + (key == Qt::Key_Left ? -minutes : minutes)));
    } else if ((key == Qt::Key_Up || key == Qt::Key_Down) && gesture_ == Gesture::None) {
        activeRow_ =
            std::clamp(activeRow_ + (key == Qt::Key_Up ? -1 : 1) * (selected_ ? 1 : 0), 0, parcelRow - 1);
        selected_ = SlotRange{activeRow_, 0, slotCount};
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        askForDayValues(parts_.editor, this,
                        {activeRow_, selectedStart().value_or(0), selected_ ? selected_->count : slotCount});
    } else if (event->matches(QKeySequence::Paste)) {
        pasteDayValues(parts_.editor, activeRow_, selectedStart());
    } else {
        Panel::keyPressEvent(event);
    }
    update();
}

void DayStrip::contextMenuEvent(QContextMenuEvent* event) {
    const int row = rowAt(event->pos()).value_or(activeRow_);
    const bool isOnSelection = selected_ && selected_->row == row;
    SlotRange range = isOnSelection ? *selected_ : SlotRange{row, slotAt(event->pos().x()), 1};
    range.first %= scenario().parameters.slotsPerDay;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("Set values…"), this, [this, range] { askForDayValues(parts_.editor, this, range); });
    menu->addAction(tr("Paste from this slot on"), this,
                    [this, range] { pasteDayValues(parts_.editor, range.row, range.first); });
    menu->addAction(tr("Paste over the whole day"), this,
                    [this, row] { pasteDayValues(parts_.editor, row, std::nullopt); });
    menu->addSeparator();
    addDayPresets(*menu, parts_.editor);
    menu->popup(event->globalPos());
}

bool DayStrip::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride &&
        dynamic_cast<QKeyEvent*>(event)->matches(QKeySequence::Paste)) {
        event->accept(); // the strip pastes values, so the window's Paste action must not take the key
        return true;
    }
    if (event->type() != QEvent::ToolTip) {
        return Panel::event(event);
    }
    const auto* help = dynamic_cast<QHelpEvent*>(event);
    const auto row = rowAt(help->pos());
    QToolTip::showText(help->globalPos(),
                       row && help->x() < axis_.left ? literalToolTip(rows_[*row].toolTip) : QString(), this);
    return true;
}

} // namespace relaylab::ui
