#include "ui/explore/editors/property_forms.h"

#include "core/io/plan_text.h"
#include "core/io/text.h"
#include "ui/common/pens.h"
#include "ui/common/street_memory.h"
#include "ui/common/wording.h"
#include "ui/toolkit/table.h"

namespace relaylab::ui {
namespace {

/// One entry of one of the scenario's lists.
template <class Item>
struct Subject {
    const PlanParts* parts;
    std::vector<Item> Scenario::*list;
    std::function<std::optional<int>(const Scenario&)> find;
    QString editName;

    [[nodiscard]] Item get() const {
        const auto index = find(parts->document.scenario());
        return index ? (parts->document.scenario().*list)[*index] : Item();
    }

    void edit(const std::function<void(Item&)>& change) const {
        parts->document.edit(editName, [&](Scenario& scenario) {
            if (const auto index = find(scenario)) {
                change((scenario.*list)[*index]);
            }
        });
    }

    Field* addNumber(Form& form, const char* name, const QString& label, const QString& unit, Range range,
                     double step, double Item::*member) const {
        return form.addNumber(
            name, label, unit, range, step, [*this, member] { return get().*member; },
            [*this, member](double value) { edit([&](Item& item) { item.*member = value; }); });
    }

    Field* addTime(Form& form, const char* name, const QString& label,
                   const std::function<Minute(const Item&)>& read,
                   const std::function<void(Item&, Minute)>& write) const {
        return form.addTime(
            name, label, [*this, read] { return read(get()); },
            [*this, write](Minute time) {
                edit([&](Item& item) { write(item, time); });
                return QString();
            });
    }

