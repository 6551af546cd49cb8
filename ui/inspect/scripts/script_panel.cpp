#include "ui/inspect/scripts/script_panel.h"

#include "core/io/plan_text.h"
#include "core/io/scripts/python_script.h"
#include "ui/inspect/inspector/diagnosis_text.h"
#include "ui/toolkit/assign.h"

namespace relaylab::ui {

ScriptPanel::ScriptPanel(const Parts& parts, ScriptText& text)
    : Panel(parts.planning), parts_(parts), text_(text) {
    setObjectName("scriptPanel");
    setAttribute(Qt::WA_StyledBackground);
    error_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    // A long path in a message must not widen the window.
    error_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    seeds_->setToolTip(tr("One run may be luck. Run your script and the built-in GA with 30 seeds each, and "
                          "test the difference."));
    isOn_->setToolTip(
        tr("A script can do anything that you can do on this computer. Use only one that you trust."));
    console_->setPlaceholderText(tr("What the script prints appears here."));
    console_->setReadOnly(true);
    console_->setFont(codeFont());
    console_->setFixedHeight(theme().px(96));
    QPushButton* save = makeButton("saveScript", tr("Save and run"), [this] { emit saveRequested(false); });
    save->setToolTip(QKeySequence(QKeySequence::Save).toString(QKeySequence::NativeText));

    QWidget* close = makeIconButton("closeScript", Glyph::Close, tr("Close the script"),
                                    [this] { emit closeRequested(); });
    makeColumn(this, 8,
               {makeRow({title_, saveAs_, close}, title_),
                {editor_, 1},
                makeRow({save, isOn_, nullptr}),
                status_,
                makeRow({error_, jump_}, error_),
                makeRow({outcome_, seeds_}, outcome_),
                console_});

    connect(isOn_, &QCheckBox::clicked, this, [parts](bool isOn) {
        if (isOn) {
            parts.script.switchOn();
        } else {
            parts.script.switchOff();
        }
    });
    connect(editor_, &CodeEditor::saveRequested, save, &QPushButton::click);
    watch(text.code(), &QTextDocument::modificationChanged);
    watch(parts.script, &OwnScript::changed);
    watch(parts.planning, &Planning::changed);
    watch(parts.shelf, &RunShelf::changed);
    watch(parts.trials, &Trials::changed);
}

QString ScriptPanel::statusText() const {
    const auto& script = results().options.script;
    if (!text_.isEditable()) {
        return tr("This file is not UTF-8, so change it in another editor.");
    }
    if (!parts_.script.isOn()) {
        return tr("The script is off.");
    }
    if (!script) {
        return parts_.script.isLoading() ? tr("Starting Python…") : QString();
    }
    if (!run().options().script) {
        return tr("%1 does not use this script. Save it to run it again.")
            .arg(plannerText(run().options().planner));
    }
    return script->isSearch()
               ? tr("The script is a complete search. It gets %1 evaluations, and so does the built-in GA.")
                     .arg(results().options.ga.budget())
               : tr("%1, with your own: %2")
                     .arg(plannerText(run().options().planner), usedFunctionsText(*script));
}

QString ScriptPanel::outcomeText() const {
    const auto trial = std::ranges::find(parts_.trials.all(), Variation::BuiltIn, &Trials::Trial::variation);
    if (trial == parts_.trials.all().end() || parts_.script.error()) {
        return {};
    }
    const bool isBusy =
        parts_.trials.isBusy() || parts_.shelf.isBusy() || (parts_.planning.isBusy() && !run().hasLanded());
    return isBusy ? tr("Running…") : trialText(*trial, run(), parts_.shelf.seeds());
}

void ScriptPanel::showError() {
    const auto error = parts_.script.error();
    const int line = error ? error->line() : 0;
    QString message = error ? error->message().left(400) : QString();
    if (error && results().scriptError && run().hasLanded()) {
        message = tr("On another parcel: %1").arg(message);
    }
    error_->setText(message);
    error_->setVisible(error.has_value());
    jump_->setVisible(line > 0);
    if (assign(shownError_, message)) {
        editor_->markLine(line);
        // The cursor must not jump away while the user is typing.
        if (line > 0 && !text_.isModified()) {
            editor_->goToLine(line);
        }
    }
}

void ScriptPanel::goToError() {
    if (const auto error = parts_.script.error()) {
        editor_->goToLine(error->line());
        editor_->setFocus();
    }
}

void ScriptPanel::showOutput() {
    constexpr qsizetype mostShown = 10000;
    const QString output = parts_.script.output();
    if (assign(shownOutput_, output.size() > mostShown
                                 ? tr("(Only the end is shown.)") + u'\n' + output.last(mostShown)
                                 : output)) {
        console_->setPlainText(shownOutput_.endsWith(u'\n') ? shownOutput_.chopped(1) : shownOutput_);
        console_->moveCursor(QTextCursor::End);
    }
}

void ScriptPanel::refresh() {
    title_->setText(text_.name() + (text_.isModified() ? QStringLiteral("*") : QString()));
    isOn_->setChecked(parts_.script.isOn());
    saveAs_->setEnabled(text_.isEditable());
    editor_->setReadOnly(!text_.isEditable());
    setTextOrHide(status_, statusText());
    setTextOrHide(outcome_, outcomeText());
    seeds_->setVisible(outcome_->isVisibleTo(this) && run().hasLanded() && !parts_.shelf.isBusy() &&
                       std::ssize(parts_.shelf.seeds()) < RunShelf::seedCount);
    showError();
    showOutput();
}

} // namespace relaylab::ui
