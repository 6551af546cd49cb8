#pragma once

#include "ui/teaching/authoring/lesson_draft.h"

#include <QPlainTextEdit>

namespace relaylab::ui {

/// One text of the draft's selected step, under buttons that put in its marks.
class MarkupField : public QWidget {
    Q_OBJECT

public:
    MarkupField(LessonDraft& draft, LessonText LessonStep::*text, const char* name, const QString& hint);

    void toggleBold();

signals:
    /// `remark` is empty unless the picture was changed.
    void pictureInserted(const QString& remark);

private:
    void follow();
    void toggleList();
    void insertPicture();
    void insert(const QString& markup);

    LessonDraft& draft_;
    LessonText LessonStep::*text_;
    QPlainTextEdit* edit_;
};

/// A box whose undo is the draft's, and which leaves Tab to the focus.
QPlainTextEdit* makeTextBox(const char* name, const QString& hint);

} // namespace relaylab::ui
