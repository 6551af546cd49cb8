#pragma once

#include "core/course/lessons/lesson.h"

class QMenu;

namespace relaylab::ui {

/// Offers the usual live numbers that this step can quote. `onChosen` gets a fact's name.
void fillNumberMenu(QMenu& menu, const LessonStep& step, const std::function<void(const QString&)>& onChosen);

} // namespace relaylab::ui
