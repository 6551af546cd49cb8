#include "ui/inspect/breeding/table_scene.h"

#include "core/io/text.h"
#include "ui/common/pens.h"
#include "ui/common/wording.h"

#include <QCoreApplication>
#include <QFontMetricsF>

#include <set>

namespace relaylab::ui {
namespace {

using Origin = BredGene::Origin;
using Kind = BreedingStep::Kind;

constexpr int leftAligned = Qt::AlignVCenter | Qt::AlignLeft;
constexpr int rightAligned = Qt::AlignVCenter | Qt::AlignRight;

template <class... Parts>
QString keyOf(const char* kind, Parts... parts) {
    return (QString::fromLatin1(kind) + ... + (u'/' + QString::number(static_cast<int>(parts))));
}

double widthOf(const QString& text, double fontSize, QFont::Weight weight = QFont::Medium) {
    return QFontMetricsF(theme().font(fontSize, weight)).horizontalAdvance(text);
}

/// At most five characters for the usual ones, which lie between 0 and 1.
QString fitnessFigure(double fitness) {
    if (fitness < 0 || fitness >= 10) {
        return QString::number(fitness, 'g', 3);
    }
    return fitness < 0.1 ? QString::number(fitness, 'f', 4).mid(1) : QString::number(fitness, 'f', 2);
}

class TableLayout {
    Q_DECLARE_TR_FUNCTIONS(TableLayout)

public:
    TableLayout(const StepView& view, const std::vector<QString>& codes, QSizeF size)
        : view_(view), step_(view.step()), breeding_(*view.breeding), codes_(codes), size_(size) {}

    TableScene build() {
        collectRows();
        const double side = size_.width() * 0.25;
        const double gap = size_.width() * 0.025;
        const double labels =
            std::max(widthOf(tr("parent %1").arg(2), 11, QFont::DemiBold), widthOf(tr("repeats"), 11)) +
            theme().px(10);
        tilesLeft_ = side + gap;
        tilesWidth_ = size_.width() - 2 * (side + gap) - labels;
        const double bottom = size_.height() - chooseNames();
        const double top = theme().px(26);
        const double foot = std::min<double>(theme().px(210), (bottom - top) * 0.37);
        scene_.foot = QRectF(0, bottom - foot, size_.width(), foot);
        left_ = QRectF(0, top, side, scene_.foot.top() - top - theme().px(4));
        right_ = left_.translated(size_.width() - side, 0);
        rowHeight_ = std::min<double>(theme().px(50), left_.height() / 4.45);

        addPhases(QRectF(side, 0, size_.width() - 2 * side, theme().px(20)));
        addOldGeneration();
        std::ranges::for_each(scene_.rows,
                              [this, labels](const TableScene::Row& row) { addRow(row, labels); });
        addNewGeneration(tilesLeft_ + tilesWidth_ + labels);
        return std::move(scene_);
    }

private:
    void write(const QRectF& box, int flags, const QString& text, const QColor& colour, double size = 11,
               QFont::Weight weight = QFont::Normal) {
        scene_.words.push_back({box, flags, text, theme().font(size, weight), colour});
    }

    void wire(QPointF from, QPointF to, const QPen& pen) {
        QPainterPath path(from);
        path.cubicTo({(from.x() + to.x()) / 2, from.y()}, {(from.x() + to.x()) / 2, to.y()}, to);
        scene_.shapes.push_back({path, pen});
    }

    [[nodiscard]] bool isCouple() const { return view_.parent(0) != nullptr; }

    [[nodiscard]] QString noteOn(int side) const {
        if (step_.kind == Kind::Trade && view_.crossover()->failed.at(side)) {
            return tr("repeats");
        }
        if (step_.kind == Kind::Mutate && step_.side == side &&
            view_.operation<operation::Mutated>()->mutation.failed) {
            return tr("repeats");
        }
        // What became of it, by this step or an earlier one of its couple.
        for (int index = view_.index; index >= 0 && breeding_.steps[index].subject == step_.subject;
             --index) {
            const BreedingStep& done = breeding_.steps[index];
            if (done.side == side && done.kind == Kind::Reject) {
                return tr("dropped");
            }
            if (const auto* copied = std::get_if<operation::Copied>(&breeding_.operations[done.operation]);
                done.side == side && done.kind == Kind::Copy) {
                return memberName(copied->parent);
            }
            if (done.side == side && (done.kind == Kind::Join || done.kind == Kind::Keep)) {
                return memberName(breeding_.newcomers[done.filled - 1]);
            }
        }
        return {};
    }

