#include "ui/inspect/breeding/table_scene.h"

#include "ui/common/pens.h"
#include "ui/common/wording.h"

#include <set>

namespace relaylab::ui {
namespace {

using Origin = BredGene::Origin;
using Kind = BreedingStep::Kind;
using Row = StepView::Row;

constexpr int leftAligned = Qt::AlignVCenter | Qt::AlignLeft;
constexpr int rightAligned = Qt::AlignVCenter | Qt::AlignRight;

template <class... Parts>
QString keyOf(const char* kind, Parts... parts) {
    return (QString::fromLatin1(kind) + ... + (u'/' + QString::number(static_cast<int>(parts))));
}

double widthOf(const QString& text, double fontSize, QFont::Weight weight = QFont::Medium) {
    return QFontMetricsF(theme().font(fontSize, weight)).horizontalAdvance(text);
}

/// A fitness usually lies between 0 and 1, and then takes at most five characters.
QString fitnessFigure(double fitness) {
    if (fitness < 0 || fitness >= 10) {
        return QString::number(fitness, 'g', 3);
    }
    return fitness < 0.1 ? QString::number(fitness, 'f', 4).mid(1) : QString::number(fitness, 'f', 2);
}

class TableLayout {
    Q_DECLARE_TR_FUNCTIONS(TableLayout)

public:
    TableLayout(const StepView& view, const GeneNames& names, QSizeF size)
        : view_(view), step_(view.step()), breeding_(*view.breeding), names_(names), size_(size) {}

    TableScene build() {
        scene_.rows = view_.rows();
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
        nameWidth_ = memberNameWidth();

        addPhases(QRectF(side, 0, size_.width() - 2 * side, theme().px(20)));
        addOldGeneration();
        std::ranges::for_each(scene_.rows, [this, labels](const Row& row) { addRow(row, labels); });
        addNewGeneration(tilesLeft_ + tilesWidth_ + labels);
        return std::move(scene_);
    }

private:
    void write(const QRectF& box, int flags, const QString& text, const QColor& colour, double size = 11,
               QFont::Weight weight = QFont::Normal) {
        scene_.background.emplace_back([=, font = theme().font(size, weight)](QPainter& painter) {
            paintText(painter, box, flags, text, font, colour);
        });
    }

    void draw(const QPainterPath& path, const QPen& pen, const QBrush& brush = {}) {
        scene_.background.emplace_back([=](QPainter& painter) { paintShape(painter, path, pen, brush); });
    }

    /// Names go on the tiles if they all fit. Otherwise codes do, with a key below, whose height is returned.
    double chooseNames() {
        std::set<int> genes;
        std::size_t most = 5;
        for (const Row& row : scene_.rows) {
            std::ranges::transform(row.genes, std::inserter(genes, genes.end()), &BredGene::point);
            most = std::max(most, row.genes.size());
            // The children of a cut are counted before they appear, so that the parents keep their size.
            if (const Crossover* crossover = view_.crossover(); crossover != nullptr && row.slot < 2) {
                const std::size_t ends = row.genes.size() - view_.parent(row.slot)->genes.size();
                most = std::max(most, crossover->children.at(row.slot).size() + ends);
            }
        }
        const auto fit = [&](const QStringList& names, double fontSize, double padding) {
            return std::ranges::all_of(genes, [&](int gene) {
                return geneNameWidth(names[gene], fontSize) + theme().px(padding) <= spacing_.pitch;
            });
        };
        spacing_.pitch = std::min<double>(theme().px(110), tilesWidth_ / static_cast<double>(most));
        usesNames_ = fit(names_.names, 12, 8);
        if (!usesNames_ && !fit(names_.codes, 10, 3)) {
            spacing_.mostLines = 2;
            spacing_.pitch = tilesWidth_ / std::ceil(static_cast<double>(most) / 2);
        }
        fontSize_ = usesNames_ || (spacing_.mostLines == 1 && fit(names_.codes, 12, 3)) ? 12 : 10;
        QStringList key;
        for (const int gene : genes) {
            if (const QString name = names_.names[gene].left(40);
                !usesNames_ && !name.endsWith(names_.codes[gene])) {
                key << QString(names_.codes[gene] + u' ' + name).replace(u' ', QChar::Nbsp);
            }
        }
        if (key.isEmpty()) {
            return 0;
        }
        const QString text = key.join(QStringLiteral(" · "));
        // Room for two lines, so that the table does not jump when the key grows.
        const double height = theme().px(3) + std::max(2 * QFontMetricsF(theme().font(10)).lineSpacing(),
                                                       textHeight(text, theme().font(10), size_.width()));
        write(QRectF(0, size_.height() - height + theme().px(3), size_.width(), height), Qt::TextWordWrap,
              text, theme().muted, 10);
        return height;
    }

