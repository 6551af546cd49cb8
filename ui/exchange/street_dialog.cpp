#include "ui/exchange/street_dialog.h"

#include "core/io/files.h"

#include <QCheckBox>
#include <QFileInfo>

namespace relaylab::ui {
namespace {

constexpr int usualMostPoints = 200;
constexpr int usualParcels = 3;

QString cropText(const std::optional<Crop>& crop) {
    QStringList degrees;
    if (crop) {
        for (const double side : {crop->west, crop->south, crop->east, crop->north}) {
            degrees << QString::number(side, 'f', 4);
        }
    }
    return degrees.join(u',');
}

bool hasPointsAmong(const Scenario& scenario, const Extract& extract) {
    MapBox box;
    std::ranges::for_each(extract.streets.nodes, [&box](Position node) { box.include(node); });
    return scenario.geoOrigin && std::ranges::any_of(scenario.points, [&](const Point& point) {
               return box.distanceTo(
                          project(extract.origin, unproject(*scenario.geoOrigin, point.position))) == 0;
           });
}

/// Makes a new city of the extract, which keeps the day and the settings of `base`.
Scenario cityFrom(const Scenario& base, const QString& path, const Extract& extract, ExtractChoice choice,
                  const ImportOptions& options, ImportReport& report, const std::stop_token& stop) {
    Scenario city{.name = QFileInfo(path).baseName().toStdString()};
    city.parameters = base.parameters;
    city.ga = base.ga;
    city.day = base.day;
    if (extract.streets.ways.empty() && extract.brokenWays == 0 && !extract.places.empty()) {
        report.warnings << report.notes.emplace_back(
            StreetDialog::tr("The file has places but no streets, so vehicles go in straight lines."));
        return importPlaces(std::move(city), extract, choice, options, report, stop);
    }
    choice.junctionPoints = std::min(choice.junctionPoints, options.keep.value());
    return importCity(std::move(city), extract, choice, options, report, stop);
}

} // namespace

StreetDialog::StreetDialog(QWidget* parent, const QString& path, Snapshot base, bool prefersOwnPoints)
    : PreviewDialog(parent, QFileInfo(path).fileName()), path_(path), base_(std::move(base)),
      prefersOwnPoints_(prefersOwnPoints), wish_{.mostPoints = usualMostPoints, .parcels = usualParcels} {
    progress_->setAccessibleName(tr("Reading the extract"));
    progress_->setTextVisible(false);
    fillForm();
    connect(form_, &Form::refused, this, &StreetDialog::showFault);
    connect(preview_, &StreetPreview::cropped, this, [this](const Crop& drawn) { crop(cropText(drawn)); });

    QScrollArea* formArea = scrolling(form_);
    formArea->setFixedWidth(theme().px(310));
    auto* right = new QVBoxLayout;
    right->addWidget(preview_, 1);
    layOut(formArea, right, progress_);
    read();
}

void StreetDialog::fillForm() {
    const auto makesPoints = [this] { return extract_ && !wish_.keepsOwnPoints; };
    form_->addHeading(tr("Transit points"));
    form_->addSwitch(
        "ownPoints", tr("Keep mine, and add only the streets"), [this] { return wish_.keepsOwnPoints; },
        [this](bool keeps) {
            wish_.keepsOwnPoints = keeps;
            build();
        });
    form_->showLastRowWhen([this] { return hasOwnPointsInside_; });
    const QStringList names{tr("Supermarkets"), tr("Convenience shops"), tr("Parcel lockers")};
    for (qsizetype kind = 0; kind < names.size(); ++kind) {
        const QString tag = usualPlaceTags().at(kind);
        QCheckBox* box = form_->addSwitch(
            qPrintable(tag), names[kind], [this, tag] { return extract_ && wish_.choice.tags.contains(tag); },
            [this, tag](bool isTicked) {
                wish_.choice.tags.removeAll(tag);
                wish_.choice.tags << (isTicked ? QStringList(tag) : QStringList());
                build();
            });
        form_->onRefresh([this, box, tag, makesPoints, name = names[kind]] {
            const std::size_t count = extract_ ? extract_->placesWith({tag}, wish_.choice.crop).size() : 0;
            box->setText(extract_ ? tr("%1 (%L2)").arg(name).arg(count) : name);
            box->setEnabled(makesPoints() && (count > 0 || box->isChecked()));
        });
    }
    const auto addCount = [&](const char* name, const QString& label, Range range, int& count) {
        Field* field = form_->addNumber(
            name, label, {}, range, 1, [&count] { return count; },
            [this, &count](double entered) {
                count = static_cast<int>(entered);
                build();
            });
        form_->onRefresh([field, makesPoints] { field->setEnabled(makesPoints()); });
    };
    addCount("keep", tr("Points at most"), {2, limits::points, Range::Kind::Whole}, wish_.mostPoints);
    addCount("parcels", tr("Sample parcels"), {0, limits::parcels, Range::Kind::Whole}, wish_.parcels);
    addCropRows();
    form_->refresh();
}

void StreetDialog::addCropRows() {
    form_->addHeading(tr("Crop"));
    form_->addWide(makeParagraph(tr("Drag a rectangle on the map, or type its sides in degrees."), "muted"));
    auto* sides = new Field("crop", tr("Crop"), [this](const QString& text) { return crop(text); });
    sides->setPlaceholderText(tr("west, south, east, north"));
    connect(sides, &Field::refused, form_, &Form::refused);
    form_->addWide(sides);
    QPushButton* whole = makeButton("wholeExtract", tr("Take the whole extract"), [this] { crop({}); });
    form_->addWide(whole);
    form_->onRefresh([this, sides, whole] {
        sides->display(cropText(wish_.choice.crop));
        whole->setEnabled(wish_.choice.crop.has_value());
    });
}

QString StreetDialog::crop(const QString& text) {
    try {
        wish_.choice.crop = text.trimmed().isEmpty() ? std::nullopt : std::optional(parseCrop(text));
    } catch (const FileError& error) {
        return error.message().left(1).toUpper() + error.message().mid(1);
    }
    if (isExtractWhole_) {
        build();
    } else {
        read();
    }
    return {};
}

void StreetDialog::read() {
    extract_.reset();
    form_->refresh();
    showReading();
    progress_->setValue(0);
    progress_->show();
    startJob([this, path = path_, crop = wish_.choice.crop](Outbox& outbox) {
        const auto onProgress = [&, shown = 0](double share) mutable {
            if (const int percent = qRound(100 * share); std::exchange(shown, percent) != percent) {
                outbox.post([this, percent] { progress_->setValue(percent); });
            }
        };
        try {
            const auto extract = std::make_shared<const Extract>(
                readExtract(path, {.crop = crop, .onProgress = onProgress}, outbox.stop()));
            outbox.post([this, extract, isWhole = !crop] { take(extract, isWhole); });
        } catch (const FileError& error) {
            outbox.post([this, fault = error.message()] { display({}, fault); });
        }
    });
}

void StreetDialog::take(std::shared_ptr<const Extract> extract, bool isWhole) {
    const bool isFirst = !std::exchange(hasRead_, true);
    extract_ = std::move(extract);
    isExtractWhole_ = isWhole;
    hasOwnPointsInside_ = hasPointsAmong(*base_, *extract_);
    if (isFirst) {
        const std::optional<Crop> crop = wish_.choice.crop;
        wish_.choice = usualChoice(*extract_);
        wish_.choice.crop = crop;
    }
    wish_.keepsOwnPoints = hasOwnPointsInside_ && (isFirst ? prefersOwnPoints_ : wish_.keepsOwnPoints);
    build();
}

void StreetDialog::build() {
    form_->refresh();
    tryImport([path = path_, base = base_, extract = extract_, wish = wish_](ImportReport& report,
                                                                             const std::stop_token& stop) {
        return wish.keepsOwnPoints
                   ? importStreets(*base, *extract, wish.choice.crop, report, stop)
                   : cityFrom(*base, path, *extract, wish.choice,
                              {.keep = wish.mostPoints, .randomParcels = wish.parcels}, report, stop);
    });
}

void StreetDialog::display(ImportReport report, const QString& fault) {
    progress_->hide();
    form_->refresh();
    preview_->display(imported(), wish_.choice.crop);
    if (imported() && replacesPoints() && !base_->points.empty()) {
        report.notes << tr("This city replaces the open one, and keeps its day and settings.");
    }
    showMessages(report, fault);
}

Scenario usualCityOf(const QString& path, ImportReport& report) {
    return naming(path, [&] {
        const Extract extract = readExtract(path);
        return cityFrom({}, path, extract, usualChoice(extract),
                        {.keep = usualMostPoints, .randomParcels = usualParcels}, report, {});
    });
}

} // namespace relaylab::ui
