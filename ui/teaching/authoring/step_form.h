#pragma once

#include "ui/teaching/authoring/markup_field.h"
#include "ui/workspace/workspace.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QTabWidget>

namespace relaylab::ui {

/// The words of the draft's selected step: its text, its question, its notes, and its formula and claims.
class StepForm : public QTabWidget {
    Q_OBJECT

public:
    StepForm(LessonDraft& draft, Workspace& workspace);

    void startTyping();

private:
    using Get = std::function<QString(const LessonStep&)>;
    using Set = std::function<void(LessonStep&, const QString&)>;

    QWidget* makeTextPage();
    QWidget* makeQuestionPage();
    QWidget* makeChecksPage();
    QLineEdit* makeLine(const QString& name, const QString& hint, const Get& get, const Set& set);
    QLineEdit* makeLine(const QString& name, const QString& hint, LessonText LessonStep::*text);
    QCheckBox* makeSwitch(const char* name, const QString& label,
                          const std::function<bool(const LessonStep&)>& isOn,
                          const std::function<void(bool)>& set);
    /// Runs `update` now, and whenever `signal` comes while there is a step.
    void keepUpdated(void (LessonDraft::*signal)(), const std::function<void(const LessonStep&)>& update);
    void putTextBeside(bool isBeside);

    LessonDraft& draft_;
    Workspace& workspace_;
    MarkupField* text_ = nullptr;
};

} // namespace relaylab::ui
