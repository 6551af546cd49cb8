#include "tests/support/program.h"

#include <QCoreApplication>
#include <QDir>
#include <QProcess>

namespace relaylab::test {

ProgramResult runProgram(const QString& name, const QStringList& arguments) {
    QProcess process;
    process.start(QDir(QCoreApplication::applicationDirPath()).filePath(name), arguments);
    const bool ended = process.waitForFinished(120000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(),
            QString::fromUtf8(process.readAllStandardError())};
}

} // namespace relaylab::test
