#pragma once

#include "core/course/lessons/lesson.h"

namespace relaylab {

/// Unlike that of any other homework.
QString newHomeworkId();
/// Random, so that a new task never inherits the answers to one that was deleted.
int newTaskId();

/// The name by which students' files know a homework. No change to its tasks changes it.
QString fingerprintOf(const Lesson& homework);
/// In any language, now or formerly. A copy of a homework's file has the same fingerprint, so only its title
/// shows that it was made into another one.
bool hasHadTitle(const Lesson& homework, const QString& title);

/// Throws FileError where the file holds any homework but the one with this id, or anything else of ours that
/// is no lesson. Without its file, nobody can mark the answers to a homework.
void refuseOtherHomework(const QString& path, const QString& homeworkId);

/// The same for texts that differ only in case, spacing or the width of their characters.
QString comparableForm(const QString& text);

/// What students may already have been given of the lesson that is being edited. The editor changes only
/// words and their order, and this works out which homework, and which choices, those words still are.
class HomeworkHistory {
public:
    /// Takes note of a version that is in a file.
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
