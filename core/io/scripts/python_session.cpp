#include "core/io/scripts/python_session.h"

#include "core/io/text.h"

#include <QFileInfo>

namespace relaylab::detail {

PythonSession::PythonSession(PythonSource source, const Json& problem, std::uint64_t seed,
                             const std::stop_token& stop)
    : source_(std::move(source)), process_(source_.options) {
    // Starting Python is not the script's doing, so it does not count against a short time-out.
    if (!process_.receive(QDeadlineTimer(std::chrono::seconds(30)), stop)) {
        throw ScriptError(tr("Scripts need Python 3, and %1 did not answer as one.").arg(process_.program()));
    }
    send({{"path", QFileInfo(source_.path).absoluteFilePath().toStdString()},
          {"source", source_.text.toBase64().toStdString()},
          {"seed", seed},
          {"problem", problem}});
    loaded_ = receive({}, newDeadline(), stop);
}

QDeadlineTimer PythonSession::newDeadline() const {
    return QDeadlineTimer(qRound64(source_.options.timeoutSeconds * 1000));
}

PythonSession::Json PythonSession::receive(std::string_view function, QDeadlineTimer deadline,
                                           const std::stop_token& stop) {
    const auto bytes = process_.receive(deadline, stop);
    if (!bytes) {
        reportSilence(function, stop);
    }
    Json message = Json::parse(bytes->begin(), bytes->end(), nullptr, false);
    if (!message.is_object()) {
        fail(function, tr("its answer was garbled, perhaps by a child process that prints"));
    }
    if (message.contains("error")) {
        fail(function,
             message.value("memory", false) ? tr("it ran out of memory, of which a script may have 2 GB")
                                            : toQString(message.value("error", "")),
             message.value("line", 0));
    }
    return message;
}

void PythonSession::reportSilence(std::string_view function, const std::stop_token& stop) {
    if (process_.hasEnded()) {
        fail(function, process_.endText());
    }
    process_.interrupt();
    int line = 0;
    const QDeadlineTimer patience(std::chrono::milliseconds(300));
    for (auto bytes = process_.receive(patience, stop); bytes; bytes = process_.receive(patience, stop)) {
        if (const Json place = Json::parse(bytes->begin(), bytes->end(), nullptr, false);
            place.contains("busy")) {
            line = place.value("busy", 0);
            break;
        }
    }
    fail(function, tr("no answer within the time-out of %1 s").arg(source_.options.timeoutSeconds), line);
}

void PythonSession::fail(std::string_view function, const QString& cause, int line) const {
    if (line == 0 && loaded_.contains("functions")) {
        line = loaded_["functions"].value(std::string(function), 0);
    }
    const QString name = QFileInfo(source_.path).fileName();
    const QString place = line > 0 ? tr("%1, line %2").arg(name, QString::number(line)) : name;
    throw ScriptError(function.empty() ? tr("%1, while it was loaded: %2").arg(place, cause)
                                       : tr("%1, in %2(): %3").arg(place, toQString(function), cause),
                      line);
}

} // namespace relaylab::detail
