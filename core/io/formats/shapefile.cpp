#include "core/io/formats/readers.h"
#include "core/io/import/encodings/text_decoder.h"

#include <QRegularExpression>
#include <QtEndian>
#include <shapefil.h>

namespace relaylab::detail {
namespace {

/// The files of the shapefile that this thread is opening, by their endings. Shapelib 1.5 hands its hooks
/// nothing but a name.
thread_local const std::map<QString, QByteArray>* shapefileParts = nullptr;

QBuffer* bufferOf(SAFile file) {
    return static_cast<QBuffer*>(static_cast<void*>(file));
}

/// Lets Shapelib read from memory. Each `auto...` takes what version 1.6 passes beyond 1.5.
SAHooks memoryHooks() {
    SAHooks hooks{};
    SASetupDefaultHooks(&hooks);
    hooks.FOpen = [](const char* name, auto... /*access*/) -> SAFile {
        const auto part = shapefileParts->find(QString::fromLatin1(name).right(4));
        if (part == shapefileParts->end()) {
            return nullptr;
        }
        auto buffer = std::make_unique<QBuffer>();
        buffer->setData(part->second);
        buffer->open(QIODevice::ReadOnly);
        return static_cast<SAFile>(static_cast<void*>(buffer.release()));
    };
    hooks.FRead = [](void* target, SAOffset size, SAOffset count, SAFile file) -> SAOffset {
        const qint64 read = bufferOf(file)->read(static_cast<char*>(target),
                                                 static_cast<qint64>(size) * static_cast<qint64>(count));
        return read > 0 ? static_cast<SAOffset>(read) / size : 0;
    };
    hooks.FSeek = [](SAFile file, SAOffset offset, int whence) -> SAOffset {
        QBuffer& buffer = *bufferOf(file);
        const auto size = static_cast<SAOffset>(buffer.size());
        const SAOffset place = offset + (whence == SEEK_END ? size : 0) +
                               (whence == SEEK_CUR ? static_cast<SAOffset>(buffer.pos()) : 0);
        return place <= size && buffer.seek(static_cast<qint64>(place)) ? 0 : 1;
    };
    hooks.FTell = [](SAFile file) { return static_cast<SAOffset>(bufferOf(file)->pos()); };
    hooks.FWrite = [](auto... /*ignored*/) -> SAOffset { return 0; };
    hooks.FFlush = [](SAFile /*file*/) { return 0; };
    hooks.FClose = [](SAFile file) {
        delete bufferOf(file);
        return 0;
    };
    hooks.Error = [](const char* /*message*/) {};
    return hooks;
}

bool isClockwise(const Chain& ring) {
    double sum = 0;
    for (std::size_t index = 2; index < ring.size(); ++index) {
        const Position from = ring[index - 1] - ring[0];
        const Position to = ring[index] - ring[0];
        sum += from.x * to.y - to.x * from.y;
    }
    return sum <= 0;
}

class Shapefile {
    Q_DECLARE_TR_FUNCTIONS(Shapefile)

public:
    Shapefile(Source& source, Features& features)
        : source_(source), context_(source.context), features_(features) {}

    void read() {
        unpackLayer();
        features_.system = CoordinateSystem::described(textOf(".prj"));
        SAHooks hooks = memoryHooks();
        shapefileParts = &parts_;
        const std::unique_ptr<SHPInfo, void (*)(SHPHandle)> shapes(SHPOpenLL("layer.shp", "rb", &hooks),
                                                                   SHPClose);
        const std::unique_ptr<DBFInfo, void (*)(DBFHandle)> records(DBFOpenLL("layer.dbf", "rb", &hooks),
                                                                    DBFClose);
        shapefileParts = nullptr;
        if (!shapes || (!records && parts_.contains(".dbf"))) {
            refuseDamage(shapes ? ".dbf" : ".shx");
        }
        int count = 0;
        SHPGetInfo(shapes.get(), &count, nullptr, nullptr, nullptr);
        if (records) {
            readRecords(records.get(), count);
        } else if (source_.kind != ImportKind::BaseMap) {
            context_.warn(tr("The shapefile's .dbf is missing, so the places have no names."));
        }
        for (int index = 0; index < count; ++index) {
            if (records && DBFIsRecordDeleted(records.get(), index) != 0) {
                continue;
            }
            Feature feature = readShape(shapes.get(), index);
            for (qsizetype field = 0; field < fields_; ++field) {
                feature.properties.emplace_back(cells_[field], cells_[(index + 1) * fields_ + field]);
            }
            features_.add(std::move(feature));
        }
    }

private:
    static constexpr int headerBytes = 100;

