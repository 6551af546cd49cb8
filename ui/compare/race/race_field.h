#pragma once

#include "ui/compare/race/lane.h"

#include <QFileSystemWatcher>

namespace relaylab::ui {

/// The entrants that the user has picked. It loads their scripts, and again when one is saved.
class RaceField : public QObject {
    Q_OBJECT

public:
    /// More would leave the maps no room, and the curves no colours.
    static constexpr int mostEntrants = 7;

    RaceField(Jobs& jobs, const std::vector<EntrantChoice>& choices);

    [[nodiscard]] const std::vector<Starter>& starters() const { return starters_; }
    [[nodiscard]] bool isFull() const { return std::ssize(starters_) >= mostEntrants; }

    /// Runs its script, if it names one.
    void add(const EntrantChoice& choice);
    /// For other settings. The script stays.
    void change(int place, const EntrantChoice& choice);
    void remove(int place);
    void load(const QString& path);
    /// While nobody looks, a saved script must not run.
    void setWatching(bool isWatching);
    /// Each stays entered, and off until the user loads it again.
    void switchScriptsOff();
    void stop();

signals:
    void changed();

private:
    struct ScriptFile {
        std::unique_ptr<StoppableWorker> loader;
        QByteArray digest;
        bool isOn = true;
    };

    void setScript(const QString& path, const std::shared_ptr<const Script>& script, const QString& failure);
    void loadChanged();
    [[nodiscard]] bool uses(const QString& path) const;

    Jobs& jobs_;
    std::vector<Starter> starters_;
    bool isWatching_ = true;
    QFileSystemWatcher watcher_;
    QTimer quiet_;
    std::map<QString, ScriptFile> files_;
};

} // namespace relaylab::ui
