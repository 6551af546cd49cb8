#pragma once

#include <QStringList>

#include <functional>
#include <optional>

class QWidget;

namespace relaylab::ui {

/// A dialog of plain text, so that nothing from a user's file is taken for markup.
void showError(QWidget* parent, const QString& headline, const QString& details);

/// The index of the chosen answer, or nothing after Cancel, which is also what Enter does.
std::optional<int> askToChoose(QWidget* parent, const QString& question, const QStringList& answers);

/// Offers Save, Discard and Cancel. False after Cancel, or if `save` returns false.
bool mayGoOnAfterSaving(QWidget* parent, const QString& question, const std::function<bool()>& save);

/// If any of these files exists, asks whether to replace it.
bool mayReplace(QWidget* parent, const QStringList& paths);

/// Runs `action`, and shows the FileError that it may throw. False after an error.
bool attempt(QWidget* parent, const QString& headline, const std::function<void()>& action);

/// Files to import often lie in a download folder, where nobody wants their own work to go.
enum class Folder { Work, Data };

/// File dialogs that start in the folder used last. Empty after Cancel.
QString askForFileToOpen(QWidget* parent, const QString& title, const QString& filters,
                         Folder folder = Folder::Work);
QString askForFolder(QWidget* parent, const QString& title);
/// A user's text, without the characters that a file name cannot contain.
QString asFileName(const QString& title);
/// Something that is done with a file, and that may throw FileError.
using FileAction = std::function<void(const QString& path)>;
/// Asks once for a file with the ending of `suggestion`. Empty after Cancel, or after a FileError of `write`.
QString askToWrite(QWidget* parent, const QString& title, const QString& suggestion, const QString& headline,
                   const FileAction& write);
/// Asks again after each FileError of `save`. Empty after Cancel. `check` may refuse a file before the user
/// is asked whether to replace it.
QString saveUntilDone(QWidget* parent, const QString& title, const QString& filters,
                      const QString& suggestion, const FileAction& save, const FileAction& check = {});

} // namespace relaylab::ui