    void collectRows() {
        if (const auto* culled = view_.operation<operation::Culled>()) {
            for (int slot = 0; slot < std::min<std::ptrdiff_t>(4, std::ssize(culled->removed)); ++slot) {
                scene_.rows.push_back({slot, memberName(culled->removed[slot]), tr("dropped"),
                                       strandOf(culled->removed[slot].genes, Origin::Plain)});
            }
        }
        for (const int side : {0, 1}) {
            if (const Individual* parent = view_.parent(side)) {
                scene_.rows.push_back({side, tr("parent %1").arg(side + 1), memberName(*parent),
                                       strandOf(parent->genes, originOf(side))});
            }
        }
        for (const int side : {0, 1}) {
            if (const auto& child = step_.children.at(side)) {
                const QString lone = step_.kind == Kind::Keep ? tr("elite") : tr("new");
                scene_.rows.push_back({isCouple() ? 2 + side : 1,
                                       isCouple() ? tr("child %1").arg(side + 1) : lone, noteOn(side),
                                       *child});
            }
        }
    }

    /// Names go on the tiles if they all fit. Else codes do, with a key below, whose height is returned.
    double chooseNames() {
        std::set<PointIndex> points{view_.trip().origin, view_.trip().destination};
        std::size_t most = 3;
        for (const TableScene::Row& row : scene_.rows) {
            std::ranges::transform(row.genes, std::inserter(points, points.end()), &BredGene::point);
            most = std::max(most, row.genes.size());
        }
        // The children of the cut are counted before they show, so that the parents hold still.
        for (int side = 0; side < 2 && view_.crossover() != nullptr; ++side) {
            most = std::max(most, view_.crossover()->children.at(side).size());
        }
        tileWidth_ = std::min<double>(theme().px(110), tilesWidth_ / static_cast<double>(most + 2));
        usesNames_ = std::ranges::all_of(points, [&](PointIndex point) {
            return widthOf(pointLabel(view_.scenario(), point), 12) < tileWidth_ - theme().px(8);
        });
        QStringList key;
        for (const PointIndex point : points) {
            if (const QString name = pointLabel(view_.scenario(), point).left(40);
                !usesNames_ && name != codes_[point] && !name.endsWith(codes_[point])) {
                key << QString(codes_[point] + u' ' + name).replace(u' ', QChar::Nbsp);
            }
        }
        if (key.isEmpty()) {
            return 0;
        }
        const QString text = key.join(QStringLiteral(" · "));
        const QFontMetricsF metrics(theme().font(10));
        const double height =
            theme().px(3) +
            std::max(2 * metrics.lineSpacing(),
                     metrics.boundingRect(QRectF(0, 0, size_.width(), 0), Qt::TextWordWrap, text).height());
        write(QRectF(0, size_.height() - height + theme().px(3), size_.width(), height), Qt::TextWordWrap,
              text, theme().muted, 10);
        return height;
    }

