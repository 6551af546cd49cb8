#pragma once

#include "core/io/scripts/script_options.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QProcess>
#include <QStringDecoder>

#include <optional>
#include <stop_token>

namespace relaylab::detail {

/// The program could not be started, or is no Python 3. The script itself has not run.
class BrokenPython : public ScriptError {
public:
    using ScriptError::ScriptError;
};

/// The programs to try, in order. A Python that the user has named is the only one.
QStringList pythonCandidates(QString wanted);

/// The text of host.py.
QString hostProgram();

/// Runs host.py in a child process. Its calls block, so use it on a worker. Destroying it also ends any
/// processes that the script started.
class PythonProcess {
    Q_DECLARE_TR_FUNCTIONS(PythonProcess)

public:
    /// Starts `options.python`. Throws BrokenPython.
    explicit PythonProcess(ScriptOptions options);
    PythonProcess(const PythonProcess&) = delete;
    PythonProcess& operator=(const PythonProcess&) = delete;
    ~PythonProcess();

    void send(const std::string& message);
    /// Returns the next message, or nothing at the deadline or once the process has ended. Throws Cancelled.
    std::optional<QByteArray> receive(QDeadlineTimer deadline, const std::stop_token& stop);
    /// Asks a busy host which line of the script it is running.
    void interrupt();
    /// Asks Python to end as after any program, and passes on what it still prints. False if it is still
    /// running at the deadline. Throws Cancelled.
    bool finish(QDeadlineTimer deadline, const std::stop_token& stop);

    [[nodiscard]] bool hasEnded() const { return process_.state() == QProcess::NotRunning; }
    /// "crashed" or "ended with exit code 3".
    [[nodiscard]] QString endText() const;
    [[nodiscard]] QString program() const { return process_.program(); }

private:
    std::optional<QByteArray> takeMessage();
    void print(qsizetype bytes);

    ScriptOptions options_;
    QProcess process_;
    qint64 id_ = 0;
    QByteArray unread_;
    qsizetype printed_ = 0;
    QStringDecoder decoder_{QStringDecoder::Utf8};
};

} // namespace relaylab::detail
