#include "core/io/import/kinds/parcel_frame.h"
#include "core/io/import/values/headings.h"
#include "core/io/import/values/units.h"

#include <QRegularExpression>

#include <set>

namespace relaylab::detail {
namespace {

constexpr double implausibleKg = 9999;

Layout parcelLayout() {
    const QStringList places{"from_lon", "from_lat", "to_lon", "to_lat", "from_x", "from_y", "to_x", "to_y"};
    const QStringList extras{"release", "deadline", "weight", "id"};
    return {.roles = QStringList{"from", "to"} + extras +
                     QStringList{"release_date", "deadline_date", "date"} + places,
            .needs = {{"from", "to"}, places.first(4), places.last(4)},
            .rivals = QStringList{"from", "to", "date"} + places,
            .extras = extras};
}

class ParcelImporter {
    Q_DECLARE_TR_FUNCTIONS(ParcelImporter)

public:
    ParcelImporter(Scenario& scenario, const SourceTable& table, const ImportContext& context)
        : scenario_(scenario), context_(context), points_(scenario),
          columns_(table, context, parcelLayout()) {}

    void run() {
        // Where both ends have coordinates, a column such as "pickup_address" is not a point's name.
        for (const QString end : {"from", "to"}) {
            const bool hasPlace =
                columns_.hasAll({end + "_lon", end + "_lat"}) || columns_.hasAll({end + "_x", end + "_y"});
            if (hasPlace && columns_.has(end) && !columns_.isChosen(end) &&
                std::ranges::none_of(columns_.rows(), [&](const SourceRow& row) {
                    return points_.find(columns_.text(row, end)).has_value();
                })) {
                columns_.assign(end, std::nullopt);
            }
        }
        findCountedTime("release");
        findCountedTime("deadline");
        separateDate("release");
        separateDate("deadline");
        columns_.require(tr("from and to"));
        askAboutUnusedDates();
        findElapsedTimes();
        if (!context_.options.append && !scenario_.parcels.empty()) {
            context_.warn(tr("These replace the scenario's %n parcel(s).", nullptr,
                             static_cast<int>(scenario_.parcels.size())));
            scenario_.parcels.clear();
        }
        if (scenario_.parcels.size() + columns_.rows().size() > limits::parcels) {
            throw FileError(tr("the file has %1 parcels, and a scenario holds at most %2.")
                                .arg(columns_.rows().size())
                                .arg(limits::parcels));
        }
        std::ranges::transform(scenario_.parcels, std::inserter(ids_, ids_.end()), &Parcel::id);
        kgPerUnit_ = columns_.unit("weight", looksLikeGrams() ? QString() : QStringLiteral("kg"));
        frame_ = frameOfEnds(columns_, scenario_);
        findFirstDay();
        const auto before = std::ssize(scenario_.parcels);
        columns_.forEachRow([this](const SourceRow& row) { scenario_.parcels.push_back(readParcel(row)); });
        context_.report.count = static_cast<int>(std::ssize(scenario_.parcels) - before);

        if (!columns_.has("release")) {
            context_.warn(tr("There is no column for the release, so it is 08:00."));
        }
        if (!columns_.has("deadline") && columns_.has("deadline_date")) {
            context_.warn(tr("The deadline has only a date, so it is the end of that day."));
        } else if (!columns_.has("deadline")) {
            context_.warn(tr("There is no column for the deadline, so it is 4 h after the release."));
        }
        if (!columns_.has("weight")) {
            context_.warn(tr("There is no column for the weight, so it is 1 kg."));
        }
        if (columns_.has("deadline_date") && !isDated("release") && !columns_.has("date")) {
            context_.warn(tr("The release has no date, so it is on the day of the deadline."));
        }
        context_.note(tr("Found %n parcel(s).", nullptr, context_.report.count));
        if (weightless_ > 0) {
            context_.warn(
                tr("For %n of them, the weight is missing and counts as 1 kg.", nullptr, weightless_));
        }
        warnOfRepeats(before);
        const auto unserved =
            std::count_if(scenario_.parcels.begin() + before, scenario_.parcels.end(),
                          [this](const Parcel& parcel) { return !tripOf(scenario_, parcel); });
        if (unserved > 0) {
            context_.warn(
                tr("For %n of them, an end has no point nearby.", nullptr, static_cast<int>(unserved)));
        }
    }

private:
    /// Parcels without ids cannot show that their file was added before.
    void warnOfRepeats(std::ptrdiff_t before) const {
        const auto added = scenario_.parcels.begin() + before;
        const auto repeats = std::count_if(added, scenario_.parcels.end(), [&](const Parcel& parcel) {
            return std::any_of(scenario_.parcels.begin(), added, [&](const Parcel& old) {
                return std::tie(old.release, old.deadline, old.weightKg, old.from, old.to) ==
                       std::tie(parcel.release, parcel.deadline, parcel.weightKg, parcel.from, parcel.to);
            });
        });
        if (repeats > 0) {
            context_.warn(
                tr("For %n of them, the scenario already has a parcel with the same ends, times and weight.",
                   nullptr, static_cast<int>(repeats)));
        }
    }

