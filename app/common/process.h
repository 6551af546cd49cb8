#pragma once

#include <QCoreApplication>

#include <csignal>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

namespace relaylab {

inline constexpr int exitBadInput = 2;

/// What both programs need before they start.
inline void prepareProcess() {
    QCoreApplication::setOrganizationName(QStringLiteral("relaylab"));
    QCoreApplication::setApplicationName(QStringLiteral("relaylab"));
    QCoreApplication::setApplicationVersion(QStringLiteral(RELAYLAB_VERSION));
#ifdef _WIN32
    // In text mode, a CSV's line ends would be doubled.
    static_cast<void>(_setmode(_fileno(stdout), _O_BINARY));
#endif
#ifdef SIGXFSZ
    // A file size limit must fail the write with a message, not kill the program with its unsaved work.
    static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
#endif
}

} // namespace relaylab