    Field* addName(Form& form) const {
        return form.addText(
            "name", Form::tr("Name"), [*this] { return toQString(get().name); },
            [*this](const QString& name) {
                edit([&](Item& item) { item.name = name.toStdString(); });
                return QString();
            });
    }
};

void addPlaceRows(Form& form, const std::function<Position()>& get,
                  const std::function<void(Position)>& moveBy) {
    form.addNumber(
        "x", Form::tr("East"), Form::tr("km"), limits::coordinate, 0.1, [get] { return get().x; },
        [get, moveBy](double x) {
            moveBy({x - get().x, 0});
        });
    form.addNumber(
        "y", Form::tr("North"), Form::tr("km"), limits::coordinate, 0.1, [get] { return get().y; },
        [get, moveBy](double y) {
            moveBy({0, y - get().y});
        });
}

void addLinksTable(Form& form, const PlanParts& parts, const std::string& id) {
    auto* table = new Table("links", Form::tr("Links from this point"),
                            {{Form::tr("Link to"), Column::Kind::Stretch},
                             {Form::tr("Cheaper by"), Column::Kind::Words, 80},
                             {Form::tr("km"), Column::Kind::Number, 50},
                             {Form::tr("Cost now"), Column::Kind::Number, 70}});
    table->setFixedHeight(theme().px(180));
    form.addWide(table);
    const auto legs = std::make_shared<std::vector<Leg>>();
    form.onRefresh([&parts, id, table, legs] {
        const Results& results = parts.planning.results();
        const auto from = results.scenario->findPoint(id);
        *legs = from && results.network ? legsFrom(*results.network, *from, parts.clock.minute(),
                                                   results.trip.value_or(Trip()).weightKg)
                                        : std::vector<Leg>();
        table->setRows(static_cast<int>(legs->size()), [scenario = results.scenario, rows = *legs](int row) {
            const Leg& leg = rows[row];
            return std::vector<Cell>{{pointLabel(*scenario, leg.to)},
                                     {modeText(leg.mode), textColourOf(leg.mode)},
                                     {fixed(leg.km)},
                                     {fixed(leg.cost)}};
        });
    });
    QObject::connect(table, &Table::rowOpened, table, [&parts, id, legs](int row) {
        if (const Scenario& scenario = parts.document.scenario();
            scenario.findPoint(id) && legs->at(row).to < std::ssize(scenario.points)) {
            parts.selection.pick({.points = {id, scenario.points[legs->at(row).to].id}});
        }
    });
}

/// A link's own flow as a line (Eq. 1, 2). An empty intercept goes back to the derived flow.
void addFlowRows(Form& form, const std::function<Link()>& get, const std::function<void(const Link&)>& set,
                 Mode mode) {
    const bool flies = mode == Mode::Drone;
    const auto member = flies ? &Link::droneFlow : &Link::vehicleFlow;
    const auto lineOf = [get, member]() -> std::optional<Line> {
        const auto flow = get().*member;
        if (!flow || std::holds_alternative<std::vector<double>>(*flow)) {
            return std::nullopt;
        }
        return std::holds_alternative<Line>(*flow) ? std::get<Line>(*flow) : Line{0, std::get<double>(*flow)};
    };
    const auto setFlow = [get, set, member](const std::optional<Series>& flow) {
        Link link = get();
        link.*member = flow;
        set(link);
    };
    constexpr Range range{-500, 500}; // so that the line stays within a file's limits in any slot
    const QString equation = Form::tr("Eq. %1").arg(flies ? 2 : 1);
    const auto setIntercept = [=](std::optional<double> value) {
        setFlow(value ? std::optional<Series>(Line{lineOf().value_or(Line()).slope, *value}) : std::nullopt);
    };
    const QString label = flies ? Form::tr("Drone flow, intercept") : Form::tr("Vehicle flow, intercept");
    Field* intercept = form.addField(
        Field::forOptionalNumber(flies ? "droneIntercept" : "vehicleIntercept", label, range, setIntercept),
        QStringLiteral("ζ, ") + equation,
        [lineOf] { return lineOf() ? plainNumber(lineOf()->intercept) : QString(); });
    Field* slope = form.addNumber(
        flies ? "droneSlope" : "vehicleSlope",
        flies ? Form::tr("Drone flow, slope") : Form::tr("Vehicle flow, slope"), Form::tr("λ, per slot"),
        range, 0.01, [lineOf] { return lineOf().value_or(Line()).slope; },
        [=](double value) {
            setFlow(Line{value, lineOf().value_or(Line()).intercept});
        });
    form.onRefresh([=] {
        intercept->setPlaceholderText(get().*member ? Form::tr("given slot by slot")
                                                    : Form::tr("from the city's flow"));
        slope->setEnabled(lineOf().has_value());
    });
}

} // namespace

void addScenarioRows(Form& form, const PlanParts& parts) {
    form.addHeading(Form::tr("Scenario"));
    form.addText(
        "title", Form::tr("Name"), [&parts] { return toQString(parts.document.scenario().name); },
        [&parts](const QString& name) {
            parts.document.edit(Form::tr("Rename scenario"),
                                [&](Scenario& scenario) { scenario.name = name.toStdString(); });
            return QString();
        });
    form.addWide(makeParagraph(
        Form::tr("Click a point or a zone to edit it. For a link, Ctrl+click its two ends."), "muted"));
}

void addPointRows(Form& form, const PlanParts& parts, const std::string& id) {
    const Subject<Point> point{&parts, &Scenario::points,
                               [id](const Scenario& scenario) { return scenario.findPoint(id); },
                               Form::tr("Change point")};
    form.addHeading(Form::tr("Point %1").arg(oneLine(id)));
    point.addName(form)->setPlaceholderText(oneLine(id));
    addPlaceRows(
        form, [point] { return point.get().position; },
        [&parts, id](Position offset) { parts.editor.move({.points = {id}}, offset); });
    point
        .addNumber(form, "activity", Form::tr("Activity"), Form::tr("× the usual"), limits::notNegative, 0.1,
                   &Point::activity)
        ->setToolTip(literalToolTip(Form::tr(
            "How busy this point is. Links between busy points get more of the city's flow: that flow × "
            "√(the product of both activities) × exp(−distance / reach).")));
    addLinksTable(form, parts, id);
}

void addZoneRows(Form& form, const PlanParts& parts, int index) {
    const Subject<Zone> zone{&parts, &Scenario::zones,
                             [index](const Scenario& scenario) {
                                 return index < std::ssize(scenario.zones) ? std::optional(index)
                                                                           : std::nullopt;
                             },
                             Form::tr("Change zone")};
    form.addHeading(Form::tr("Zone"));
    zone.addName(form);
    form.addChoice(
        "kind", Form::tr("Kind"),
        {zoneKindText(ZoneKind::Storm), zoneKindText(ZoneKind::Jam), zoneKindText(ZoneKind::NoFly)},
        [zone] { return static_cast<int>(zone.get().kind); },
        [zone](int kind) { zone.edit([kind](Zone& edited) { edited.kind = static_cast<ZoneKind>(kind); }); });
    if (zone.get().kind == ZoneKind::Storm) {
        zone.addNumber(form, "level", Form::tr("Weather level"), Form::tr("1 to 10"), limits::weatherLevel, 1,
                       &Zone::level);
    } else if (zone.get().kind == ZoneKind::Jam) {
        zone.addNumber(form, "speedFactor", Form::tr("Speed factor"), Form::tr("× road speed"),
                       limits::speedFactor, 0.1, &Zone::speedFactor);
    }
    zone.addTime(form, "from", Form::tr("From"), &Zone::from,
                 [](Zone& edited, Minute time) { edited.from = time; });
    zone.addTime(form, "to", Form::tr("Until"), &Zone::to,
                 [](Zone& edited, Minute time) { edited.to = time; });
    form.addSwitch(
        "isSurprise", Form::tr("A surprise"), [zone] { return zone.get().announced.has_value(); },
        [zone, &parts](bool isOn) {
            zone.edit([&](Zone& edited) {
                edited.announced =
                    isOn ? std::optional(std::min(parts.clock.minute(), latestClockTime)) : std::nullopt;
            });
        });
    zone.addTime(
        form, "announced", Form::tr("Announced"),
        [](const Zone& shown) { return shown.announced.value_or(0); },
        [](Zone& edited, Minute time) { edited.announced = time; });
    form.showLastRowWhen([zone] { return zone.get().announced.has_value(); });
    zone.addNumber(form, "radius", Form::tr("Radius"), Form::tr("km"), limits::positive, 0.5,
                   &Zone::radiusKm);
    addPlaceRows(
        form, [zone] { return zone.get().centre; },
        [zone](Position offset) {
            zone.edit([&](Zone& edited) { edited.centre = edits::tidied(edited.centre + offset); });
        });
}

void addParcelRows(Form& form, const PlanParts& parts, const std::string& id) {
    const Subject<Parcel> parcel{&parts, &Scenario::parcels,
                                 [id](const Scenario& scenario) { return scenario.findParcel(id); },
                                 Form::tr("Change parcel")};
    form.addHeading(Form::tr("Parcel"));
    form.addText(
        "name", Form::tr("Id"), [id] { return toQString(id); },
        [&parts, parcel, id](const QString& text) {
            const std::string entered = text.toStdString();
            if (entered.empty() || (entered != id && parts.document.scenario().findParcel(entered))) {
                return Form::tr("each parcel needs an id of its own");
            }
            parcel.edit([&](Parcel& edited) { edited.id = entered; });
            return QString();
        });
    for (const auto end : {&Parcel::from, &Parcel::to}) {
        const bool isOrigin = end == &Parcel::from;
        QComboBox* choice = makeChoice(
            isOrigin ? "origin" : "destination", isOrigin ? Form::tr("From", "a point") : Form::tr("To"), {},
            [&parts, parcel, end](int index) {
                if (const auto& points = parts.document.scenario().points; index < std::ssize(points)) {
                    parcel.edit([end, pointId = points[index].id](Parcel& edited) { edited.*end = pointId; });
                }
            });
        form.addRow(choice->accessibleName(), choice);
        auto* points = new TableModel({{}}, choice);
        choice->setModel(points);
        choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        form.onRefresh([&parts, parcel, end, choice, points] {
            const Snapshot scenario = parts.document.snapshot();
            const ParcelEnd shown = parcel.get().*end;
            points->setRows(static_cast<int>(scenario->points.size()),
                            [scenario](int row) { return std::vector<Cell>{{pointLabel(*scenario, row)}}; });
            choice->setPlaceholderText(endText(*scenario, shown));
            choice->setCurrentIndex(scenario->pointOf(shown).value_or(-1));
        });
    }
    parcel.addTime(form, "release", Form::tr("Release"), &Parcel::release, edits::setRelease)
        ->setToolTip(Form::tr("When the parcel is ready at its origin. The deadline moves with it."));
    form.addTime(
        "deadline", Form::tr("Deadline"), [parcel] { return parcel.get().deadline; },
        [parcel](Minute time) {
            if (const Minute window = time - parcel.get().release;
                window <= 0 || window > limits::deliveryWindow) {
                return Form::tr(
                    "it must be after the release, by at most 48 h. For the next day, let the hours pass 24");
            }
            parcel.edit([time](Parcel& edited) { edited.deadline = time; });
            return QString();
        });
    parcel.addNumber(form, "weight", Form::tr("Weight"), Form::tr("kg"), limits::positive, 1,
                     &Parcel::weightKg);
}

double lengthOfPath(std::span<const Position> corners) {
    double km = 0;
    for (std::size_t index = 1; index < corners.size(); ++index) {
        km += distance(corners[index - 1], corners[index]);
    }
    return km;
}

void addLinkRows(Form& form, const PlanParts& parts, const std::string& from, const std::string& to) {
    const auto get = [&parts, from, to] { return edits::linkBetween(parts.document.scenario(), from, to); };
    const auto set = [&parts](const Link& link) {
        if (parts.document.scenario().findPoint(link.from) && parts.document.scenario().findPoint(link.to)) {
            parts.document.edit(Form::tr("Change link"),
                                [&](Scenario& scenario) { edits::setLink(scenario, link); });
        }
    };
    form.addHeading(
        Form::tr("Link %1 → %2")
            .arg(endText(parts.document.scenario(), from), endText(parts.document.scenario(), to)));
    Field* road = form.addField(
        Field::forOptionalNumber("road", Form::tr("Road distance"), limits::notNegative,
                                 [get, set](std::optional<double> km) {
                                     Link link = get();
                                     link.roadKm = km;
                                     set(link);
                                 }),
        Form::tr("km"), [get] { return get().roadKm ? plainNumber(*get().roadKm) : QString(); });
    form.onRefresh([&parts, road, from, to] {
        const Scenario& scenario = parts.document.scenario();
        const Position start = placeOf(scenario, from);
        const Position end = placeOf(scenario, to);
        road->setPlaceholderText(
            scenario.streets ? Form::tr("%1, by the streets")
                                   .arg(fixed(lengthOfPath(rememberedPath(scenario.streets, start, end))))
                             : Form::tr("%1, estimated")
                                   .arg(fixed(distance(start, end) * scenario.parameters.vehicle.detour)));
    });
    for (const Mode mode : modes) {
        addFlowRows(form, get, set, mode);
    }
    const auto reverse = [&parts, ends = Picked{.points = {to, from}}] { parts.selection.pick(ends); };
    form.grid().addWidget(makeButton("reverse", Form::tr("Other direction"), reverse), form.grid().rowCount(),
                          1);
}

} // namespace relaylab::ui
