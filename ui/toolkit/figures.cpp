#include "ui/toolkit/figures.h"

#include "core/io/files.h"
#include "ui/toolkit/chart.h"
#include "ui/toolkit/format.h"
#include "ui/toolkit/theme.h"

#include <QApplication>
#include <QBuffer>
#include <QClipboard>
#include <QFileInfo>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace relaylab::ui {
namespace {

constexpr double dotsPerInch = 96;
constexpr double millimetresPerInch = 25.4;

/// The size in the picture's own pixels.
QSizeF layoutFor(const Picture& picture, FigureSize size) {
    const QSizeF given(size.width, size.height);
    if (size.unit == FigureSize::Unit::Millimetres) {
        return given / millimetresPerInch * dotsPerInch * picture.pictureScale();
    }
    const QSize usual = picture.pictureSize().expandedTo(QSize(480, 300) * picture.pictureScale());
    return given / std::max(0.5, std::min(given.width() / usual.width(), given.height() / usual.height()));
}

QSize wholeSize(QSizeF size) {
    return {qCeil(size.width()), qCeil(size.height())};
}

/// A chart can hold runs with other settings than those that `description` gives.
QString withRunsOf(const Picture& picture, const QString& description) {
    QStringList parts{description};
    if (const auto* chart = dynamic_cast<const Chart*>(&picture)) {
        for (const Curve& curve : chart->chartData().curves) {
            if (!curve.run.isEmpty() && curve.run != description) {
                parts << curve.name + QLatin1String(": ") + curve.run;
            }
        }
    }
    return parts.join(QLatin1String("; "));
}

} // namespace

QImage renderImage(Picture& picture, FigureSize size) {
    const QSizeF layout = layoutFor(picture, size);
    const double pixelsPerUnit =
        size.unit == FigureSize::Unit::Pixels ? 1 : 2 * dotsPerInch / millimetresPerInch;
    QImage image(QSize(size.width, size.height) * pixelsPerUnit, QImage::Format_RGB32);
    image.fill(theme().window);
    image.setDevicePixelRatio(image.width() / layout.width());
    picture.paintOn(image, wholeSize(layout));
    image.setDevicePixelRatio(1);
    return image;
}

void saveFigure(Picture& picture, const QString& path, FigureSize size, const QString& subject) {
    const QString description = withRunsOf(picture, subject);
    const QString format = QFileInfo(path).suffix().toLower();
    const QSizeF layout = layoutFor(picture, size);
    const QSizeF millimetres = layout / picture.pictureScale() / dotsPerInch * millimetresPerInch;
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (format == u"png") {
        QImage image = renderImage(picture, size);
        image.setText(QStringLiteral("Description"), description);
        image.save(&buffer, "PNG");
    } else if (format == u"svg") {
        // Qt takes the size in whole dots, so a dot is made a tenth of a millimetre.
        const bool isPrinted = size.unit == FigureSize::Unit::Millimetres;
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setResolution(qRound(isPrinted ? 10 * millimetresPerInch : dotsPerInch));
        svg.setSize(QSize(size.width, size.height) * (isPrinted ? 10 : 1));
        svg.setViewBox(QRect(QPoint(), wholeSize(layout)));
        svg.setTitle(QStringLiteral("Relay Lab"));
        svg.setDescription(description.toHtmlEscaped());
        picture.paintOn(svg, wholeSize(layout));
    } else if (format == u"pdf") {
        QPdfWriter pdf(&buffer);
        pdf.setResolution(qRound(dotsPerInch * picture.pictureScale()));
        pdf.setPageSize(QPageSize(millimetres, QPageSize::Millimeter, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        pdf.setTitle(description);
        picture.paintOn(pdf, {pdf.width(), pdf.height()});
    } else {
        throw FileError(Wording::tr("%1: a figure's name must end in .png, .svg or .pdf.").arg(path));
    }
    writeFile(path, buffer.data());
}

void copyFigure(Picture& picture) {
    const QSize size = picture.pictureSize().expandedTo({640, 380}) * 2;
    QApplication::clipboard()->setImage(renderImage(picture, {size.width(), size.height()}));
}

} // namespace relaylab::ui
