#include "tests/window_support/spare_copies.h"

#include "core/io/files.h"

#include <QTest>

namespace relaylab::test {

void leaveCopyAsIfKilled(const ui::SpareCopies& copies, const QByteArray& words) {
    const auto stemWithWords = [&] {
        QStringList stems = copies.stems();
        stems.removeIf([&](const QString& stem) {
            QFile copy(copies.pathOf(stem));
            return !copy.open(QIODevice::ReadOnly) || !copy.readAll().contains(words);
        });
        return stems.value(0);
    };
    QTRY_VERIFY_WITH_TIMEOUT(!stemWithWords().isEmpty(), 60000);
    const QString stem = stemWithWords();
    const QString killed = copies.newStem();
    for (const QString& ending : QStringList{".path", ".digest", copies.pathOf({})}) {
        writeFile(killed + ending, readFile(stem + ending));
    }
}

} // namespace relaylab::test
