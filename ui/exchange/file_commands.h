#pragma once

#include "ui/common/document_keeper.h"
#include "ui/toolkit/actions.h"
#include "ui/workspace/workspace.h"

namespace relaylab::ui {

/// Opens and imports scenarios, with the questions and messages that go with it. Whatever fails or is
/// cancelled leaves the open scenario as it was.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Workspace& workspace, QWidget* window);

    /// Adds the entries from New to Import.
    void fillMenu(Actions& actions, QMenu& menu);
    /// `name` is that of a file in resources/examples, without its ending.
    void openExample(const QString& name);
    bool open(const QString& path);
    /// Opens one of our own files, and offers to import any other.
    void openOrImport(const QString& path);
    /// Asks about unsaved work, if there is any. False if the user wants to stay.
    bool mayDiscard();
    /// Takes over the unsaved work of a window that was killed. False if there is none.
    /// With a path, only work on that file is taken.
    bool recover(const QString& path = {});

signals:
    /// The chosen file is a lesson or a student's answers, which this class cannot open.
    void lessonChosen(const QString& path);
    void answersChosen(const QString& path);

private:
    void generate();
    [[nodiscard]] QWidget* otherWindowOn(const QString& path) const;
    void showWarnings(const QStringList& warnings, const QString& path);

    Workspace& workspace_;
    QWidget* window_;
    DocumentKeeper keeper_;
};

} // namespace relaylab::ui
