#pragma once

#include "core/course/lessons/lesson.h"

namespace relaylab {

/// A random id, which no other homework has.
QString newHomeworkId();
/// Random, so that a new task never inherits the answers to one that was deleted.
int newTaskId();

/// The name by which students' files know a homework. No change to its tasks changes it.
QString fingerprintOf(const Lesson& homework);
/// Whether the homework has or had this title, in any language. A copy of its file has the same fingerprint,
/// so only the title shows that the copy was made into another homework.
bool hasHadTitle(const Lesson& homework, const QString& title);

/// Throws FileError if the file holds another homework, or one of our files that is not a lesson. Overwriting
/// a homework's file would make its answers impossible to mark.
void refuseOtherHomework(const QString& path, const QString& homeworkId);

/// Gives equal results for texts that differ only in case, spacing or the width of their characters.
QString comparableForm(const QString& text);

/// Remembers the saved versions of the lesson being edited, which students may already have. The editor
/// changes only words and their order, so this works out which homework and which choices an edited text
/// still means.
class HomeworkHistory {
public:
    /// Records a version that has been saved.
    void remember(const Lesson& saved);

    [[nodiscard]] bool hasVersion() const { return last_.isHomework(); }
    [[nodiscard]] QString title() const { return last_.title.local(); }
    /// Whether it has lost a title that the last version had.
    [[nodiscard]] bool isRetitled(const Lesson& draft) const;
    /// One line for each reworded choice that may really be another one: where several of a question's
    /// choices have new words, or one has new words and a new place.
    [[nodiscard]] QStringList doubtfulChoicesOf(const Lesson& draft) const;
    /// A homework's draft as the next version of this same homework. Any other draft comes back unchanged.
    [[nodiscard]] Lesson continuedBy(Lesson draft) const;

private:
    struct Question {
        std::vector<LessonText> choices;
        std::vector<int> ids;
        int highestId = 0; ///< of all the choices that it has had
    };

    static std::vector<int> idsFor(const std::vector<LessonText>& choices, const Question& earlier);

    Lesson last_;                       ///< without its steps
    std::map<int, Question> questions_; ///< by task, also those that an undo could bring back
};

} // namespace relaylab
