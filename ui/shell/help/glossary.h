#pragma once

#include <QString>

namespace relaylab::ui {

/// The terms that hold `sought` in either language, in the window's language and its order.
QString glossaryHtml(const QString& sought);

} // namespace relaylab::ui
