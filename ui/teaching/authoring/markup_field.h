#pragma once

#include "ui/teaching/authoring/lesson_draft.h"
#include "ui/workspace/notices.h"

#include <QPlainTextEdit>

namespace relaylab::ui {

/// One text of the draft's selected step, under buttons that put in its marks.
class MarkupField : public QWidget {
    Q_OBJECT

public:
    MarkupField(LessonDraft& draft, Notices& notices, LessonText LessonStep::*text, const char* name,
                const QString& hint);

    void toggleBold();

signals:
    void pictureInserted();

private:
    void follow();
    void toggleList();
    void insertPicture();
    void insert(const QString& markup);

    LessonDraft& draft_;
    Notices& notices_;
    LessonText LessonStep::*text_;
    QPlainTextEdit* edit_;
};

/// A text box that uses the draft's undo history, and in which Tab moves the focus.
QPlainTextEdit* makeTextBox(const char* name, const QString& hint);

} // namespace relaylab::ui