    void addPhases(const QRectF& area) {
        const bool usesStages = view_.results->usesStages();
        const QStringList names{tr("Select"),
                                tr("Cross"),
                                tr("Mutate"),
                                usesStages ? tr("Stage 1") : tr("Improve"),
                                usesStages ? tr("Stage 2") : tr("Price"),
                                tr("Join")};
        const std::map<Kind, int> phases{{Kind::Select, 0},   {Kind::NoCross, 1},
                                         {Kind::Cut, 1},      {Kind::Trade, 1},
                                         {Kind::Mutate, 2},   {Kind::Search, usesStages ? 2 : 3},
                                         {Kind::Draw, -1},    {Kind::Reject, usesStages ? 3 : 4},
                                         {Kind::StageOne, 3}, {Kind::CaseOne, 4},
                                         {Kind::Change, 4},   {Kind::CaseTwo, 4},
                                         {Kind::Decode, 4}};
        const int phase = phases.contains(step_.kind) ? phases.at(step_.kind) : 5;
        double total = 0;
        for (const QString& name : names) {
            total += widthOf(name, 11);
        }
        const double padding = std::min<double>(theme().px(24), (area.width() - theme().px(8) - total) / 6);
        double left = area.center().x() - total / 2 - 3 * padding;
        for (int index = 0; index < names.size(); ++index) {
            const QRectF box(left, area.top(), widthOf(names[index], 11) + padding, area.height());
            if (index == phase) {
                QPainterPath pill;
                pill.addRoundedRect(box, box.height() / 2, box.height() / 2);
                scene_.shapes.push_back({pill, Qt::NoPen, theme().accent});
            }
            write(box, Qt::AlignCenter, names[index], index == phase ? QColor(Qt::white) : theme().muted, 11,
                  QFont::Medium);
            left = box.right();
        }
    }

    [[nodiscard]] int listLength() const {
        return std::max(2, static_cast<int>(left_.height() / theme().px(20)));
    }

    [[nodiscard]] QRectF lineOf(const QRectF& list, int line, int lines) const {
        const double height = std::min<double>(theme().px(28), list.height() / lines);
        return {list.left(), list.top() + line * height, list.width(), height};
    }

    /// One line of a generation. `source` gives the key of the tile that a gene comes from.
    void addMember(const QRectF& line, const Individual& member, const QString& key, const QString& figure,
                   std::optional<Origin> lit, std::size_t mostGenes,
                   const std::function<QString(PointIndex)>& source) {
        const QColor ink = lit ? colourOf(*lit) : theme().muted;
        const QFont::Weight weight = lit ? QFont::DemiBold : QFont::Normal;
        write(line, leftAligned, memberName(member), ink, 10, weight);
        write(line, rightAligned, figure, lit ? theme().text : theme().muted, 10, weight);
        const QRectF room =
            line.adjusted(nameWidth_ + theme().px(4), theme().px(1.5), -theme().px(33), -theme().px(1.5));
        const double width = std::min<double>(
            theme().px(30), room.width() / static_cast<double>(std::max<std::size_t>(1, mostGenes)));
        if (member.genes.empty()) {
            write(room, leftAligned, genesText(view_.scenario(), {}), ink, 10);
        }
        const bool hasText = width >= widthOf(QStringLiteral("Mm"), 10) || hasOneLetterCodes_;
        for (int place = 0; place < std::ssize(member.genes); ++place) {
            const PointIndex gene = member.genes[place];
            const bool isParent = lit && *lit <= Origin::Second;
            const QColor plain = hasText ? theme().card : faded(geneColour(gene), 0.6);
            scene_.tiles.push_back(
                {key + keyOf("", gene), source(gene),
                 QRectF(room.left() + place * width, room.top(), width - theme().px(1.5), room.height()),
                 gene, isParent ? *lit : Origin::Plain,
                 hasText && widthOf(codes_[gene], 10) < width ? codes_[gene] : QString(), 10,
                 isParent ? fillOf(*lit) : plain});
        }
    }

    [[nodiscard]] double nameWidth() const {
        std::uint64_t highest = 1;
        for (const auto* members : {&breeding_.parents, &breeding_.newcomers}) {
            highest = members->empty()
                          ? highest
                          : std::max(highest, std::ranges::max_element(*members, {}, &Individual::id)->id);
        }
        return widthOf(QString(QString::number(highest).size() + 1, u'0'), 10, QFont::DemiBold);
    }

    static std::size_t mostGenesOf(std::span<const Individual> members) {
        std::size_t most = 1;
        for (const Individual& member : members) {
            most = std::max(most, member.genes.size());
        }
        return most;
    }

    [[nodiscard]] int placeInOld(const Individual& member) const {
        return static_cast<int>(std::ranges::find(breeding_.parents, member.id, &Individual::id) -
                                breeding_.parents.begin());
    }

