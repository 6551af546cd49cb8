#pragma once

#include <QString>

namespace relaylab::test {

/// The form in which an output is saved: a long table keeps only its first rows, and the count of the rest.
QString shortened(const QString& output);

/// What `now` has lost or changed of an output that a release gave. Empty where it keeps the promise: it may
/// add fields, columns and flags, reword its sentences, and name another version.
QString breachOf(const QString& saved, const QString& now);

/// The flags that a text from --help lists.
QStringList flagsIn(const QString& help);
/// The subcommands that it lists.
QStringList subcommandsIn(const QString& help);

} // namespace relaylab::test
