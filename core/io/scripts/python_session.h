#pragma once

#include "core/io/scripts/python_process.h"
#include "core/planners/script.h"

#include <nlohmann/json.hpp>

namespace relaylab::detail {

struct PythonSource {
    QString path;
    QByteArray text;
    ScriptOptions options;
};

/// The exchange of messages with a loaded script. It turns each way of failing into a ScriptError.
class PythonSession {
    Q_DECLARE_TR_FUNCTIONS(PythonSession)

public:
    using Json = nlohmann::json;

    /// Runs the script's top level.
    PythonSession(PythonSource source, const Json& problem, std::uint64_t seed, const std::stop_token& stop);
    PythonSession(const PythonSession&) = delete;
    PythonSession& operator=(const PythonSession&) = delete;
    /// Lets Python end normally, so that the script's files are flushed and its exit handlers run. It waits
    /// no longer than the time-out, and not at all once the constructor's `stop` is triggered.
    ~PythonSession();

    /// What the host reported after running the script's top level.
    [[nodiscard]] const Json& loaded() const { return loaded_; }
    void send(const Json& message) {
        process_.send(message.dump(-1, ' ', false, Json::error_handler_t::replace));
    }
    /// The next message from within `function`, which is empty for the top level.
    Json receive(std::string_view function, QDeadlineTimer deadline, const std::stop_token& stop);
    [[nodiscard]] QDeadlineTimer newDeadline() const;
    /// Without a `line`, it names the one that defines the function.
    [[noreturn]] void fail(std::string_view function, const QString& cause, int line = 0) const;

private:
    [[noreturn]] void reportSilence(std::string_view function, const std::stop_token& stop);
    void finish() noexcept;

    PythonSource source_;
    std::stop_token stop_;
    PythonProcess process_;
    Json loaded_;
    bool canFinish_ = true; ///< false for a script that is stuck, or has lost its variables
};

std::unique_ptr<ScriptRun> startPythonRun(const PythonSource& source, const Network& network,
                                          const Trip& trip, Seed seed, const std::stop_token& stop);

} // namespace relaylab::detail
