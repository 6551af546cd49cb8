#pragma once

#include "core/planners/random.h"

#include <QStringList>
#include <QTemporaryDir>

class QFileDialog;

namespace relaylab::test {

/// Copies of one or more files of every kind that the window reads. A monkey gets no others, since it also
/// saves over what it has opened.
class MonkeyFiles {
public:
    MonkeyFiles();

    [[nodiscard]] QString path(const QString& name) const { return folder_.filePath(name); }
    [[nodiscard]] QString anyFile(Random& random) const;
    /// Mostly one that suits the dialog.
    [[nodiscard]] QString choiceFor(const QFileDialog& dialog, Random& random) const;

private:
    QTemporaryDir folder_;
    QStringList files_;
    QStringList folders_;
};

} // namespace relaylab::test