    [[nodiscard]] bool looksLikeGrams() const {
        constexpr double heavyKg = 150;
        return 2 * std::ranges::count_if(
                       columns_.rows(),
                       [this](const SourceRow& row) {
                           return parseAnyDecimal(columns_.text(row, "weight")).value_or(0) >= heavyKg;
                       }) >
               std::ssize(columns_.rows());
    }

    /// "Due date" is the deadline itself only where no other column has its time of day.
    void separateDate(const QString& role) {
        const int own = columns_.columnOf(role).value_or(-1);
        const bool isOnlyDate =
            holdsSerialDays(columns_.rows(), own) || (columnFits(columns_.rows(), own, Values::Date) &&
                                                      !columnFits(columns_.rows(), own, Values::Time));
        if (!isOnlyDate || columns_.isChosen(role) || columns_.isChosen(role + "_date") ||
            columns_.has(role + "_date")) {
            return;
        }
        for (const int column : columns_.unusedColumns()) {
            const Heading heading(columns_.headingAt(column));
            if ((heading.rank(role) || heading.rankByWords(role)) &&
                columnFits(columns_.rows(), column, Values::Time)) {
                columns_.assign(role + "_date", own);
                columns_.assign(role, column);
                return;
            }
        }
    }

    /// Plain numbers are times only under a heading with their unit, such as "ready_min".
    void findCountedTime(const QString& role) {
        for (const int column : columns_.unusedColumns()) {
            const QString heading = columns_.headingAt(column);
            // "Delivery time (min)" is how long it takes.
            static const QRegularExpression instant(
                QStringLiteral("release|ready|earliest|deadline|due|latest"),
                QRegularExpression::CaseInsensitiveOption);
            if (!columns_.has(role) && !columns_.isChosen(role) && heading.contains(instant) &&
                minutesInHeading(heading) && Heading(heading).rankByWords(role)) {
                columns_.assign(role, column);
            }
        }
    }

    void findElapsedTimes() {
        for (const QString role : {"release", "deadline"}) {
            const auto minutes = minutesInHeading(columns_.heading(role));
            if (!minutes || columnFits(columns_.rows(), columns_.columnOf(role).value_or(-1), Values::Time) ||
                (*minutes > 1 && columns_.holdsClockDigits(role))) {
                continue;
            }
            if (role == u"deadline" && !minutesPerUnit_.contains("release")) {
                throw FileError(tr("the numbers under \"%1\" may count from midnight or from the release. "
                                   "Give the release in the same way, or both as times such as 08:30.")
                                    .arg(listText({columns_.heading(role)})));
            }
            minutesPerUnit_[role] = *minutes;
            context_.warn(tr("The numbers under \"%1\" are taken as the time since 00:00.")
                              .arg(listText({columns_.heading(role)})));
        }
    }

