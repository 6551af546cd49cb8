#include "ui/toolkit/figure_dialog.h"

#include "core/io/files.h"
#include "ui/toolkit/chart_shaping.h"
#include "ui/toolkit/form.h"
#include "ui/toolkit/format.h"
#include "ui/toolkit/messages.h"

#include <QMenu>
#include <QSettings>

namespace relaylab::ui {
namespace {

constexpr QSize previewSize{600, 380};
constexpr Range printedSide{50, 600, Range::Kind::Whole};

constexpr const char* exportNameProperty = "exportName";

QString exportNameOf(const QWidget& picture) {
    const QString name = picture.property(exportNameProperty).toString();
    return name.isEmpty() ? Wording::tr("plot") : name;
}

} // namespace

void setExportName(QWidget& picture, const QString& name) {
    picture.setProperty(exportNameProperty, name);
}

QString askToSaveFigure(QWidget* parent, Picture& picture, const QString& name, const QString& description) {
    const ThemeScale usual(1);
    const QStringList formats{"png", "svg", "pdf"};
    QSettings settings;
    int format = std::clamp(settings.value("export/format").toInt(), 0, 2);
    const QSize shape = picture.pictureSize().expandedTo({640, 380});
    FigureSize pixels{2 * shape.width(), 2 * shape.height()};
    FigureSize printed{160, std::clamp(160 * shape.height() / shape.width(), 80, 160),
                       FigureSize::Unit::Millimetres};

    if (const QSize last = settings.value("export/millimetres").toSize();
        printedSide.contains(last.width()) && printedSide.contains(last.height())) {
        printed = {last.width(), last.height(), printed.unit};
    }

    FormDialog dialog(parent, Wording::tr("Export a figure"));
    Form& form = dialog.form();
    QLabel* preview = withName("figurePreview", makeLabel({}, "card"));
    preview->setAccessibleName(Wording::tr("Preview"));
    preview->setAlignment(Qt::AlignCenter);
    preview->setFixedSize(previewSize + QSize(16, 16));
    form.addWide(preview);
    form.addChoice(
        "format", Wording::tr("Format"), {"PNG", "SVG", "PDF"}, [&] { return format; },
        [&](int index) {
            format = index;
            form.refresh();
        });
    const auto addSide = [&](const char* key, const QString& label, FigureSize& size, int FigureSize::*side) {
        const bool isPrinted = &size == &printed;
        form.addNumber(
            key, label, isPrinted ? Wording::tr("mm") : Wording::tr("pixels"),
            isPrinted ? printedSide : Range{200, 8000, Range::Kind::Whole}, isPrinted ? 5 : 100,
            [&size, side] { return size.*side; },
            [&size, &form, side](double value) {
                size.*side = static_cast<int>(value);
                form.refresh();
            });
        form.showLastRowWhen([&format, isPrinted] { return (format > 0) == isPrinted; });
    };
    addSide("width", Wording::tr("Width"), pixels, &FigureSize::width);
    addSide("height", Wording::tr("Height"), pixels, &FigureSize::height);
    addSide("printedWidth", Wording::tr("Width"), printed, &FigureSize::width);
    addSide("printedHeight", Wording::tr("Height"), printed, &FigureSize::height);
    form.onRefresh([&] {
        const double ratio = dialog.devicePixelRatioF();
        QImage image = renderImage(picture, format > 0 ? printed : pixels)
                           .scaled(previewSize * ratio, Qt::KeepAspectRatio, Qt::SmoothTransformation);
        image.setDevicePixelRatio(ratio);
        preview->setPixmap(QPixmap::fromImage(image));
    });
    if (!dialog.ask()) {
        return {};
    }
    settings.setValue("export/format", format);
    if (format > 0) {
        settings.setValue("export/millimetres", QSize(printed.width, printed.height));
    }
    return askToWrite(parent, Wording::tr("Export a figure"), name + u'.' + formats[format],
                      Wording::tr("The figure was not saved."), [&](const QString& path) {
                          saveFigure(picture, path, format > 0 ? printed : pixels, description);
                      });
}

QString askToSaveNumbers(QWidget* parent, const Chart& chart, const QString& description) {
    const QByteArray bytes = chartToCsv(chart.chartData(), description);
    return askToWrite(parent, Wording::tr("Export the plotted numbers"), exportNameOf(chart) + ".csv",
                      Wording::tr("Nothing was exported."),
                      [&](const QString& path) { writeFile(path, bytes); });
}

void offerFigureExport(QWidget& root, const std::function<QString()>& describe) {
    for (QWidget* widget : root.findChildren<QWidget*>()) {
        auto* picture = dynamic_cast<Picture*>(widget);
        if (picture == nullptr || picture->hasOwnMenu() ||
            widget->contextMenuPolicy() == Qt::CustomContextMenu) {
            continue;
        }
        widget->setContextMenuPolicy(Qt::CustomContextMenu);
        QObject::connect(widget, &QWidget::customContextMenuRequested, widget, [=](QPoint position) {
            auto* menu = new QMenu(widget);
            menu->setAttribute(Qt::WA_DeleteOnClose);
            menu->addAction(Wording::tr("Export this picture…"), widget, [=] {
                askToSaveFigure(widget->window(), *picture, exportNameOf(*widget), describe());
            });
            menu->addAction(Wording::tr("Copy this picture"), widget, [picture] { copyFigure(*picture); });
            if (const auto* chart = qobject_cast<Chart*>(widget)) {
                menu->addAction(Wording::tr("Export its numbers as CSV…"), widget,
                                [chart, describe] { askToSaveNumbers(chart->window(), *chart, describe()); });
            }
            menu->popup(widget->mapToGlobal(position));
        });
    }
}

} // namespace relaylab::ui
