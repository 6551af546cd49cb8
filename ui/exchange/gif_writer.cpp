#include "ui/exchange/gif_writer.h"

#include "core/io/file_error.h"

#include <QCoreApplication>

extern "C" {
#include <cgif.h>
}

#include <span>
#include <utility>

namespace relaylab::ui {
namespace {

/// One of GIF's 256 is left for "as in the frame before".
constexpr std::size_t paletteSize = 255;

int squaredGap(QRgb first, QRgb second) {
    const auto square = [](int value) { return value * value; };
    return square(qRed(first) - qRed(second)) + square(qGreen(first) - qGreen(second)) +
           square(qBlue(first) - qBlue(second));
}

std::span<const QRgb> pixelsOf(const QImage& image) {
    return {reinterpret_cast<const QRgb*>(image.constBits()),
            static_cast<std::size_t>(image.width()) * image.height()};
}

/// Each pick is the colour that is worst served, weighted by how common it is. Flat areas get their exact
/// colours, and edges what is left.
std::vector<QRgb> paletteOf(const std::vector<QImage>& samples) {
    std::map<QRgb, int> counts;
    for (const QImage& sample : samples) {
        std::ranges::for_each(pixelsOf(sample), [&](QRgb colour) { ++counts[colour]; });
    }
    std::vector<std::tuple<QRgb, double, int>> colours; // with its weight, and its gap to the palette
    colours.reserve(counts.size());
    for (const auto& [colour, count] : counts) {
        colours.emplace_back(colour, count, 3 * 255 * 255);
    }
    std::vector<QRgb> palette;
    while (palette.size() < std::min(paletteSize, colours.size())) {
        palette.push_back(std::get<0>(std::ranges::max(
            colours, {}, [](const auto& entry) { return std::get<1>(entry) * std::get<2>(entry); })));
        for (auto& [colour, weight, gap] : colours) {
            gap = std::min(gap, squaredGap(colour, palette.back()));
        }
    }
    return palette;
}

void check(bool hasSucceeded) {
    if (!hasSucceeded) {
        throw FileError(QCoreApplication::translate("GifWriter", "The GIF could not be encoded."));
    }
}

} // namespace

GifWriter::GifWriter(const std::vector<QImage>& samples) : palette_(paletteOf(samples)) {
    std::vector<std::uint8_t> channels;
    for (const QRgb colour : palette_) {
        for (const int channel : {qRed(colour), qGreen(colour), qBlue(colour)}) {
            channels.push_back(static_cast<std::uint8_t>(channel));
        }
    }
    CGIF_Config config{.pGlobalPalette = channels.data(),
                       .attrFlags = CGIF_ATTR_IS_ANIMATED,
                       .width = static_cast<std::uint16_t>(samples.front().width()),
                       .height = static_cast<std::uint16_t>(samples.front().height()),
                       .numGlobalPaletteEntries = static_cast<std::uint16_t>(palette_.size()),
                       .pWriteFn =
                           [](void* target, const std::uint8_t* data, std::size_t size) {
                               static_cast<QByteArray*>(target)->append(reinterpret_cast<const char*>(data),
                                                                        static_cast<qsizetype>(size));
                               return 0;
                           },
                       .pContext = &bytes_};
    gif_ = cgif_newgif(&config);
    check(gif_ != nullptr);
}

GifWriter::~GifWriter() {
    if (gif_ != nullptr) {
        cgif_close(gif_);
    }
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
    std::vector<std::uint8_t> indices(pixelsOf(frame).size());
    std::ranges::transform(pixelsOf(frame), indices.begin(), [this](QRgb colour) { return indexOf(colour); });
    CGIF_FrameConfig config{.pImageData = indices.data(),
                            .genFlags = CGIF_FRAME_GEN_USE_TRANSPARENCY | CGIF_FRAME_GEN_USE_DIFF_WINDOW,
                            .delay = static_cast<std::uint16_t>(hundredthsOfASecond)};
    check(cgif_addframe(gif_, &config) == 0);
}

QByteArray GifWriter::finish() {
    check(cgif_close(std::exchange(gif_, nullptr)) == 0);
    return bytes_;
}

} // namespace relaylab::ui
