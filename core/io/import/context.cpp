#include "core/io/import/context.h"

#include "core/io/text.h"

namespace relaylab::detail {

void checkTableSize(qsizetype rows, qsizetype cells) {
    if (rows > mostTableRows || cells > mostTableCells) {
        throw FileError(Import::tr("the table is too large. The limit is %1 rows and %2 cells.")
                            .arg(mostTableRows)
                            .arg(mostTableCells));
    }
}

QString listText(const QStringList& texts) {
    constexpr qsizetype mostShown = 30;
    const auto shortened = [](const QString& text) { return oneLine(text.left(40).toStdString()); };
    const QString list = mapped(texts.mid(0, mostShown), shortened).join(QLatin1String(", "));
    return texts.size() > mostShown
               ? Import::tr("%1 and %2 more").arg(list, QString::number(texts.size() - mostShown))
               : list;
}

} // namespace relaylab::detail
