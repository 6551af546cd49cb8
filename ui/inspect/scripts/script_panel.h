#pragma once

#include "ui/common/panel.h"
#include "ui/inspect/scripts/code_editor.h"
#include "ui/inspect/scripts/script_text.h"
#include "ui/toolkit/controls.h"
#include "ui/workspace/own_script.h"

#include <QCheckBox>

namespace relaylab::ui {

/// The user's script: its text, what it prints, what went wrong, and how it does against the built-in GA.
class ScriptPanel : public Panel {
    Q_OBJECT

public:
    struct Parts {
        Planning& planning;
        RunShelf& shelf;
        Trials& trials;
        OwnScript& script;
    };

    ScriptPanel(const Parts& parts, ScriptText& text);

    void focusEditor() { editor_->setFocus(); }

signals:
    void saveRequested(bool asksForName);
    void closeRequested();

private:
    void refresh() override;
    void showError();
    void goToError();
    void showOutput();
    [[nodiscard]] QString statusText() const;
    [[nodiscard]] QString outcomeText() const;

    Parts parts_;
    ScriptText& text_;
    QLabel* title_ = withName("scriptTitle", new ElidedLabel("heading"));
    QPushButton* saveAs_ = makeButton(
        "saveScriptAs", tr("Save as…"), [this] { emit saveRequested(true); }, "flat");
    QCheckBox* isOn_ = withName("useScript", new QCheckBox(tr("Use it")));
    CodeEditor* editor_ = new CodeEditor(text_.code());
    QLabel* status_ = withName("scriptStatus", makeParagraph({}, "muted"));
    QLabel* error_ = withName("scriptError", makeParagraph({}, "alert"));
    QPushButton* jump_ = makeButton("goToError", tr("Go there"), [this] { goToError(); });
    QLabel* outcome_ = withName("scriptOutcome", makeParagraph({}, "outcome"));
    QPushButton* seeds_ = makeButton("scriptSeeds", tr("30 seeds"), [this] { parts_.shelf.runSeeds(); });
    QPlainTextEdit* console_ = makeInput<QPlainTextEdit>("console", tr("What the script prints"));
    QString shownError_;
    QString shownOutput_;
};

} // namespace relaylab::ui
