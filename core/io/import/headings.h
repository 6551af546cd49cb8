#pragma once

#include <QString>

namespace relaylab::detail {

/// How well a heading fits a role: lower is better, and nothing is no fit. Case, spaces, punctuation and a
/// unit are ignored.
std::optional<int> headingRank(const QString& role, const QString& heading);

QString roleLabel(const QString& role);

/// Whether the text has a known heading with a character beyond ASCII, which all but proves its encoding.
bool hasForeignHeading(const QString& text);

} // namespace relaylab::detail
