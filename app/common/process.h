#pragma once

#include <QCoreApplication>

#include <csignal>

namespace relaylab {

inline constexpr int exitBadInput = 2;

/// What both programs need before they start.
inline void prepareProcess() {
    QCoreApplication::setOrganizationName(QStringLiteral("relaylab"));
    QCoreApplication::setApplicationName(QStringLiteral("relaylab"));
    QCoreApplication::setApplicationVersion(QStringLiteral(RELAYLAB_VERSION));
#ifdef SIGXFSZ
    // A file size limit must fail the write with a message, not kill the program with its unsaved work.
    static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
#endif
}

} // namespace relaylab
