#include "ui/common/saving.h"

#include "ui/toolkit/field.h"
#include "ui/toolkit/messages.h"

#include <QCoreApplication>
#include <QFileInfo>

namespace relaylab::ui {
namespace {

struct Saving {
    Q_DECLARE_TR_FUNCTIONS(Saving)
};

enum class Outcome { Saved, Failed, Cancelled };

Outcome saveTo(QWidget* window, FileDocument& document, const QString& path) {
    commitTyping(*window);
    if (const auto question = document.questionBeforeSaving(path)) {
        const auto answer = askToChoose(window, question->text, question->answers);
        if (!answer) {
            return Outcome::Cancelled;
        }
        question->take(*answer);
    }
    return attempt(window,
                   Saving::tr("Nothing was saved. The file is as it was, and your work is still open."),
                   [&] { document.saveAs(path); })
               ? Outcome::Saved
               : Outcome::Failed;
}

} // namespace

bool save(QWidget* window, FileDocument& document) {
    if (!document.hasFile()) {
        return saveAs(window, document);
    }
    const QString path = document.path();
    if (document.isBehindFile()) {
        const auto answer =
            askToChoose(window,
                        Saving::tr("%1 was changed outside this window. Saving would undo those changes.")
                            .arg(QFileInfo(path).fileName()),
                        {Saving::tr("Save under another name…"), Saving::tr("Overwrite")});
        if (answer != 1) {
            return answer && saveAs(window, document);
        }
    }
    return saveTo(window, document, path) == Outcome::Saved;
}

bool saveAs(QWidget* window, FileDocument& document) {
    const FileDocument::Words words = document.words();
    Outcome outcome = Outcome::Failed;
    while (outcome == Outcome::Failed) {
        const QString path = askForFileToSave(window, words.saveTitle, words.filters,
                                              document.hasFile() ? document.path() : words.suggestion);
        outcome = path.isEmpty() ? Outcome::Cancelled : saveTo(window, document, path);
    }
    return outcome == Outcome::Saved;
}

bool mayDiscard(QWidget* window, FileDocument& document) {
    commitTyping(*window);
    return !document.isModified() ||
           mayGoOnAfterSaving(window, document.words().question, [&] { return save(window, document); });
}

} // namespace relaylab::ui
