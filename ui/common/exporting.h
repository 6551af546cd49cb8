#pragma once

#include "ui/workspace/notices.h"

#include <functional>

class QWidget;

namespace relaylab::ui {

/// Something that can be exported just now, with the formats that it can take.
struct Exportable {
    struct Format {
        const char* name; ///< by which tests choose it
        QString title;
        std::function<void()> run;
    };

    QString title;
    std::vector<Format> formats;
};

/// Asks what to export and in which format, and does that.
void askToExport(QWidget& window, const std::vector<Exportable>& offers);

/// A long export calls this with the share that is done. It processes events, and returns false after Cancel.
using GoOn = std::function<bool(double)>;

/// A format that asks for a file with the ending of `suggestion`, makes its bytes behind a progress dialog,
/// and writes them unless there are none.
Exportable::Format fileFormat(QWidget& window, Notices& notices, const char* name, const QString& title,
                              const QString& suggestion, const std::function<QByteArray(const GoOn&)>& make);
/// Says nothing if the path is empty, as it is after Cancel.
void announceExport(Notices& notices, const QString& path);

} // namespace relaylab::ui
