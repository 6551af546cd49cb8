#pragma once

#include "core/course/homework/answer_sheet.h"
#include "ui/workspace/file_watch.h"

#include <set>

namespace relaylab::ui {

/// One student's answers to one homework. Its own file is the one that is handed in. Each answer also goes at
/// once into a progress file, which all windows with this homework share.
class HomeworkProgress : public FileDocument {
    Q_OBJECT

public:
    HomeworkProgress();

    /// Throws FileError where saved progress cannot be read, and then starts without it and sets that file
    /// aside.
    void open(const Lesson& homework, const QString& student);
    /// Whether this homework and student are open. If so, `open` keeps any answers that could not be written.
    [[nodiscard]] bool isOf(const Lesson& homework, const QString& student) const;

    [[nodiscard]] const AnswerSheet& sheet() const { return sheet_; }
    void set(const LessonStep& task, const Answer& answer);
    /// Goes on from a file that was handed in. An answer that was given here after that stays.
    void take(const AnswerSheet& handedIn);

    /// True only while an answer is neither in the progress file nor in one that was handed in.
    [[nodiscard]] bool isModified() const override { return !unkept_.empty() && !isHandedIn_; }
    [[nodiscard]] Words words() const override;
    void markSaved() override { isHandedIn_ = true; }

signals:
    /// Another window or a file has given an answer.
    void changedElsewhere();
    void failedToKeep(const QString& message);

private:
    void write(const QString& path) override;
    /// Takes the progress file's answers, except to the tasks that this window has yet to write.
    void catchUp();
    void keep();
    void writeSheet(const QString& path);

    AnswerSheet sheet_;
    std::set<int> unkept_; ///< by the task's id
    bool isHandedIn_ = false;
    QString progressPath_;
    QByteArray progressDigest_;
    FileWatch watch_{[this] { return progressDigest_; }};
};

} // namespace relaylab::ui
