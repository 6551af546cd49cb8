#pragma once

#include <QHash>
#include <QImage>

#include <memory>

struct GifFileType;

namespace relaylab::ui {

/// Encodes a looping GIF with one palette, so that a frame holds only what changed.
class GifWriter {
public:
    /// The palette comes from `samples`, which also set the size. Throws FileError.
    explicit GifWriter(const std::vector<QImage>& samples);
    GifWriter(const GifWriter&) = delete;
    GifWriter& operator=(const GifWriter&) = delete;

    void add(const QImage& frame, int hundredthsOfASecond);
    QByteArray finish();

private:
    std::uint8_t indexOf(QRgb colour);

    std::vector<QRgb> palette_;
    QHash<QRgb, std::uint8_t> indices_;
    std::vector<std::uint8_t> shown_; ///< the picture after the frames so far
    QByteArray bytes_;
    std::unique_ptr<GifFileType, void (*)(GifFileType*)> gif_; ///< last, since closing it writes
};

} // namespace relaylab::ui
