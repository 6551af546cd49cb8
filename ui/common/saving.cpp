#include "ui/common/saving.h"

#include "ui/toolkit/field.h"
#include "ui/toolkit/format.h"
#include "ui/toolkit/messages.h"

#include <QFileInfo>

namespace relaylab::ui {
namespace {

enum class Destination { Nowhere, AsAsked, NewFile };

Destination askQuestions(QWidget* window, FileDocument& document, bool isSaveAs) {
    commitTyping(*window);
    for (const FileDocument::Question& question : document.questionsBeforeSaving(isSaveAs)) {
        const auto answer = askToChoose(window, question.text, question.answers);
        if (!answer || question.take(*answer)) {
            return answer ? Destination::NewFile : Destination::Nowhere;
        }
    }
    return Destination::AsAsked;
}

bool saveUnderChosenName(QWidget* window, FileDocument& document, Destination destination) {
    const FileDocument::Words words = document.words();
    const bool suggestsOwnFile = document.hasFile() && destination == Destination::AsAsked;
    return destination != Destination::Nowhere &&
           !saveUntilDone(
                window, words.saveTitle, words.filters, suggestsOwnFile ? document.path() : words.suggestion,
                [&](const QString& path) { document.saveAs(path); },
                [&](const QString& path) { document.checkMayReplace(path); })
                .isEmpty();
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
                        Wording::tr("%1 was changed outside this window. Saving would undo those changes.")
                            .arg(QFileInfo(path).fileName()),
                        {Wording::tr("Save under another name…"), Wording::tr("Overwrite")});
        if (answer != 1) {
            return answer && saveAs(window, document);
        }
    }
    if (const Destination destination = askQuestions(window, document, false);
        destination != Destination::AsAsked) {
        return saveUnderChosenName(window, document, destination);
    }
    return attempt(window,
                   Wording::tr("Nothing was saved. The file is as it was, and your work is still open."),
                   [&] { document.saveAs(path); });
}

bool saveAs(QWidget* window, FileDocument& document) {
    return saveUnderChosenName(window, document, askQuestions(window, document, true));
}

bool mayDiscard(QWidget* window, FileDocument& document) {
    commitTyping(*window);
    return !document.isModified() ||
           mayGoOnAfterSaving(window, document.words().question, [&] { return save(window, document); });
}

} // namespace relaylab::ui
