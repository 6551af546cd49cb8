#pragma once

#include "ui/workspace/file_watch.h"
#include "ui/workspace/trials.h"

namespace relaylab::ui {

/// The script that the user has picked. While it is on, it takes part in the planning, and each save of its
/// file runs it again. Only `switchOn` turns it on, and only the user calls for that.
class OwnScript : public QObject {
    Q_OBJECT

public:
    OwnScript(Jobs& jobs, Planning& planning, Trials& trials);

    /// The path is empty while there is no script. That of a template starts with a colon.
    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] bool isOn() const { return isOn_; }
    [[nodiscard]] bool isLoading() const { return worker_.isBusy(); }
    /// The error from loading the script, or else from planning with it.
    [[nodiscard]] std::optional<ScriptError> error() const;
    [[nodiscard]] QString output() const { return notes_ + planning_.run().scriptOutput; }

    /// Switches the script off, and follows this file instead.
    void moveTo(const QString& path);
    /// Reads the file anew, and plans with it.
    void switchOn();
    void switchOff();
    void close();

    /// The program that the user has chosen, or empty for the usual one.
    static QString python();
    static void setPython(const QString& program);

signals:
    void changed();

private:
    Planning& planning_;
    Trials& trials_;
    QString path_;
    QByteArray digest_;
    bool isOn_ = false;
    QString notes_;
    std::optional<ScriptError> loadError_;
    FileWatch watch_{[this] { return digest_; }};
    StoppableWorker worker_;
};

} // namespace relaylab::ui