    /// The members of the old generation that this step is about.
    [[nodiscard]] std::map<int, Origin> litParents() const {
        std::map<int, Origin> lit;
        for (const int side : {0, 1}) {
            if (view_.parent(side) != nullptr) {
                lit.emplace(step_.parents.at(side), originOf(side));
            }
        }
        if (const auto* kept = view_.operation<operation::Kept>()) {
            lit.emplace(placeInOld(kept->elite), Origin::Plain);
        }
        if (step_.kind == Kind::Select) {
            for (const Individual& rival : view_.operation<operation::Selected>()->contestants) {
                if (std::ssize(lit) + 1 < listLength()) {
                    lit.emplace(placeInOld(rival), Origin::Plain);
                }
            }
        }
        return lit;
    }

    void addOldGeneration() {
        const std::vector<Individual>& members = breeding_.parents;
        const QRectF heading(0, 0, left_.width(), theme().px(20));
        const int generation = breeding_.summary.generation;
        if (members.empty()) {
            write(left_, Qt::TextWordWrap,
                  generation == 0 ? tr("Generation 0 has no parents. It is drawn at random.")
                                  : tr("The generation before was empty."),
                  theme().muted);
            return;
        }
        const bool showsFitness = step_.kind == Kind::Select || step_.kind == Kind::Keep;
        write(heading, leftAligned, tr("Generation %1").arg(generation - 1), theme().text, 11,
              QFont::DemiBold);
        write(heading, rightAligned, showsFitness ? tr("fitness") : tr("cost"), theme().muted, 10);
        const std::map<int, Origin> lit = litParents();
        const auto count = static_cast<int>(members.size());
        const int lines = std::min(count, listLength());
        std::set<int> shown;
        std::ranges::transform(lit, std::inserter(shown, shown.end()),
                               [](const auto& entry) { return entry.first; });
        for (int place = 0; std::ssize(shown) < (count > lines ? lines - 1 : lines); ++place) {
            shown.insert(place);
        }
        const std::size_t mostGenes = mostGenesOf(members);
        int line = 0;
        for (const int place : shown) {
            const Individual& member = members[place];
            const QRectF box = oldLines_[place] = lineOf(left_, line++, lines);
            addMember(box, member, keyOf("old", place),
                      showsFitness ? fitnessFigure(member.fitness) : costText(member),
                      lit.contains(place) ? std::optional(lit.at(place)) : std::nullopt, mostGenes,
                      [](PointIndex /*gene*/) { return QString(); });
        }
        if (line < lines) {
            write(lineOf(left_, line, lines), leftAligned, tr("and %1 more").arg(count - line), theme().muted,
                  10);
        }
    }

    [[nodiscard]] QRectF rowRect(int slot) const {
        return {tilesLeft_, left_.top() + rowHeight_ * (slot + (slot >= 2 && isCouple() ? 0.45 : 0)),
                tilesWidth_, rowHeight_ - theme().px(4)};
    }

    [[nodiscard]] QString tileKey(int slot, const BredGene& gene) const {
        return keyOf("row", step_.subject, slot, gene.origin, gene.point);
    }

    [[nodiscard]] QString sourceOf(const TableScene::Row& row, const BredGene& gene) const {
        if (const auto* kept = view_.operation<operation::Kept>()) {
            return keyOf("old", placeInOld(kept->elite), gene.point);
        }
        if (!isCouple() || gene.origin > Origin::Second) {
            return {};
        }
        return row.slot < 2 ? keyOf("old", step_.parents.at(row.slot), gene.point)
                            : tileKey(static_cast<int>(gene.origin), gene);
    }

    [[nodiscard]] QColor outlineOf(const TableScene::Row& row, int place) const {
        const BredGene& gene = row.genes[place];
        if (std::ranges::count(row.genes, gene.point, &BredGene::point) > 1) {
            return theme().warning;
        }
        const bool isCrossing = (step_.kind == Kind::Cut || step_.kind == Kind::Trade) &&
                                view_.crossover()->kind != CrossoverKind::CutAndSplice;
        const bool isMoved =
            isCrossing && std::ranges::count(view_.crossover()->places.at(row.slot % 2), place) > 0;
        return isMoved || gene.origin == Origin::Fresh ? colourOf(gene.origin) : QColor();
    }

