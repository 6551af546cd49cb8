#pragma once

#include "ui/workspace/notices.h"

#include <functional>

class QWidget;

namespace relaylab::ui {

/// Takes the share that is done and passes events on. False after Cancel.
using GoOn = std::function<bool(double)>;

/// Asks for a file, makes its bytes behind a progress dialog, and writes them unless there are none.
void exportBytes(QWidget& window, Notices& notices, const QString& filter, const QString& suggestion,
                 const std::function<QByteArray(const GoOn&)>& make);
void announceExport(Notices& notices, const QString& path);

} // namespace relaylab::ui