    [[nodiscard]] Moment momentOf(const SourceRow& row, const QString& role) const {
        const auto unit = minutesPerUnit_.find(role);
        if (unit == minutesPerUnit_.end()) {
            return columns_.moment(row, role);
        }
        return {.time =
                    qRound(columns_.number(row, role, {0, latestClockTime / unit->second}) * unit->second)};
    }

    [[nodiscard]] bool isDated(const QString& role) const {
        return columns_.has(role + "_date") ||
               columnFits(columns_.rows(), columns_.columnOf(role).value_or(-1), Values::Date);
    }

    /// Without their dates, the times of several days would fall on one.
    void askAboutUnusedDates() const {
        const bool isChosen = std::ranges::any_of(
            context_.options.columns, [](const auto& entry) { return entry.first.endsWith(u"date"); });
        if (isChosen || std::ranges::none_of(std::array{"release", "deadline"}, [this](const char* role) {
                return columns_.has(role) && !isDated(role);
            })) {
            return;
        }
        std::set<QString> dates;
        for (const int column : columns_.unusedDateColumns()) {
            for (const SourceRow& row : columns_.rows()) {
                dates.insert({row.cells.value(column), columns_.text(row, "date"),
                              columns_.text(row, "release_date"), columns_.text(row, "deadline_date")});
            }
            dates.erase(QString());
            if (dates.size() > 1) {
                context_.ask("columns",
                             tr("column %1, \"%2\", holds dates, and the times have none. Choose it for "
                                "release_date or deadline_date, or choose none for those.")
                                 .arg(QString::number(column + 1), listText({columns_.headingAt(column)})));
            }
        }
    }

    [[nodiscard]] QDate dateIn(const SourceRow& row, const QString& role) const {
        if (!columns_.has(role)) {
            return {};
        }
        const QDate date = momentOf(row, role).date;
        if (!date.isValid() && role.endsWith(u"_date")) {
            columns_.refuse(row, role, tr("it must be a date such as 2024-05-01"));
        }
        return date;
    }

    /// The date of the release. If only the deadline has a column of dates, both share it.
    [[nodiscard]] QDate dateOf(const SourceRow& row) const {
        for (const char* role : {"release", "release_date", "date", "deadline_date"}) {
            if (const QDate date = dateIn(row, role); date.isValid()) {
                return date;
            }
        }
        return {};
    }

    void findFirstDay() {
        columns_.previewRows([this](const SourceRow& row) {
            if (const QDate date = dateOf(row);
                date.isValid() && (!firstDay_.isValid() || date < firstDay_)) {
                firstDay_ = date;
            }
        });
        if (firstDay_.isValid()) {
            context_.note(tr("Times count from %1.").arg(firstDay_.toString(Qt::ISODate)));
        }
    }

    [[nodiscard]] Minute timeOf(const SourceRow& row, const QString& role) const {
        const Moment moment = momentOf(row, role);
        if (!moment.time || (moment.date.isValid() && !firstDay_.isValid())) {
            columns_.refuse(row, role,
                            moment.time ? tr("it has a date, and the release has none")
                                        : tr("it needs a time of day"));
        }
        if (moment.date.isValid()) {
            return sinceFirstDay(moment.date, *moment.time, row, role);
        }
        const bool hasOwnDate = role == u"deadline" && !columns_.isMissing(row, "deadline_date");
        return sinceFirstDay(hasOwnDate ? dateIn(row, "deadline_date") : dateOf(row), *moment.time, row,
                             role);
    }

    [[nodiscard]] Minute deadlineOf(const SourceRow& row, Minute release) const {
        if (columns_.has("deadline")) {
            return timeOf(row, "deadline");
        }
        return columns_.has("deadline_date")
                   ? sinceFirstDay(dateIn(row, "deadline_date"), minutesPerDay, row, "deadline_date")
                   : std::min(latestClockTime, release + 4 * minutesPerHour);
    }