    void addPhases(const QRectF& area) {
        const auto [names, phase] = view_.phases();
        double total = 0;
        for (const QString& name : names) {
            total += widthOf(name, 11);
        }
        const auto count = static_cast<double>(names.size());
        const double padding =
            std::min<double>(theme().px(24), (area.width() - theme().px(8) - total) / count);
        double left = area.center().x() - (total + count * padding) / 2;
        for (int index = 0; index < names.size(); ++index) {
            const QRectF box(left, area.top(), widthOf(names[index], 11) + padding, area.height());
            if (index == phase) {
                draw(roundedBox(box, box.height() / 2), Qt::NoPen, theme().accent);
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

    [[nodiscard]] GeneTile tileOf(const BredGene& gene, bool usesName, double fontSize) const {
        GeneTile tile = tintedGene((usesName ? names_.names : names_.codes)[gene.point], tintOf(gene.origin));
        tile.fontSize = fontSize;
        tile.toolTip = names_.names[gene.point];
        return tile;
    }

    /// One line of a generation. `source` gives the key of the tile that a gene comes from.
    void addMember(const QRectF& line, const Individual& member, const QString& key, const QString& figure,
                   std::optional<Origin> lit, const std::function<QString(int)>& source = {}) {
        const Origin origin = lit.value_or(Origin::Plain);
        const QColor ink = lit ? colourOf(tintOf(origin)) : theme().muted;
        const QFont::Weight weight = lit ? QFont::DemiBold : QFont::Normal;
        write(line, leftAligned, memberName(member), ink, 10, weight);
        write(line, rightAligned, figure, lit ? theme().text : theme().muted, 10, weight);
        const QRectF room = line.adjusted(
            nameWidth_ + theme().px(3), theme().px(1.5),
            -std::max<double>(theme().px(32), widthOf(figure, 10) + theme().px(3)), -theme().px(1.5));
        if (member.genes.empty()) {
            write(room, leftAligned, names_.noGenes, ink, 10);
        }
        std::vector<GeneTile> tiles;
        for (const BredGene& gene : strandOf(member.genes, origin)) {
            GeneTile& tile = tiles.emplace_back(tileOf(gene, false, 10));
            tile.key = key + keyOf("", gene.point);
            tile.source = source ? source(gene.point) : QString();
        }
        // Tiles of one width line up. Where they do not fit, each is only as wide as its code needs.
        const double pitch = std::min<double>(theme().px(30), room.width() / static_cast<double>(mostGenes_));
        const bool linesUp = pitch >= geneNameWidth(QStringLiteral("Mm"), 10);
        const double padding = theme().lineWidth(hasOneLetterCodes_ ? 0.3 : 2);
        placeGenes(tiles, room, {linesUp ? pitch : 0, padding, theme().lineWidth(linesUp ? 1.5 : 0.6), 1});
        std::ranges::move(tiles, std::back_inserter(scene_.tiles));
    }

    [[nodiscard]] double memberNameWidth() const {
        std::uint64_t highest = 1;
        for (const auto* members : {&breeding_.parents, &breeding_.newcomers}) {
            std::ranges::for_each(*members,
                                  [&](const Individual& member) { highest = std::max(highest, member.id); });
        }
        return widthOf(QString(QString::number(highest).size() + 1, u'0'), 10, QFont::DemiBold);
    }

    void startList(const QRectF& list, const QString& title, const QString& figure,
                   std::span<const Individual> members) {
        const QRectF heading(list.left(), 0, list.width(), theme().px(20));
        write(heading, leftAligned, title, theme().text, 11, QFont::DemiBold);
        write(heading, rightAligned, figure, theme().muted, 10);
        mostGenes_ = 1;
        for (const Individual& member : members) {
            mostGenes_ = std::max(mostGenes_, member.genes.size());
        }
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
        const int generation = breeding_.summary.generation;
        if (members.empty()) {
            write(left_, Qt::TextWordWrap,
                  generation == 0 ? tr("Generation 0 has no parents. It is drawn at random.")
                                  : tr("The generation before was empty."),
                  theme().muted);
            return;
        }
        const bool showsFitness = step_.kind == Kind::Select || step_.kind == Kind::Keep;
        startList(left_, tr("Generation %1").arg(generation - 1), showsFitness ? tr("fitness") : tr("cost"),
                  members);
        const std::map<int, Origin> lit = litParents();
        const auto count = static_cast<int>(members.size());
        const int lines = std::min(count, listLength());
        std::set<int> shown;
        std::ranges::transform(lit, std::inserter(shown, shown.end()),
                               [](const auto& entry) { return entry.first; });
        for (int place = 0; std::ssize(shown) < (count > lines ? lines - 1 : lines); ++place) {
            shown.insert(place);
        }
        int line = 0;
        for (const int place : shown) {
            const Individual& member = members[place];
            const QRectF box = oldLines_[place] = lineOf(left_, line++, lines);
            addMember(box, member, keyOf("old", place),
                      showsFitness ? fitnessFigure(member.fitness) : costText(member),
                      lit.contains(place) ? std::optional(lit.at(place)) : std::nullopt);
        }
        if (line < lines) {
            write(lineOf(left_, line, lines), leftAligned, tr("and %1 more").arg(count - line), theme().muted,
                  10);
        }
    }

    [[nodiscard]] QRectF rowRect(int slot) const {
        return {tilesLeft_, left_.top() + rowHeight_ * (slot + (slot >= 2 && view_.hasCouple() ? 0.45 : 0)),
                tilesWidth_, rowHeight_ - theme().px(4)};
    }

    [[nodiscard]] QString tileKey(int slot, const BredGene& gene) const {
        return keyOf("row", step_.subject, slot, gene.origin, gene.point);
    }

    [[nodiscard]] QString sourceOf(const Row& row, const BredGene& gene) const {
        if (const auto* kept = view_.operation<operation::Kept>()) {
            return keyOf("old", placeInOld(kept->elite), gene.point);
        }
        if (!view_.hasCouple() || gene.origin > Origin::Second) {
            return {};
        }
        return row.slot < 2 ? keyOf("old", step_.parents.at(row.slot), gene.point)
                            : tileKey(static_cast<int>(gene.origin), gene);
    }

    [[nodiscard]] QColor outlineOf(const Row& row, int place) const {
        const BredGene& gene = row.genes[place];
        if (std::ranges::count(row.genes, gene.point, &BredGene::point) > 1) {
            return theme().warning;
        }
        const bool isMoved =
            isCrossing() && view_.crossover()->kind != CrossoverKind::CutAndSplice &&
            std::ranges::count(view_.crossover()->places.at(row.slot % 2), place - row.firstGene) > 0;
        return isMoved || gene.origin == Origin::Fresh ? colourOf(tintOf(gene.origin)) : QColor();
    }

    [[nodiscard]] bool isCrossing() const { return step_.kind == Kind::Cut || step_.kind == Kind::Trade; }

    void addRow(const Row& row, double labelWidth) {
        const QRectF area = rowRect(row.slot);
        std::vector<GeneTile> tiles;
        for (int place = 0; place < std::ssize(row.genes); ++place) {
            GeneTile& tile = tiles.emplace_back(tileOf(row.genes[place], usesNames_, fontSize_));
            tile.key = tileKey(row.slot, row.genes[place]);
            tile.source = sourceOf(row, row.genes[place]);
            tile.outline = outlineOf(row, place);
        }
        const double lineHeight = (area.height() + spacing_.gap) / spacing_.mostLines - spacing_.gap;
        placeGenes(tiles, QRectF(area.topLeft(), QSizeF(area.width(), lineHeight)), spacing_);
        std::ranges::copy(tiles, std::back_inserter(scene_.tiles));

        const bool isParent = view_.hasCouple() && row.slot < 2;
        const bool isInHand = step_.kind > Kind::Trade && row.slot == 2 + step_.side;
        const QRectF label(area.right() + theme().px(5), area.top(), labelWidth, area.height());
        const double half = row.note.isEmpty() ? 0 : std::min<double>(theme().px(7), rowHeight_ / 4);
        const QColor ink = isInHand ? theme().accentText : theme().text;
        write(label.translated(0, -half), leftAligned, row.label,
              isParent ? colourOf(tintOf(originOf(row.slot))) : ink, 11, QFont::DemiBold);
        write(label.translated(0, half), leftAligned, row.note,
              row.note.startsWith(u'#') ? theme().muted : theme().warning, 10);
        if (isParent) {
            const QRectF old = oldLines_.at(step_.parents.at(row.slot));
            draw(curveBetween({old.right() + 3, old.center().y()}, {area.left() - 3, area.center().y()}),
                 solidPen(colourOf(tintOf(originOf(row.slot))), 1.4));
        }
        if (isParent && isCrossing() && view_.crossover()->kind == CrossoverKind::CutAndSplice) {
            const std::size_t after = row.firstGene + view_.crossover()->places.at(row.slot).front();
            const QRectF beyond = tiles.back().box.translated(tiles.back().box.width() + spacing_.gap, 0);
            scene_.cuts.push_back(cutBefore(after < tiles.size() ? tiles[after].box : beyond));
        }
        if (view_.hasCouple() && row.slot == 2) {
            const QPointF tip(area.left() + 1.5 * spacing_.pitch, area.top() - rowHeight_ * 0.12);
            const double arm = rowHeight_ * 0.12;
            QPainterPath arrow(tip - QPointF(0, rowHeight_ * 0.32));
            arrow.lineTo(tip);
            arrow.addPolygon(QPolygonF({tip - QPointF(arm, arm), tip, tip + QPointF(arm, -arm)}));
            draw(arrow, solidPen(theme().muted, 1.4));
        }
    }

    void addNewGeneration(double wireLeft) {
        const bool isCull = step_.kind == Kind::Cull;
        const bool competes = !view_.run->entry().replacesParents && !isCull;
        const std::span<const Individual> members =
            isCull ? std::span(breeding_.population) : std::span(breeding_.newcomers).first(step_.filled);
        const auto filled = static_cast<int>(members.size());
        const int places = std::max(filled, competes ? static_cast<int>(breeding_.newcomers.size())
                                                     : view_.run->options().ga.population);
        startList(right_, competes ? tr("Newcomers") : tr("Generation %1").arg(breeding_.summary.generation),
                  tr("cost"), isCull ? breeding_.population : breeding_.newcomers);
        const int lines = std::min(std::max(1, places), listLength());
        const int shown = places > lines ? lines - 1 : std::min(lines, places);
        const int first = isCull ? 0 : std::clamp(filled - std::max(1, shown - 2), 0, places - shown);
        const int slot = view_.slotInHand();
        for (int place = first; place < first + shown; ++place) {
            const QRectF line = lineOf(right_, place - first, lines);
            const bool isNew = view_.hasJustJoined() && place == filled - 1;
            if (place >= filled) {
                draw(roundedBox(line.adjusted(1, theme().px(2), -1, -theme().px(2)), theme().px(4)),
                     QPen(theme().border, theme().lineWidth(1), Qt::DashLine));
                continue;
            }
            const auto sourceInHand = [&](int gene) {
                return isNew ? tileKey(slot, *std::ranges::find(step_.children.at(step_.side).value(), gene,
                                                                &BredGene::point))
                             : QString();
            };
            addMember(line, members[place], keyOf(isCull ? "kept" : "new", place), costText(members[place]),
                      isNew ? std::optional(Origin::Plain) : std::nullopt, sourceInHand);
            if (isNew) {
                draw(curveBetween({wireLeft, rowRect(slot).center().y()},
                                  {line.left() - 3, line.center().y()}),
                     solidPen(theme().accentText, 1.4));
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
    const GeneNames& names_;
    QSizeF size_;
    bool hasOneLetterCodes_ =
        std::ranges::all_of(names_.codes, [](const QString& code) { return code.size() == 1; });
    TableScene scene_;
    QRectF left_;
    QRectF right_;
    std::map<int, QRectF> oldLines_; ///< by place in the old generation
    double tilesLeft_ = 0;
    double tilesWidth_ = 0;
    double rowHeight_ = 0;
    double nameWidth_ = 0;
    std::size_t mostGenes_ = 1; ///< in the list that is being laid out
    // How the chromosomes in the middle are written.
    GeneSpacing spacing_{.padding = theme().lineWidth(1), .gap = theme().lineWidth(2), .mostLines = 1};
    double fontSize_ = 12;
    bool usesNames_ = false;
};

} // namespace

const GeneTile* TableScene::tile(const QString& key) const {
    const auto found = std::ranges::find(tiles, key, &GeneTile::key);
    return found == tiles.end() ? nullptr : &*found;
}

TableScene layOutTable(const StepView& view, const GeneNames& names, QSizeF size) {
    return TableLayout(view, names, size).build();
}

GeneRow::Tint tintOf(BredGene::Origin origin) {
    using Tint = GeneRow::Tint;
    return std::array{Tint::First, Tint::Second, Tint::Marked, Tint::Plain}.at(
        static_cast<std::size_t>(origin));
}

} // namespace relaylab::ui
