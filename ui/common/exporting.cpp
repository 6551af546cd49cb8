#include "ui/common/exporting.h"

#include "core/io/files.h"
#include "ui/toolkit/messages.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QProgressDialog>
#include <QTimer>

namespace relaylab::ui {
namespace {

struct ExportBytes {
    Q_DECLARE_TR_FUNCTIONS(ExportBytes)
};

} // namespace

void announceExport(Notices& notices, const QString& path) {
    notices.say(ExportBytes::tr("Exported %1.").arg(QFileInfo(path).fileName()));
}

void exportBytes(QWidget& window, Notices& notices, const QString& filter, const QString& suggestion,
                 const std::function<QByteArray(const GoOn&)>& make) {
    const QString path = askForFileToSave(&window, ExportBytes::tr("Export"), filter, suggestion);
    if (path.isEmpty()) {
        return;
    }
    attempt(&window, ExportBytes::tr("Nothing was exported."), [&] {
        QProgressDialog progress(ExportBytes::tr("Exporting…"), ExportBytes::tr("Cancel"), 0, 100, &window);
        progress.setWindowModality(Qt::ApplicationModal);
        progress.show();
        QTimer heartbeat;
        heartbeat.start(5);
        const QByteArray bytes = make([&](double share) {
            progress.setValue(std::min(99, qRound(100 * share)));
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
            return !progress.wasCanceled();
        });
        if (!bytes.isEmpty()) {
            writeFile(path, bytes);
            announceExport(notices, path);
        }
    });
}

} // namespace relaylab::ui
