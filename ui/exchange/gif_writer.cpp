#include "ui/exchange/gif_writer.h"

#include "core/io/file_error.h"

#include <QCoreApplication>
#include <gif_lib.h>
#include <libimagequant.h>

#include <array>
#include <span>

namespace relaylab::ui {
namespace {

/// One of a GIF's 256 colours is kept to mean "unchanged since the frame before".
constexpr int unchanged = 255;

int squaredGap(QRgb first, QRgb second) {
    const auto square = [](int value) { return value * value; };
    return square(qRed(first) - qRed(second)) + square(qGreen(first) - qGreen(second)) +
           square(qBlue(first) - qBlue(second));
}

std::span<const QRgb> pixelsOf(const QImage& image) {
    return {reinterpret_cast<const QRgb*>(image.constBits()),
            static_cast<std::size_t>(image.width()) * image.height()};
}

[[noreturn]] void failToEncode() {
    throw FileError(QCoreApplication::translate("GifWriter", "The GIF could not be encoded."));
}

void check(bool hasSucceeded) {
    if (!hasSucceeded) {
        failToEncode();
    }
}

std::vector<QRgb> paletteOf(const std::vector<QImage>& samples) {
    std::map<QRgb, unsigned> counts;
    for (const QImage& sample : samples) {
        std::ranges::for_each(pixelsOf(sample), [&](QRgb colour) { ++counts[colour]; });
    }
    std::vector<liq_histogram_entry> entries;
    entries.reserve(counts.size());
    for (const auto& [colour, count] : counts) {
        const auto channel = [](int value) { return static_cast<unsigned char>(value); };
        entries.push_back(
            {{channel(qRed(colour)), channel(qGreen(colour)), channel(qBlue(colour)), 255}, count});
    }
    const std::unique_ptr<liq_attr, void (*)(liq_attr*)> settings(liq_attr_create(), liq_attr_destroy);
    check(settings && liq_set_max_colors(settings.get(), unchanged) == LIQ_OK);
    const std::unique_ptr<liq_histogram, void (*)(liq_histogram*)> histogram(
        liq_histogram_create(settings.get()), liq_histogram_destroy);
    liq_result* found = nullptr;
    check(liq_histogram_add_colors(histogram.get(), settings.get(), entries.data(),
                                   static_cast<int>(entries.size()), 0) == LIQ_OK);
    if (liq_histogram_quantize(histogram.get(), settings.get(), &found) != LIQ_OK) {
        failToEncode();
    }
    const std::unique_ptr<liq_result, void (*)(liq_result*)> result(found, liq_result_destroy);
    std::vector<QRgb> palette;
    const liq_palette* chosen = liq_get_palette(found);
    for (const liq_color colour : std::span(chosen->entries).first(chosen->count)) {
        palette.push_back(qRgb(colour.r, colour.g, colour.b));
    }
    return palette;
}

int appendBytes(GifFileType* gif, const GifByteType* data, int size) {
    static_cast<QByteArray*>(gif->UserData)->append(reinterpret_cast<const char*>(data), size);
    return size;
}

} // namespace

GifWriter::GifWriter(const std::vector<QImage>& samples)
    : palette_(paletteOf(samples)), shown_(pixelsOf(samples.front()).size(), unchanged),
      gif_(EGifOpen(&bytes_, appendBytes, nullptr), [](GifFileType* gif) { EGifCloseFile(gif, nullptr); }) {
    check(gif_ != nullptr);
    std::array<GifColorType, 256> colours{};
    std::ranges::transform(palette_, colours.begin(), [](QRgb colour) {
        return GifColorType{static_cast<GifByteType>(qRed(colour)), static_cast<GifByteType>(qGreen(colour)),
                            static_cast<GifByteType>(qBlue(colour))};
    });
    const ColorMapObject map{.ColorCount = 256, .BitsPerPixel = 8, .Colors = colours.data()};
    constexpr std::array<GifByteType, 3> loopsForEver{1, 0, 0};
    EGifSetGifVersion(gif_.get(), true);
    check(EGifPutScreenDesc(gif_.get(), samples.front().width(), samples.front().height(), 8, 0, &map) ==
              GIF_OK &&
          EGifPutExtensionLeader(gif_.get(), APPLICATION_EXT_FUNC_CODE) == GIF_OK &&
          EGifPutExtensionBlock(gif_.get(), 11, "NETSCAPE2.0") == GIF_OK &&
          EGifPutExtensionBlock(gif_.get(), 3, loopsForEver.data()) == GIF_OK &&
          EGifPutExtensionTrailer(gif_.get()) == GIF_OK);
}

std::uint8_t GifWriter::indexOf(QRgb colour) {
    auto known = indices_.find(colour);
    if (known == indices_.end()) {
        const auto nearest = std::ranges::min_element(
            palette_, {}, [colour](QRgb entry) { return squaredGap(entry, colour); });
        known = indices_.insert(colour, static_cast<std::uint8_t>(nearest - palette_.begin()));
    }
    return *known;
}

void GifWriter::add(const QImage& frame, int hundredthsOfASecond) {
    const std::span<const QRgb> pixels = pixelsOf(frame);
    std::vector<GifPixelType> changes(pixels.size(), unchanged);
    QRect changed;
    for (int pixel = 0; pixel < std::ssize(pixels); ++pixel) {
        if (const std::uint8_t index = indexOf(pixels[pixel]); index != shown_[pixel]) {
            changes[pixel] = shown_[pixel] = index;
            changed |= QRect(pixel % frame.width(), pixel / frame.width(), 1, 1);
        }
    }
    if (changed.isEmpty()) {
        changed = QRect(0, 0, 1, 1);
    }
    const GraphicsControlBlock control{DISPOSE_DO_NOT, false, hundredthsOfASecond, unchanged};
    std::array<GifByteType, 4> extension{};
    EGifGCBToExtension(&control, extension.data());
    check(EGifPutExtension(gif_.get(), GRAPHICS_EXT_FUNC_CODE, 4, extension.data()) == GIF_OK &&
          EGifPutImageDesc(gif_.get(), changed.x(), changed.y(), changed.width(), changed.height(), false,
                           nullptr) == GIF_OK);
    for (int row = changed.top(); row <= changed.bottom(); ++row) {
        check(EGifPutLine(gif_.get(), &changes[row * frame.width() + changed.x()], changed.width()) ==
              GIF_OK);
    }
}

QByteArray GifWriter::finish() {
    check(EGifCloseFile(gif_.release(), nullptr) == GIF_OK);
    return bytes_;
}

} // namespace relaylab::ui
