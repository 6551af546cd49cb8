#pragma once

class QWidget;

namespace relaylab::ui {

/// Asks for a homework and a folder of answers, and shows the marks.
void markInWindow(QWidget* parent);

} // namespace relaylab::ui
