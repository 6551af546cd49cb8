#include "core/io/scripts/python_script.h"

#include "core/io/files.h"
#include "core/io/scripts/python_session.h"
#include "core/io/text.h"

#include <QCryptographicHash>
#include <QFileInfo>

#include <set>

namespace relaylab {
namespace {

class PythonScript final : public Script {
    Q_DECLARE_TR_FUNCTIONS(PythonScript)

public:
    PythonScript(detail::PythonSource source, const std::stop_token& stop) : source_(std::move(source)) {
        const QStringList candidates = detail::pythonCandidates(source_.options.python);
        QStringList failures;
        QString complaints;
        for (const QString& python : candidates) {
            source_.options.python = python;
            // Each run prints what the top level prints, so here that is shown only beside an error.
            QString printed;
            detail::PythonSource trial = source_;
            trial.options.print = [&printed](const QString& text) { printed += text; };
            try {
                takeStock(detail::PythonSession(trial, {}, 0, stop).loaded());
                noteFallback(candidates.front());
                return;
            } catch (const detail::BrokenPython& error) {
                failures << error.message();
                complaints += printed;
            } catch (const ScriptError&) {
                noteFallback(candidates.front());
                print(printed);
                throw;
            }
        }
        print(complaints);
        throw ScriptError(
            failures.isEmpty()
                ? tr("Scripts need Python 3, and none was found. Install it, or set RELAYLAB_PYTHON "
                     "to its program. Everything else works without it.")
                : failures.join(u' '));
    }

    [[nodiscard]] std::string name() const override {
        return QFileInfo(source_.path).fileName().toStdString();
    }
    [[nodiscard]] std::string digest() const override {
        return QCryptographicHash::hash(source_.text, QCryptographicHash::Sha256).toHex().toStdString();
    }
    [[nodiscard]] std::map<std::string, std::string> importDigests() const override {
        std::map<std::string, std::string> digests;
        for (const auto& [module, path] : importPaths_) {
            QFile file(toQString(path));
            QCryptographicHash hash(QCryptographicHash::Sha256);
            const bool isRead = file.open(QIODevice::ReadOnly) && hash.addData(&file);
            digests[module] = isRead ? hash.result().toHex().toStdString() : std::string();
        }
        return digests;
    }
    [[nodiscard]] bool defines(Function function) const override { return functions_.contains(function); }
    [[nodiscard]] std::unique_ptr<ScriptRun> start(const Network& network, const Trip& trip, Seed seed,
                                                   const std::stop_token& stop) const override {
        return detail::startPythonRun(source_, network, trip, seed, stop);
    }

    void setPrint(std::function<void(const QString&)> listener) {
        source_.options.print = std::move(listener);
    }

private:
    void print(const QString& text) const {
        if (source_.options.print && !text.isEmpty()) {
            source_.options.print(text);
        }
    }

    void noteFallback(const QString& firstChoice) const {
        if (source_.options.python != firstChoice) {
            print(tr("Note: %1 does not work as Python 3, so the script runs in %2.")
                      .arg(firstChoice, source_.options.python) +
                  u'\n');
        }
    }

    void takeStock(const nlohmann::json& loaded) {
        const nlohmann::json defined = loaded.value("functions", nlohmann::json::object());
        const nlohmann::json misspelt = loaded.value("near", nlohmann::json::object());
        importPaths_ = loaded.value("imports", importPaths_);
        const QString file = toQString(name());
        for (const Function function : scriptFunctions) {
            const std::string key(nameOf(function));
            if (defined.contains(key)) {
                functions_.insert(function);
            }
        }
        for (const Function function : scriptFunctions) {
            const std::string key(nameOf(function));
            if (!isSearch() && misspelt.contains(key)) {
                print(tr("%1: %2() is not called by Relay Lab. To be an operator, it must be named %3().")
                          .arg(file, toQString(misspelt.value(key, "")), toQString(key)) +
                      u'\n');
            } else if (function != Function::Search && isSearch() && defines(function)) {
                print(
                    tr("%1 has a search(), so Relay Lab does not call its %2().").arg(file, toQString(key)) +
                    u'\n');
            }
        }
        if (functions_.empty()) {
            throw ScriptError(
                tr("%1 defines none of fitness(), select(), crossover(), mutate() and search().").arg(file));
        }
    }

    detail::PythonSource source_;
    std::set<Function> functions_;
    std::map<std::string, std::string> importPaths_;
};

} // namespace

std::shared_ptr<const Script> loadScript(const QString& path, const ScriptOptions& options,
                                         const std::stop_token& stop) {
    detail::PythonSource source{.path = path, .options = options};
    try {
        source.text = readFile(path);
    } catch (const FileError& error) {
        throw ScriptError(error.message());
    }
    return std::make_shared<const PythonScript>(std::move(source), stop);
}

std::shared_ptr<const Script> withPrint(const Script& script, std::function<void(const QString&)> print) {
    auto copy = std::make_shared<PythonScript>(dynamic_cast<const PythonScript&>(script));
    copy->setPrint(std::move(print));
    return copy;
}

QString usedFunctionsText(const Script& script) {
    QStringList names;
    for (const Script::Function function : scriptFunctions) {
        if (function == Script::Function::Search ? script.isSearch() : script.replaces(function)) {
            names << toQString(nameOf(function));
        }
    }
    return names.join(QLatin1String(", "));
}

} // namespace relaylab
