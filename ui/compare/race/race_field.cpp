#include "ui/compare/race/race_field.h"

#include "core/io/scripts/python_script.h"
#include "ui/workspace/file_document.h"

#include <QFileInfo>
#include <QSettings>

namespace relaylab::ui {

RaceField::RaceField(Jobs& jobs, const std::vector<EntrantChoice>& choices) : jobs_(jobs) {
    // An editor saves in several steps, and only the last one leaves a whole file.
    constexpr int quietMilliseconds = 200;
    quiet_.setSingleShot(true);
    quiet_.setInterval(quietMilliseconds);
    connect(&quiet_, &QTimer::timeout, this, &RaceField::loadChanged);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, &quiet_, qOverload<>(&QTimer::start));
    connect(&jobs, &Jobs::stopped, this, &RaceField::stop);
    std::ranges::for_each(choices, [this](const EntrantChoice& choice) { add(choice); });
}

void RaceField::add(const EntrantChoice& choice) {
    starters_.push_back({choice});
    if (!choice.scriptPath.isEmpty()) {
        load(choice.scriptPath);
    }
    emit changed();
}

void RaceField::change(int place, const EntrantChoice& choice) {
    starters_.at(place).choice = choice;
    emit changed();
}

void RaceField::remove(int place) {
    const QString path = starters_.at(place).choice.scriptPath;
    starters_.erase(starters_.begin() + place);
    if (files_.contains(path) && !uses(path)) {
        files_[path].loader->cancel();
    }
    emit changed();
}

bool RaceField::uses(const QString& path) const {
    return std::ranges::any_of(starters_,
                               [&](const Starter& each) { return each.choice.scriptPath == path; });
}

void RaceField::load(const QString& path) {
    ScriptFile& file = files_[path];
    if (!file.loader) {
        file.loader = std::make_unique<StoppableWorker>(jobs_);
    }
    file.digest = digestOfFile(path);
    file.isOn = true;
    if (!path.startsWith(u':')) {
        watcher_.addPath(path);
    }
    setScript(path, nullptr, {});
    file.loader->start([this, path, python = QSettings().value("python").toString()](Outbox& outbox) {
        try {
            outbox.post([this, path, script = loadScript(path, {.python = python}, outbox.stop())] {
                setScript(path, script, {});
            });
        } catch (const FileError& error) {
            outbox.post([this, path, message = error.message()] { setScript(path, nullptr, message); });
        }
    });
}

void RaceField::setScript(const QString& path, const std::shared_ptr<const Script>& script,
                          const QString& failure) {
    for (Starter& starter : starters_) {
        if (starter.choice.scriptPath == path) {
            starter.script = script;
            starter.failure = failure;
        }
    }
    emit changed();
}

void RaceField::loadChanged() {
    for (const auto& [path, file] : files_) {
        if (isWatching_ && file.isOn && uses(path) && QFileInfo::exists(path)) {
            watcher_.addPath(path); // a save may have put another file in the old one's place
            if (digestOfFile(path) != file.digest) {
                load(path);
            }
        }
    }
}

void RaceField::setWatching(bool isWatching) {
    isWatching_ = isWatching;
    loadChanged();
}

void RaceField::switchScriptsOff() {
    for (auto& [path, file] : files_) {
        if (std::exchange(file.isOn, false)) {
            file.loader->cancel();
            setScript(path, nullptr,
                      tr("Opening a file switches scripts off. To race this one, choose Load the script "
                         "again in its menu."));
        }
    }
}

void RaceField::stop() {
    for (const auto& [path, file] : files_) {
        file.loader->cancel();
    }
    for (Starter& starter : starters_) {
        if (!starter.choice.scriptPath.isEmpty() && !starter.script && starter.failure.isEmpty()) {
            starter.failure = tr("It was stopped while it was being loaded.");
        }
    }
    emit changed();
}

} // namespace relaylab::ui
