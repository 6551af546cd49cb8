#pragma once

#include <QByteArray>
#include <QHash>
#include <QImage>

#include <memory>

struct st_gif; // NOLINT(readability-identifier-naming): cgif's name

namespace relaylab::ui {

/// Encodes a looping GIF with one palette, so that a frame holds only what changed.
class GifWriter {
public:
    /// The palette comes from `samples`, which also set the size. Throws FileError.
    explicit GifWriter(const std::vector<QImage>& samples);
    GifWriter(const GifWriter&) = delete;
    GifWriter& operator=(const GifWriter&) = delete;
    ~GifWriter();

    void add(const QImage& frame, int hundredthsOfASecond);
    QByteArray finish();

private:
    std::uint8_t indexOf(QRgb colour);

    std::vector<QRgb> palette_;
    QHash<QRgb, std::uint8_t> indices_;
    QByteArray bytes_;
    st_gif* gif_ = nullptr;
};

} // namespace relaylab::ui