    void addRow(const TableScene::Row& row, double labelWidth) {
        const QRectF area = rowRect(row.slot);
        const auto addTile = [&](int place, const QString& key, const QString& source, const BredGene& gene,
                                 const QColor& outline) {
            const QString text = usesNames_ ? pointLabel(view_.scenario(), gene.point) : codes_[gene.point];
            const double fontSize = widthOf(text, 12) < tileWidth_ - theme().px(3) ? 12 : 10;
            scene_.tiles.push_back({key, source,
                                    QRectF(area.left() + place * tileWidth_, area.top(),
                                           tileWidth_ - theme().px(2), area.height()),
                                    gene.point, gene.origin,
                                    widthOf(text, fontSize) < tileWidth_ ? text : QString(), fontSize,
                                    fillOf(gene.origin), outline});
        };
        const auto count = static_cast<int>(row.genes.size());
        const auto* rejected = view_.operation<operation::Rejected>();
        addTile(0, keyOf("origin", step_.subject, row.slot), {}, {view_.trip().origin}, {});
        for (int place = 0; place < count; ++place) {
            addTile(place + 1, tileKey(row.slot, row.genes[place]), sourceOf(row, row.genes[place]),
                    row.genes[place], outlineOf(row, place));
        }
        // A hopeless draw is given up before its end.
        if (rejected == nullptr || rejected->source != Birth::Source::Drawn) {
            addTile(count + 1, keyOf("destination", step_.subject, row.slot), {}, {view_.trip().destination},
                    {});
        }

        const bool isParent = isCouple() && row.slot < 2;
        const bool isInHand = step_.kind > Kind::Trade && row.slot == 2 + step_.side;
        const QRectF label(area.right() + theme().px(5), area.top(), labelWidth, area.height());
        const double half = row.note.isEmpty() ? 0 : std::min<double>(theme().px(7), rowHeight_ / 4);
        const QColor ink = isInHand ? theme().accentText : theme().text;
        write(label.translated(0, -half), leftAligned, row.label,
              isParent ? colourOf(originOf(row.slot)) : ink, 11, QFont::DemiBold);
        write(label.translated(0, half), leftAligned, row.note,
              row.note.startsWith(u'#') ? theme().muted : theme().warning, 10);
        if (isParent) {
            const QRectF old = oldLines_.at(step_.parents.at(row.slot));
            wire({old.right() + 3, old.center().y()}, {area.left() - 3, area.center().y()},
                 QPen(colourOf(originOf(row.slot)), theme().lineWidth(1.4)));
        }
        if (isParent && (step_.kind == Kind::Cut || step_.kind == Kind::Trade) &&
            view_.crossover()->kind == CrossoverKind::CutAndSplice) {
            const double x = area.left() + (view_.crossover()->places.at(row.slot).front() + 1) * tileWidth_ -
                             theme().px(1);
            scene_.cuts.emplace_back(x, area.top() - theme().px(2), x, area.bottom() + theme().px(2));
        }
        if (isCouple() && row.slot == 2) {
            const QPointF tip(area.left() + 1.5 * tileWidth_, area.top() - rowHeight_ * 0.12);
            const double arm = rowHeight_ * 0.12;
            QPainterPath arrow(tip - QPointF(0, rowHeight_ * 0.32));
            arrow.lineTo(tip);
            arrow.addPolygon(QPolygonF({tip - QPointF(arm, arm), tip, tip + QPointF(arm, -arm)}));
            scene_.shapes.push_back({arrow, QPen(theme().muted, theme().lineWidth(1.4))});
        }
    }

