#pragma once

#include <QDir>
#include <QLockFile>

#include <memory>

namespace relaylab::ui {

/// A folder of copies of unsaved work. Each window has its own copy under its own lock, so a copy whose lock
/// is free belongs to a window that was killed. A stem is a copy's path without its ending.
class SpareCopies {
public:
    constexpr explicit SpareCopies(const char* name) : name_(name) {}

    [[nodiscard]] QDir folder() const;
    [[nodiscard]] QString newStem() const;
    /// The newest first.
    [[nodiscard]] QStringList stems() const;
    /// Null while a living window holds it.
    static std::unique_ptr<QLockFile> tryLock(const QString& stem);

private:
    const char* name_;
};

} // namespace relaylab::ui
