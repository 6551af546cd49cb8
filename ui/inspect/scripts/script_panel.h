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
    void showOutput();
    [[nodiscard]] QString statusText() const;
    [[nodiscard]] QString outcomeText() const;

    Parts parts_;
    ScriptText& text_;
    ElidedLabel* title_;
    QPushButton* saveAs_;
    QCheckBox* isOn_;
    CodeEditor* editor_;
    QLabel* status_;
    QLabel* error_;
    QPushButton* jump_;
    QLabel* outcome_;
    QPushButton* seeds_;
    QPlainTextEdit* console_;
    QString shownError_;
    QString shownOutput_;
};

} // namespace relaylab::ui
