#pragma once

#include <QCoreApplication>

#include <stdexcept>

namespace relaylab {

/// Input that cannot be used, or a file that cannot be written. The message is translated, and names the
/// place and the cause.
class FileError : public std::runtime_error {
    Q_DECLARE_TR_FUNCTIONS(FileError)

public:
    explicit FileError(const QString& message) : std::runtime_error(message.toStdString()) {}

    [[nodiscard]] QString message() const { return QString::fromUtf8(what()); }
};

} // namespace relaylab
