#include "ui/workspace/own_script.h"

#include "core/io/scripts/python_script.h"

#include <QSettings>

namespace relaylab::ui {

OwnScript::OwnScript(Jobs& jobs, Planning& planning, Trials& trials)
    : planning_(planning), trials_(trials), worker_(jobs) {
    connect(&worker_, &Worker::busyChanged, this, &OwnScript::changed);
    connect(&jobs, &Jobs::stopped, this, [this] {
        if (isOn_ && !planning_.results().options.script && !loadError_) {
            switchOff(); // stopped while it was loading
        }
    });
    connect(&watch_, &FileWatch::changedOutside, this, [this] {
        digest_ = digestOfFile(path_);
        if (isOn_) {
            switchOn();
        }
    });
}

QString OwnScript::python() {
    return QSettings().value("python").toString();
}

void OwnScript::setPython(const QString& program) {
    QSettings().setValue("python", program);
}

std::optional<ScriptError> OwnScript::error() const {
    return loadError_ ? loadError_ : planning_.results().scriptError;
}

void OwnScript::moveTo(const QString& path) {
    switchOff();
    path_ = path;
    digest_ = digestOfFile(path_);
    watch_.follow(path.startsWith(u':') ? QString() : path);
}

void OwnScript::switchOn() {
    // The old text must not run on, or pass for the new one where that fails to load.
    switchOff();
    isOn_ = true;
    digest_ = digestOfFile(path_);
    worker_.start([this, path = path_, program = python()](Outbox& outbox) {
        const auto note = [&](const QString& text) { outbox.post([this, text] { notes_ += text; }); };
        try {
            outbox.post(
                [this, script = withPrint(
                           *loadScript(path, {.print = note, .python = program}, outbox.stop()), {})] {
                    planning_.setScript(script);
                    trials_.set(Variation::BuiltIn, true);
                });
        } catch (const ScriptError& error) {
            outbox.post([this, error] { loadError_ = error; });
        }
    });
}

void OwnScript::switchOff() {
    isOn_ = false;
    worker_.cancel();
    notes_.clear();
    loadError_.reset();
    planning_.setScript(nullptr);
    emit changed();
}

void OwnScript::close() {
    path_.clear();
    watch_.follow({});
    switchOff();
}

} // namespace relaylab::ui