    [[nodiscard]] Minute sinceFirstDay(QDate date, Minute clock, const SourceRow& row,
                                       const QString& role) const {
        const qint64 time = clock + (date.isValid() ? firstDay_.daysTo(date) * minutesPerDay : 0);
        if (time < 0 || time > latestClockTime) {
            columns_.refuse(row, role, tr("all times must lie within 41 days of the first release"));
        }
        return static_cast<Minute>(time);
    }

    [[nodiscard]] ParcelEnd endOf(const SourceRow& row, const QString& role) const {
        if (columns_.has(role)) {
            return scenario_.points[points_.read(columns_, row, role)].id;
        }
        if (!columns_.hasAll({role + "_lon", role + "_lat"})) {
            const Position place = frame_({columns_.number(row, role + "_x", limits::lineCoefficient),
                                           columns_.number(row, role + "_y", limits::lineCoefficient)});
            if (!limits::coordinate.contains(place.x) || !limits::coordinate.contains(place.y)) {
                columns_.refuse(row, role + "_x", tr("this place is not on the map"));
            }
            return place;
        }
        if (!scenario_.geoOrigin) {
            context_.ask(
                "columns",
                tr("the scenario's points have no longitude and latitude, so the parcels must name them."));
        }
        return rounded(
            project(*scenario_.geoOrigin, {columns_.degrees(row, role + "_lon", Degrees::Axis::Longitude),
                                           columns_.degrees(row, role + "_lat", Degrees::Axis::Latitude)}),
            3);
    }

    Parcel readParcel(const SourceRow& row) {
        Parcel parcel{columns_.text(row, "id").toStdString(), endOf(row, "from"), endOf(row, "to")};
        parcel.release = columns_.has("release")
                             ? timeOf(row, "release")
                             : sinceFirstDay(dateOf(row), 8 * minutesPerHour, row,
                                             columns_.has("release_date") ? "release_date" : "date");
        parcel.deadline = deadlineOf(row, parcel.release);
        if (parcel.deadline <= parcel.release || parcel.deadline - parcel.release > limits::deliveryWindow) {
            columns_.refuse(row,
                            !columns_.has("deadline") && columns_.has("deadline_date") ? "deadline_date"
                                                                                       : "deadline",
                            tr("it must be after the release, by at most 48 h. For the next day, give the "
                               "date or let the hours pass 24"));
        }
        if (!columns_.isMissing(row, "weight")) {
            parcel.weightKg =
                std::max(1e-6, columns_.quantity(row, "weight", limits::positive).inBaseUnit(kgPerUnit_));
            if (parcel.weightKg >= implausibleKg) {
                columns_.refuse(row, "weight",
                                tr("no van carries so much, so it is probably a code for a missing value"));
            }
        } else if (columns_.has("weight")) {
            ++weightless_;
        }
        while (!columns_.has("id") && (parcel.id.empty() || ids_.contains(parcel.id))) {
            parcel.id = 'P' + std::to_string(++lastNumber_);
        }
        if (parcel.id.empty() || !ids_.insert(parcel.id).second) {
            columns_.refuse(row, "id", tr("each parcel needs an id of its own"));
        }
        return parcel;
    }

    Scenario& scenario_;
    const ImportContext& context_;
    PointFinder points_;
    Columns columns_;
    std::set<std::string> ids_;
    int lastNumber_ = 0;
    int weightless_ = 0;
    double kgPerUnit_ = 1;
    std::map<QString, double> minutesPerUnit_; ///< by role, where times are plain numbers
    PlanarFrame frame_;
    QDate firstDay_;
};

} // namespace

void importParcels(Scenario& scenario, const SourceTable& table, const ImportContext& context) {
    ParcelImporter(scenario, table, context).run();
}

} // namespace relaylab::detail
