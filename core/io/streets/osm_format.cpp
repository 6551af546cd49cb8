#include "core/io/streets/osm_contents.h"

#include <QFile>
#include <QFileInfo>
#include <QXmlStreamReader>
#include <bzlib.h>
#include <zlib.h>

namespace relaylab {
namespace {

constexpr unsigned openingBytes = 8192;

QByteArray gzipOpening(QByteArray packed) {
    QByteArray opening(openingBytes, '\0');
    z_stream stream{.next_in = reinterpret_cast<Bytef*>(packed.data()),
                    .avail_in = static_cast<unsigned>(packed.size()),
                    .next_out = reinterpret_cast<Bytef*>(opening.data()),
                    .avail_out = openingBytes};
    constexpr int withGzipHeader = 16;
    if (inflateInit2(&stream, MAX_WBITS + withGzipHeader) == Z_OK) {
        inflate(&stream, Z_SYNC_FLUSH);
        inflateEnd(&stream);
    }
    return opening.chopped(stream.avail_out);
}

QByteArray bzip2Opening(QByteArray packed) {
    QByteArray opening(openingBytes, '\0');
    bz_stream stream{.next_in = packed.data(),
                     .avail_in = static_cast<unsigned>(packed.size()),
                     .next_out = opening.data(),
                     .avail_out = openingBytes};
    if (BZ2_bzDecompressInit(&stream, 0, 0) == BZ_OK) {
        BZ2_bzDecompress(&stream);
        BZ2_bzDecompressEnd(&stream);
    }
    return opening.chopped(stream.avail_out);
}

bool opensAsOsm(const QByteArray& opening) {
    QXmlStreamReader xml(opening);
    return xml.readNextStartElement() && xml.name() == u"osm";
}

} // namespace

std::string detail::osmFormatOf(const QString& path) {
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly)) {
        return {};
    }
    // bzip2 gives nothing until it has a whole block, of up to 900 kB.
    const QByteArray start = file.read(qint64{1} << 20U);
    if (start.mid(6).startsWith("OSMHeader")) {
        return "pbf";
    }
    if (start.startsWith("\x1F\x8B")) {
        return opensAsOsm(gzipOpening(start)) ? "osm.gz" : "";
    }
    if (start.startsWith("BZh")) {
        return opensAsOsm(bzip2Opening(start)) ? "osm.bz2" : "";
    }
    return opensAsOsm(start.left(openingBytes)) ? "osm" : "";
}

bool isExtract(const QString& path) {
    return !detail::osmFormatOf(path).empty();
}

} // namespace relaylab
