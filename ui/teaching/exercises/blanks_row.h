#pragma once

#include "core/course/exercises/exercise.h"

#include <QWidget>

namespace relaylab::ui {

/// The fields and buttons in which an exercise is answered.
class BlanksRow : public QWidget {
    Q_OBJECT

public:
    explicit BlanksRow(const std::vector<Blank>& blanks);

    /// Once revealed, each blank is marked and closed, and those left empty show the solution.
    void display(const Answer& answer, bool isRevealed);

signals:
    void filled(int blank, const QString& text);

private:
    void addField(int index, const Blank& blank);
    void addChoices(int index, const Blank& blank);

    std::vector<std::function<void(const Answer&, bool)>> displays_;
};

} // namespace relaylab::ui