    /// Types with heights or measures are 10 or 20 higher than the plain one.
    static int plainType(int type) { return type == SHPT_MULTIPATCH ? type : type % 10; }
    static bool isOfPoints(int type) { return type == SHPT_POINT || type == SHPT_MULTIPOINT; }

    [[noreturn]] void refuseDamage(const char* ending) const {
        throw FileError(tr("%1 is damaged or cut off.").arg(listText({stem_}) + QLatin1String(ending)));
    }

    [[nodiscard]] QString textOf(const char* ending) const {
        return parts_.contains(ending) ? QString::fromUtf8(parts_.at(ending)).trimmed() : QString();
    }

    void unpackLayer() {
        if (!source_.isZip()) {
            throw FileError(
                tr("a shapefile is several files. Import the .shp from its folder, or a zip of them all."));
        }
        constexpr qsizetype mostLayers = 1000;
        const QStringList paths = source_.entriesEndingIn(".shp").mid(0, mostLayers);
        QStringList stems;
        std::vector<int> fits;
        for (const QString& path : paths) {
            constexpr int typeOffset = 32;
            const QByteArray header =
                source_.zip().startOf(path, headerBytes).leftJustified(headerBytes, '\0');
            const int type = plainType(qFromLittleEndian<qint32>(header.constData() + typeOffset));
            stems << path.chopped(4);
            fits.push_back(source_.fitOfLayer(isOfPoints(type), type == SHPT_POLYGON));
        }
        stem_ = stems[source_.chooseLayer(stems, fits)];
        for (const QString ending : {".shp", ".shx", ".dbf", ".prj", ".cpg"}) {
            if (source_.zip().has(stem_ + ending)) {
                parts_[ending] = source_.unpack(stem_ + ending);
            }
        }
        for (const char* ending : {".shp", ".shx"}) {
            if (!parts_.contains(ending)) {
                throw FileError(tr("%1 is missing. A shapefile cannot be read without it.")
                                    .arg(listText({stem_}) + QLatin1String(ending)));
            }
            // Shapelib would reserve memory by the length that the header claims, in words of two bytes.
            constexpr int lengthOffset = 24;
            const QByteArray& bytes = parts_.at(ending);
            if (bytes.size() < headerBytes ||
                qint64{qFromBigEndian<quint32>(bytes.constData() + lengthOffset)} * 2 > bytes.size()) {
                refuseDamage(ending);
            }
        }
    }

    /// The user's choice, or the .cpg file's, or else a guess from the texts.
    QString encodingOf(const QByteArrayList& cells) {
        static const QRegularExpression number(QStringLiteral(R"(^(?:ANSI |OEM )?(\d+)$)"));
        static const QRegularExpression iso(QStringLiteral(R"(^8859[-_]?(\d+)$)"));
        const QString stated = textOf(".cpg")
                                   .left(40)
                                   .replace("65001", "UTF-8")
                                   .replace(iso, "ISO-8859-\\1")
                                   .replace(number, "windows-\\1");
        ImportOptions options = context_.options;
        if (options.encoding.isEmpty() && !stated.isEmpty() && isKnownEncoding(stated)) {
            options.encoding = stated;
        }
        // With an encoding at hand, this only checks and reports it.
        decodeText(options.encoding.isEmpty() ? cells.join('\n') : QByteArray(),
                   {options, context_.report, context_.stop});
        return context_.report.encoding;
    }

