#include "ui/toolkit/figures.h"

#include "core/io/files.h"
#include "ui/toolkit/chart.h"
#include "ui/toolkit/form.h"
#include "ui/toolkit/messages.h"
#include "ui/toolkit/theme.h"

#include <QApplication>
#include <QBuffer>
#include <QClipboard>
#include <QFileInfo>
#include <QMenu>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace relaylab::ui {
namespace {

struct Figures {
    Q_DECLARE_TR_FUNCTIONS(Figures)
};

constexpr int dotsPerInch = 96;

double scaleFor(const Picture& picture, QSize pixels) {
    const QSize usual = picture.pictureSize().expandedTo({480, 300});
    return std::max(0.5,
                    std::min(1.0 * pixels.width() / usual.width(), 1.0 * pixels.height() / usual.height()));
}

QSize layoutFor(const Picture& picture, QSize pixels) {
    const QSizeF exact = QSizeF(pixels) / scaleFor(picture, pixels);
    return {qCeil(exact.width()), qCeil(exact.height())};
}

} // namespace

QImage renderImage(Picture& picture, QSize pixels) {
    QImage image(pixels, QImage::Format_RGB32);
    image.fill(theme().window);
    image.setDevicePixelRatio(scaleFor(picture, pixels));
    picture.paintOn(image, layoutFor(picture, pixels));
    image.setDevicePixelRatio(1);
    return image;
}

void saveFigure(Picture& picture, const QString& path, QSize pixels, const QString& description) {
    const QString format = QFileInfo(path).suffix().toLower();
    const QSize layout = layoutFor(picture, pixels);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (format == u"png") {
        QImage image = renderImage(picture, pixels);
        image.setText(QStringLiteral("Description"), description);
        image.save(&buffer, "PNG");
    } else if (format == u"svg") {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setResolution(dotsPerInch);
        svg.setSize(pixels);
        svg.setViewBox(QRect(QPoint(), layout));
        svg.setTitle(QStringLiteral("Relay Lab"));
        svg.setDescription(description.toHtmlEscaped());
        picture.paintOn(svg, layout);
    } else if (format == u"pdf") {
        QPdfWriter pdf(&buffer);
        pdf.setResolution(dotsPerInch);
        pdf.setPageSize(QPageSize(QSizeF(layout) / dotsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        pdf.setTitle(description);
        picture.paintOn(pdf, layout);
    } else {
        throw FileError(Figures::tr("%1: a figure's name must end in .png, .svg or .pdf.").arg(path));
    }
    writeFile(path, buffer.data());
}

QString askToSaveFigure(QWidget* parent, Picture& picture, const QString& name, const QString& description) {
    const QStringList formats{"png", "svg", "pdf"};
    constexpr Range sides{200, 8000, Range::Kind::Whole};
    int format = 0;
    QSize size = picture.pictureSize().expandedTo({640, 380}) * 2;
    FormDialog dialog(parent, Figures::tr("Export a figure"));
    dialog.form().addChoice(
        "format", Figures::tr("Format"), {"PNG", "SVG", "PDF"}, [&] { return format; },
        [&](int index) { format = index; });
    dialog.form().addNumber("width", Figures::tr("Width"), Figures::tr("pixels"), sides, 100, size.rwidth());
    dialog.form().addNumber("height", Figures::tr("Height"), Figures::tr("pixels"), sides, 100,
                            size.rheight());
    if (!dialog.ask()) {
        return {};
    }
    const QString path =
        askForFileToSave(parent, Figures::tr("Export a figure"),
                         QStringLiteral("%1 (*.%2)").arg(formats[format].toUpper(), formats[format]),
                         name + u'.' + formats[format]);
    const bool isSaved = !path.isEmpty() && attempt(parent, Figures::tr("The figure was not saved."),
                                                    [&] { saveFigure(picture, path, size, description); });
    return isSaved ? path : QString();
}

void copyFigure(Picture& picture) {
    QApplication::clipboard()->setImage(
        renderImage(picture, picture.pictureSize().expandedTo({640, 380}) * 2));
}

void offerFigureExport(QWidget& root, const std::function<QString()>& describe) {
    for (Chart* chart : root.findChildren<Chart*>()) {
        chart->setContextMenuPolicy(Qt::CustomContextMenu);
        QObject::connect(
            chart, &QWidget::customContextMenuRequested, chart, [chart, describe](QPoint position) {
                auto* menu = new QMenu(chart);
                menu->setAttribute(Qt::WA_DeleteOnClose);
                menu->addAction(Figures::tr("Export this plot…"), chart, [chart, describe] {
                    askToSaveFigure(chart->window(), *chart, Figures::tr("plot"), describe());
                });
                menu->addAction(Figures::tr("Copy this plot"), chart, [chart] { copyFigure(*chart); });
                menu->popup(chart->mapToGlobal(position));
            });
    }
}

} // namespace relaylab::ui
