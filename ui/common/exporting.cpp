#include "ui/common/exporting.h"

#include "core/io/files.h"
#include "ui/toolkit/form.h"
#include "ui/toolkit/format.h"
#include "ui/toolkit/messages.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QProgressDialog>
#include <QTimer>

namespace relaylab::ui {

void askToExport(QWidget& window, const std::vector<Exportable>& offers) {
    int subject = 0;
    int format = 0;
    QStringList titles;
    std::ranges::transform(offers, std::back_inserter(titles), &Exportable::title);
    FormDialog dialog(&window, Wording::tr("Export"));
    Form& form = dialog.form();
    form.addChoice(
        "exportSubject", Wording::tr("What"), titles, [&] { return subject; },
        [&](int index) {
            subject = index;
            format = 0;
            form.refresh();
        });
    QComboBox* formats = form.addChoice(
        "exportFormat", Wording::tr("Format"), {}, [&] { return format; },
        [&](int index) { format = index; });
    form.onRefresh([&] {
        formats->clear();
        for (const Exportable::Format& each : offers[subject].formats) {
            formats->addItem(each.title, each.name);
        }
        formats->setCurrentIndex(format);
    });
    if (dialog.ask()) {
        offers[subject].formats[format].run();
    }
}

void announceExport(Notices& notices, const QString& path) {
    if (!path.isEmpty()) {
        notices.say(Wording::tr("Exported %1.").arg(QFileInfo(path).fileName()));
    }
}

Exportable::Format fileFormat(QWidget& window, Notices& notices, const char* name, const QString& title,
                              const QString& suggestion, const std::function<QByteArray(const GoOn&)>& make) {
    const auto write = [&window, &notices, make](const QString& path) {
        QProgressDialog progress(Wording::tr("Exporting…"), Wording::tr("Cancel"), 0, 100, &window);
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
    };
    return {name, title, [&window, suggestion, write] {
                askToWrite(&window, Wording::tr("Export"), suggestion, Wording::tr("Nothing was exported."),
                           write);
            }};
}

} // namespace relaylab::ui
