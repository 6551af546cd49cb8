#include "core/io/scripts/python_session.h"

#include "core/io/text.h"

#include <QFileInfo>

#include <algorithm>

namespace relaylab::detail {
namespace {

/// Returns nothing if a field has the wrong type. The host never sends that, but a script can reach into the
/// host.
std::optional<nlohmann::json> parseMessage(const QByteArray& bytes) {
    using Json = nlohmann::json;
    Json message = Json::parse(bytes.begin(), bytes.end(), nullptr, false);
    const auto isLine = [](const Json& value) { return value.is_number_unsigned() && value <= 1000000000; };
    const auto isText = [](const Json& value) { return value.is_string(); };
    const auto mapOf = [](auto fits) {
        return [fits](const Json& value) {
            return value.is_object() && std::all_of(value.begin(), value.end(), fits);
        };
    };
    const auto holds = [&](const char* key, auto fits) {
        return !message.contains(key) || fits(message[key]);
    };
    if (message.is_object() && holds("line", isLine) && holds("busy", isLine) && holds("error", isText) &&
        holds("wrong", isText) && holds("unknown", isText) && holds("functions", mapOf(isLine)) &&
        holds("near", mapOf(isText)) && holds("imports", mapOf(isText)) &&
        holds("memory", [](const Json& value) { return value.is_boolean(); })) {
        return message;
    }
    return std::nullopt;
}

} // namespace

PythonSession::PythonSession(PythonSource source, const Json& problem, std::uint64_t seed,
                             const std::stop_token& stop)
    : source_(std::move(source)), stop_(stop), process_(source_.options) {
    // The script has no control over how long Python takes to start, so that does not count against its
    // time-out.
    if (!process_.receive(QDeadlineTimer(std::chrono::seconds(30)), stop)) {
        throw BrokenPython(
            tr("Scripts need Python 3, and %1 did not answer as one.").arg(process_.program()));
    }
    send({{"path", QFileInfo(source_.path).absoluteFilePath().toStdString()},
          {"source", source_.text.toBase64().toStdString()},
          {"host", hostProgram().toStdString()},
          {"seed", seed},
          {"problem", problem}});
    try {
        loaded_ = receive({}, newDeadline(), stop);
    } catch (const ScriptError&) {
        finish();
        throw;
    }
}

PythonSession::~PythonSession() {
    finish();
}

void PythonSession::finish() noexcept {
    // Python needs some time to exit, however short the time-out is.
    const double seconds = std::max(source_.options.timeoutSeconds, 2.0);
    try {
        if (canFinish_ && !stop_.stop_requested() &&
            !process_.finish(QDeadlineTimer(qRound64(seconds * 1000)), stop_) && source_.options.print) {
            source_.options.print(
                tr("Note: %1 was killed, since it had not ended %2 s after its run. One of its "
                   "threads, child processes or exit handlers was still busy.")
                    .arg(QFileInfo(source_.path).fileName(), QString::number(seconds)) +
                u'\n');
        }
    } catch (const std::exception&) {
        // After Stop, or without memory, the process is killed instead.
    }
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
    auto parsed = parseMessage(*bytes);
    if (!parsed) {
        fail(function, tr("its answer was garbled, perhaps by a child process that prints"));
    }
    Json message = std::move(*parsed);
    if (message.contains("error")) {
        canFinish_ = !message.value("memory", false);
        fail(function,
             message.value("memory", false) ? tr("it ran out of memory, of which a script may have 2 GB")
                                            : toQString(message.value("error", "")),
             message.value("line", 0));
    }
    return message;
}

void PythonSession::reportSilence(std::string_view function, const std::stop_token& stop) {
    canFinish_ = false;
    if (process_.hasEnded()) {
        fail(function, process_.endText());
    }
    process_.interrupt();
    int line = 0;
    const QDeadlineTimer patience(std::chrono::milliseconds(300));
    for (auto bytes = process_.receive(patience, stop); bytes; bytes = process_.receive(patience, stop)) {
        if (const auto place = parseMessage(*bytes); place && place->contains("busy")) {
            line = place->value("busy", 0);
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
