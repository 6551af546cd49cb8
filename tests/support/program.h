#pragma once

#include <QStringList>

namespace relaylab::test {

struct ProgramResult {
    int status = -1; ///< −1 after a crash or a hang
    QByteArray output;
    QString errors;
};

/// Runs one of the project's own programs, which lie beside the tests, or a program with an absolute path.
ProgramResult runProgram(const QString& name, const QStringList& arguments);

} // namespace relaylab::test