    void addNewGeneration(double wireLeft) {
        const bool isCull = step_.kind == Kind::Cull;
        const bool competes = view_.results->searchOptions().planner != Planner::Paper && !isCull;
        const std::span<const Individual> members =
            isCull ? std::span(breeding_.population) : std::span(breeding_.newcomers).first(step_.filled);
        const auto filled = static_cast<int>(members.size());
        const int places = std::max(filled, competes ? static_cast<int>(breeding_.newcomers.size())
                                                     : view_.results->options.ga.population);
        const QRectF heading(right_.left(), 0, right_.width(), theme().px(20));
        write(heading, leftAligned,
              competes ? tr("Newcomers") : tr("Generation %1").arg(breeding_.summary.generation),
              theme().text, 11, QFont::DemiBold);
        write(heading, rightAligned, tr("cost"), theme().muted, 10);

        const int lines = std::min(std::max(1, places), listLength());
        const int shown = places > lines ? lines - 1 : std::min(lines, places);
        const int first = isCull ? 0 : std::clamp(filled - std::max(1, shown - 2), 0, places - shown);

        const int slot = isCouple() ? 2 + step_.side : 1;
        const std::size_t mostGenes = mostGenesOf(isCull ? breeding_.population : breeding_.newcomers);
        for (int place = first; place < first + shown; ++place) {
            const QRectF line = lineOf(right_, place - first, lines);
            const bool isNew = view_.hasJustJoined() && place == filled - 1;
            if (place >= filled) {
                QPainterPath vacancy;
                vacancy.addRoundedRect(line.adjusted(1, theme().px(2), -1, -theme().px(2)), theme().px(4),
                                       theme().px(4));
                scene_.shapes.push_back({vacancy, QPen(theme().border, theme().lineWidth(1), Qt::DashLine)});
                continue;
            }
            addMember(line, members[place], keyOf(isCull ? "kept" : "new", place), costText(members[place]),
                      isNew ? std::optional(Origin::Plain) : std::nullopt, mostGenes, [&](PointIndex point) {
                          return isNew
                                     ? tileKey(slot, *std::ranges::find(step_.children.at(step_.side).value(),
                                                                        point, &BredGene::point))
                                     : QString();
                      });
            if (isNew) {
                wire({wireLeft, rowRect(slot).center().y()}, {line.left() - 3, line.center().y()},
                     QPen(theme().accentText, theme().lineWidth(1.4)));
            }
        }
        if (shown < lines && places > 0) {
            write(lineOf(right_, shown, lines), leftAligned, tr("%1 of %2 places").arg(filled).arg(places),
                  theme().muted, 10);
        }
    }

    const StepView& view_;
    const BreedingStep& step_;
    const Breeding& breeding_;
    const std::vector<QString>& codes_;
    QSizeF size_;
    double nameWidth_ = nameWidth();
    bool hasOneLetterCodes_ =
        std::ranges::all_of(codes_, [](const QString& code) { return code.toUtf8().size() == 1; });
    TableScene scene_;
    QRectF left_;
    QRectF right_;
    std::map<int, QRectF> oldLines_; ///< by place in the old generation
    double tilesLeft_ = 0;
    double tilesWidth_ = 0;
    double tileWidth_ = 0;
    double rowHeight_ = 0;
    bool usesNames_ = false;
};

} // namespace

const TableScene::Tile* TableScene::tile(const QString& key) const {
    const auto found = std::ranges::find(tiles, key, &Tile::key);
    return found == tiles.end() ? nullptr : &*found;
}

TableScene layOutTable(const StepView& view, const std::vector<QString>& codes, QSizeF size) {
    return TableLayout(view, codes, size).build();
}

QColor colourOf(BredGene::Origin origin) {
    return std::array{theme().mine, theme().jam, theme().optimumText, theme().text}.at(
        static_cast<std::size_t>(origin));
}

QColor fillOf(BredGene::Origin origin) {
    // Opaque, since tiles pass over each other and stops lie on their legs.
    const QColor colour = colourOf(origin);
    const float share = origin == BredGene::Origin::Plain ? 0.09F : 0.25F;
    const QColor paper = theme().window;
    return QColor::fromRgbF(std::lerp(paper.redF(), colour.redF(), share),
                            std::lerp(paper.greenF(), colour.greenF(), share),
                            std::lerp(paper.blueF(), colour.blueF(), share));
}

} // namespace relaylab::ui
