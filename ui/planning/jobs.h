#pragma once

#include "ui/planning/worker.h"

namespace relaylab::ui {

/// All background work of one window: where its failures go, and what Stop ends.
class Jobs : public QObject {
    Q_OBJECT

public:
    /// For a worker that only serves what is already on show, and so goes on after Stop.
    [[nodiscard]] Worker::OnFailure reporter() {
        return [this](const QString& message) { emit failed(message); };
    }

signals:
    void failed(const QString& message);
};

} // namespace relaylab::ui
