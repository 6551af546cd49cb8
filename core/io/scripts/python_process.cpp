#include "core/io/scripts/python_process.h"

#include "core/io/files.h"
#include "core/planners/cancellation.h"

#include <QDir>
#include <QStandardPaths>

#include <csignal>

namespace relaylab::detail {
namespace {

/// Stands before each of the host's messages. They share one pipe with what the script prints: a flood on a
/// second pipe would keep QProcess from ever returning from a wait on the first.
constexpr QByteArrayView messageMark("\x1e\x1frelaylab");
constexpr qsizetype mostPrintedBytes = 1000000;
constexpr qsizetype longestMessageBytes = 16000000;
constexpr int stopCheckMilliseconds = 10;

} // namespace

QStringList pythonCandidates(QString wanted) {
    if (wanted.isEmpty()) {
        wanted = qEnvironmentVariable("RELAYLAB_PYTHON");
    }
    if (!wanted.isEmpty()) {
        const QString found = QStandardPaths::findExecutable(wanted);
        return {found.isEmpty() ? wanted : found};
    }
    QStringList candidates;
    for (const char* name : {"python3", "python"}) {
        for (const QString& folder :
             qEnvironmentVariable("PATH").split(QDir::listSeparator(), Qt::SkipEmptyParts)) {
            candidates << QStandardPaths::findExecutable(name, {folder});
        }
    }
    candidates.removeAll(QString());
    candidates.removeDuplicates();
    return candidates;
}

QString hostProgram() {
    return QString::fromUtf8(readFile(":/python/host.py"));
}

PythonProcess::PythonProcess(ScriptOptions options) : options_(std::move(options)) {
    const QString& python = options_.python;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    // Otherwise the order of a set of ids, and with it the result, would change from run to run.
    environment.insert("PYTHONHASHSEED", "0");
    environment.insert("PYTHONIOENCODING", "utf-8:backslashreplace");
    // Parcels already run side by side, and each of numpy's threads would count against the memory's limit.
    environment.insert("OPENBLAS_NUM_THREADS", environment.value("OPENBLAS_NUM_THREADS", "1"));
    process_.setProcessEnvironment(environment);
    process_.setProcessChannelMode(QProcess::MergedChannels);
    process_.start(python, {"-u", "-B", "-c", hostProgram()});
    if (!process_.waitForStarted()) {
        throw BrokenPython(
            tr("Scripts need Python 3, and %1 could not be started: %2").arg(python, process_.errorString()));
    }
    id_ = process_.processId();
}

PythonProcess::~PythonProcess() {
#ifdef Q_OS_UNIX
    // The host leads a process group, which its children share.
    ::kill(-static_cast<pid_t>(id_), SIGKILL);
#endif
    process_.kill();
    process_.closeReadChannel(QProcess::StandardOutput);
    process_.waitForFinished();
}

void PythonProcess::send(const std::string& message) {
    if (!hasEnded()) {
        process_.write(QByteArray::fromStdString(message + '\n'));
    }
}

void PythonProcess::interrupt() {
#ifdef Q_OS_UNIX
    if (!hasEnded()) {
        ::kill(static_cast<pid_t>(id_), SIGUSR1);
    }
#endif
}

bool PythonProcess::finish(QDeadlineTimer deadline, const std::stop_token& stop) {
    send(R"({"end": true})");
    while (receive(deadline, stop) && !deadline.hasExpired()) {
        // Nobody waits for these answers any more.
    }
    return hasEnded();
}

QString PythonProcess::endText() const {
    return process_.exitStatus() == QProcess::CrashExit
               ? tr("Python crashed or was killed")
               : tr("Python ended with exit code %1").arg(process_.exitCode());
}

std::optional<QByteArray> PythonProcess::receive(QDeadlineTimer deadline, const std::stop_token& stop) {
    while (true) {
        throwIfCancelled(stop);
        unread_ += process_.readAllStandardOutput();
        if (auto message = takeMessage()) {
            return message;
        }
        if (hasEnded() || deadline.hasExpired()) {
            return std::nullopt;
        }
        process_.waitForReadyRead(stopCheckMilliseconds);
    }
}

std::optional<QByteArray> PythonProcess::takeMessage() {
    if (const qsizetype start = unread_.indexOf(messageMark); start >= 0) {
        print(start);
        const qsizetype end = unread_.indexOf('\n');
        if (end < 0) {
            print(unread_.size() > longestMessageBytes ? unread_.size() : 0);
            return std::nullopt;
        }
        const QByteArray message = unread_.sliced(messageMark.size(), end - messageMark.size());
        unread_.remove(0, end + 1);
        return message;
    }
    // The end may be the first part of a mark.
    const qsizetype last = unread_.lastIndexOf(messageMark.front());
    print(last >= 0 && unread_.size() - last < messageMark.size() ? last : unread_.size());
    return std::nullopt;
}

void PythonProcess::print(qsizetype bytes) {
    if (bytes > 0 && printed_ <= mostPrintedBytes && options_.print) {
        options_.print(decoder_(unread_.first(std::min(bytes, mostPrintedBytes - printed_))));
        if (printed_ + bytes > mostPrintedBytes) {
            options_.print(
                u'\n' + tr("The script has printed 1 MB. The rest of this run's output is dropped.") + u'\n');
        }
    }
    printed_ += bytes;
    unread_.remove(0, bytes);
}

} // namespace relaylab::detail
