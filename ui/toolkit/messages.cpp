#include "ui/toolkit/messages.h"

#include "core/io/file_error.h"
#include "ui/toolkit/format.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>

namespace relaylab::ui {
namespace {

const char* keyOf(Folder folder) {
    return folder == Folder::Work ? "files/folder" : "files/dataFolder";
}

QString lastUsed(Folder folder = Folder::Work) {
    const QSettings settings;
    return settings.value(keyOf(folder), settings.value(keyOf(Folder::Work))).toString();
}

QString chosenIn(QFileDialog& dialog, Folder folder = Folder::Work) {
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }
    QString path = dialog.selectedFiles().value(0);
    QSettings().setValue(keyOf(folder), QFileInfo(path).absolutePath());
    return path;
}

QStringList endingsIn(const QString& filters) {
    static const QRegularExpression ending(QStringLiteral(R"(\*\.(\w+))"));
    QStringList endings;
    for (const QRegularExpressionMatch& match : ending.globalMatch(filters)) {
        endings << match.captured(1);
    }
    return endings;
}

/// A name with none of the filters' endings gets that of the chosen filter.
QString askForFileToSave(QWidget* parent, const QString& title, const QString& filters,
                         const QString& suggestion, const FileAction& check) {
    QFileDialog dialog(parent, title, lastUsed(), filters);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    const auto followFilter = [&dialog](const QString& filter) {
        dialog.setDefaultSuffix(endingsIn(filter).value(0));
    };
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, followFilter);
    followFilter(filters);
    dialog.selectFile(suggestion);
    // Some systems' dialogs ask before the ending is added, and so miss the file that would be replaced.
    dialog.setOption(QFileDialog::DontConfirmOverwrite);
    while (true) {
        QString path = chosenIn(dialog);
        // Qt takes the ".2" of "mine0.2" for an ending, and Open would then hide the file.
        if (!path.isEmpty() && !dialog.defaultSuffix().isEmpty() &&
            !endingsIn(filters).contains(QFileInfo(path).suffix(), Qt::CaseInsensitive)) {
            path += u'.' + dialog.defaultSuffix();
        }
        if (path.isEmpty() ||
            ((!check || attempt(parent, Wording::tr("Nothing was saved."), [&] { check(path); })) &&
             mayReplace(parent, {path}))) {
            return path;
        }
    }
}

} // namespace

void showError(QWidget* parent, const QString& headline, const QString& details) {
    QMessageBox box(QMessageBox::Warning, QStringLiteral("Relay Lab"), {}, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.setText(headline + QLatin1String("\n\n") + details);
    box.exec();
}

std::optional<int> askToChoose(QWidget* parent, const QString& question, const QStringList& answers) {
    QMessageBox box(QMessageBox::Question, QStringLiteral("Relay Lab"), {}, QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    box.setText(question);
    QList<QAbstractButton*> buttons;
    for (const QString& answer : answers) {
        buttons << box.addButton(answer, QMessageBox::AcceptRole);
    }
    box.setDefaultButton(QMessageBox::Cancel);
    box.exec();
    const auto chosen = static_cast<int>(buttons.indexOf(box.clickedButton()));
    return chosen < 0 ? std::nullopt : std::optional(chosen);
}

bool mayGoOnAfterSaving(QWidget* parent, const QString& question, const std::function<bool()>& save) {
    QMessageBox box(QMessageBox::Question, QStringLiteral("Relay Lab"), {},
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    box.setText(question);
    box.setDefaultButton(QMessageBox::Save);
    const int answer = box.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool mayReplace(QWidget* parent, const QStringList& paths) {
    QStringList names;
    for (const QString& path : paths) {
        if (const QFileInfo file(path); file.exists()) {
            names << file.fileName();
        }
    }
    return names.isEmpty() || askToChoose(parent,
                                          Wording::tr("Replace %n file(s) in this folder?", nullptr,
                                                      static_cast<int>(names.size())) +
                                              QLatin1String("\n\n") + names.join(QLatin1String(", ")),
                                          {Wording::tr("Replace")});
}

bool attempt(QWidget* parent, const QString& headline, const std::function<void()>& action) {
    try {
        action();
        return true;
    } catch (const FileError& error) {
        showError(parent, headline, error.message());
        return false;
    }
}

QString askForFileToOpen(QWidget* parent, const QString& title, const QString& filters, Folder folder) {
    QFileDialog dialog(parent, title, lastUsed(folder), filters);
    dialog.setFileMode(QFileDialog::ExistingFile);
    return chosenIn(dialog, folder);
}

QString askForFolder(QWidget* parent, const QString& title) {
    QFileDialog dialog(parent, title, lastUsed());
    dialog.setFileMode(QFileDialog::Directory);
    dialog.setOption(QFileDialog::ShowDirsOnly);
    return chosenIn(dialog);
}

QString asFileName(const QString& title) {
    static const QRegularExpression unfit(QStringLiteral(R"([\\/:*?"<>|\x00-\x1f]|^\.+)"));
    return title.left(60).remove(unfit);
}

QString askToWrite(QWidget* parent, const QString& title, const QString& suggestion, const QString& headline,
                   const FileAction& write) {
    const QString ending = QFileInfo(suggestion).suffix();
    const QString path = askForFileToSave(
        parent, title, QStringLiteral("%1 (*.%2)").arg(ending.toUpper(), ending), suggestion, {});
    return !path.isEmpty() && attempt(parent, headline, [&] { write(path); }) ? path : QString();
}

QString saveUntilDone(QWidget* parent, const QString& title, const QString& filters,
                      const QString& suggestion, const FileAction& save, const FileAction& check) {
    while (true) {
        QString path = askForFileToSave(parent, title, filters, suggestion, check);
        if (path.isEmpty() || attempt(parent, Wording::tr("Nothing was saved."), [&] { save(path); })) {
            return path;
        }
    }
}

} // namespace relaylab::ui
