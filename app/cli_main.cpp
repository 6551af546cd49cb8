#include "app/cli/command_line.h"
#include "app/common/process.h"
#include "core/io/language.h"

#include <QCoreApplication>

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    relaylab::prepareProcess();
    relaylab::Language language;
    language.use(QStringLiteral("en")); // so that one command gives the same bytes under every locale
    return relaylab::cli::run(QCoreApplication::arguments());
}
