#include "ui/inspect/breeding/breeding_table.h"

#include "ui/inspect/breeding/table_foot.h"

namespace relaylab::ui {
namespace {

constexpr int motionMilliseconds = 650;

QRectF between(const QRectF& from, const QRectF& to, double progress) {
    return {from.topLeft() + (to.topLeft() - from.topLeft()) * progress,
            from.size() + (to.size() - from.size()) * progress};
}

void paintTile(QPainter& painter, GeneTile tile, const QRectF& box, double opacity) {
    tile.box = box;
    painter.setOpacity(opacity);
    paintGene(painter, tile);
    painter.setOpacity(1);
}

} // namespace

std::optional<StepView> stepViewOf(const Planning& planning, const Playback& playback) {
    return playback.step() != nullptr
               ? std::optional(StepView{planning.sharedRun(), playback.replayed(), playback.stepIndex()})
               : std::nullopt;
}

BreedingTable::BreedingTable(const RunParts& parts, bool isAnimated)
    : PicturePanel(parts.planning, "breedingTable", tr("The breeding table")), parts_(parts),
      isAnimated_(isAnimated) {
    motion_.setStartValue(0.0);
    motion_.setEndValue(1.0);
    motion_.setDuration(motionMilliseconds);
    motion_.setEasingCurve(QEasingCurve::InOutCubic);
    connect(&motion_, &QVariantAnimation::valueChanged, this, [this] { update(); });
    watch(parts.playback, &Playback::changed);
}

void BreedingTable::refresh() {
    const auto next = stepViewOf(parts_.planning, parts_.playback);
    if (!next || next == view_) {
        return; // the last step stays visible while the next one's generation is replayed
    }
    if (!view_ || view_->run->problem != next->run->problem) {
        names_ = geneNamesOf(next->problem());
    }
    const bool isSameGeneration = view_ && view_->run->request.subject == next->run->request.subject &&
                                  view_->breeding->summary == next->breeding->summary;
    isReversed_ = isSameGeneration && next->index < view_->index;
    before_ = isSameGeneration ? std::move(scene_) : TableScene();
    view_ = next;
    scene_ = layOutTable(*view_, names_, size());
    motion_.stop();
    if (isAnimated_) {
        motion_.start();
    }
    update();
}

const GeneTile* BreedingTable::startOf(const GeneTile& tile) const {
    if (const GeneTile* same = before_.tile(tile.key)) {
        return same;
    }
    return isReversed_ ? nullptr : scene_.tile(tile.source);
}

QRectF BreedingTable::placeOf(const GeneTile& tile, double progress) const {
    const GeneTile* start = progress < 1 ? startOf(tile) : &tile;
    // A gene that neither parent had is outlined, and drops in from above.
    const double drop = tile.outline.isValid() ? tile.box.height() : 0;
    return between(start != nullptr ? start->box : tile.box.translated(0, -drop), tile.box, progress);
}

void BreedingTable::paintScene(QPainter& painter, const TableScene& scene, double progress) const {
    for (const auto& paintPart : scene.background) {
        paintPart(painter);
    }
    paintTableFoot(painter, view_.value(), scene, names_);
    for (const GeneTile& gone : progress < 1 ? std::span(before_.tiles) : std::span<const GeneTile>()) {
        if (scene.tile(gone.key) == nullptr) {
            const GeneTile* home = isReversed_ ? scene.tile(gone.source) : nullptr;
            paintTile(painter, gone, home != nullptr ? between(gone.box, home->box, progress) : gone.box,
                      home != nullptr ? 1 - std::pow(progress, 4) : 1 - progress);
        }
    }
    for (const GeneTile& tile : scene.tiles) {
        paintTile(painter, tile, placeOf(tile, progress),
                  progress < 1 && startOf(tile) == nullptr ? progress : 1);
    }
    for (const QLineF& cut : scene.cuts) {
        paintCut(painter, {cut.p1(), cut.pointAt(before_.cuts.empty() ? progress : 1)});
    }
}

void BreedingTable::paint(QPainter& painter, QSizeF size) const {
    if (view_) {
        paintScene(painter, layOutTable(*view_, names_, size), 1);
    }
}

void BreedingTable::paintEvent(QPaintEvent* /*event*/) {
    if (view_) {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        paintScene(painter, scene_, progress());
    }
}

QString BreedingTable::toolTipAt(QPointF pixel) const {
    const auto tile =
        std::ranges::find_if(scene_.tiles, [pixel](const auto& each) { return each.box.contains(pixel); });
    return tile != scene_.tiles.end() ? tile->toolTip : QString();
}

void BreedingTable::resizeEvent(QResizeEvent* /*event*/) {
    before_ = {};
    if (view_) {
        scene_ = layOutTable(*view_, names_, size());
    }
}

void BreedingTable::hideEvent(QHideEvent* /*event*/) {
    motion_.stop();
    view_.reset();
    scene_ = {};
    invalidate();
}

void BreedingTable::mousePressEvent(QMouseEvent* /*event*/) {
    motion_.stop();
    update();
}

} // namespace relaylab::ui