    void readRecords(DBFHandle records, int shapes) {
        if (DBFGetRecordCount(records) != shapes) {
            throw FileError(
                tr("the shapefile has %1 shapes, and its .dbf has %2 rows. They do not belong together.")
                    .arg(shapes)
                    .arg(DBFGetRecordCount(records)));
        }
        if (source_.kind == ImportKind::BaseMap) {
            return;
        }
        fields_ = DBFGetFieldCount(records);
        checkTableSize(shapes, shapes * fields_);
        QByteArrayList cells;
        for (int field = 0; field < fields_; ++field) {
            std::array<char, XBASE_FLDNAME_LEN_READ + 1> name{};
            DBFGetFieldInfo(records, field, name.data(), nullptr, nullptr);
            cells << name.data();
        }
        for (int index = 0; index < shapes; ++index) {
            for (int field = 0; field < fields_; ++field) {
                const bool isEmpty = DBFIsAttributeNULL(records, index, field) != 0;
                const char* text = DBFReadStringAttribute(records, index, field);
                if (text == nullptr) {
                    refuseDamage(".dbf");
                }
                cells << (isEmpty ? QByteArray() : QByteArray(text));
            }
        }
        const QString encoding = encodingOf(cells);
        int damaged = 0;
        for (const QByteArray& cell : cells) {
            cells_ << decodeLeniently(encoding, cell).value().text;
            damaged += cells_.back().contains(QChar::ReplacementCharacter) ? 1 : 0;
        }
        // A field's fixed width may cut a letter in two, so this is not a reason to refuse the file.
        if (damaged > 0) {
            context_.warn(
                tr("%n text(s) with letters that are not valid %1. Check the encoding.", nullptr, damaged)
                    .arg(encoding));
        }
    }

    Feature readShape(SHPHandle shapes, int index) {
        const std::unique_ptr<SHPObject, void (*)(SHPObject*)> shape(SHPReadObject(shapes, index),
                                                                     SHPDestroyObject);
        if (!shape) {
            throw FileError(tr("shape %1 is damaged or cut off.").arg(index + 1));
        }
        const int type = plainType(shape->nSHPType);
        if (type != SHPT_NULL && !isOfPoints(type) && type != SHPT_ARC && type != SHPT_POLYGON) {
            throw FileError(tr("shape %1 is not a point, a line or a polygon.").arg(index + 1));
        }
        features_.countCorners(shape->nVertices + shape->nParts);
        const auto corners = [&](int first, int end) {
            Chain chain;
            for (int corner = std::max(first, 0); corner < std::min(end, shape->nVertices); ++corner) {
                chain.push_back({shape->padfX[corner], shape->padfY[corner]});
            }
            return chain;
        };
        Feature feature{.points = corners(0, isOfPoints(type) ? shape->nVertices : 0), .number = index + 1};
        Area area;
        for (int part = 0; part < shape->nParts; ++part) {
            Chain chain =
                corners(shape->panPartStart[part],
                        part + 1 < shape->nParts ? shape->panPartStart[part + 1] : shape->nVertices);
            std::vector<Chain>& rings = isClockwise(chain) ? area.outlines : area.holes;
            (type == SHPT_POLYGON ? rings : feature.lines).push_back(std::move(chain));
        }
        // Some programs wind their rings the other way round.
        if (area.outlines.empty()) {
            std::swap(area.outlines, area.holes);
        }
        feature.areas.push_back(std::move(area));
        return feature;
    }

    Source& source_;
    const ImportContext& context_;
    Features& features_;
    QString stem_;
    std::map<QString, QByteArray> parts_;
    qsizetype fields_ = 0;
    QStringList cells_; ///< of the .dbf, row by row, from its headings
};

} // namespace

void readShapefile(Source& source, Features& features) {
    Shapefile(source, features).read();
}

} // namespace relaylab::detail
