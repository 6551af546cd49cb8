#pragma once

#include "core/io/import/import.h"

namespace relaylab::test {

struct Imported {
    Scenario scenario;
    ImportReport report;
    QString error;
};

Imported read(const QByteArray& bytes, const ImportOptions& options = {},
              ImportKind kind = ImportKind::Points, Scenario base = {});
/// Into points A, B and C, 6 km apart in a row.
Imported readInto(ImportKind kind, const QByteArray& bytes, const ImportOptions& options = {});

QByteArray encoded(const char* encoding, const QString& text);
/// An xlsx file with one sheet of these rows, and the shared strings "Name", "lon" and "lat".
QByteArray workbookWith(const QByteArray& cells, const QByteArray& styles = "<styleSheet/>");

} // namespace relaylab::test
