#pragma once

#include <QDir>
#include <QLockFile>

#include <memory>

namespace relaylab::ui {

/// A folder of copies of unsaved work. Each window has its own copy under its own lock, so a copy whose lock
/// is free belongs to a window that was killed. A stem is a copy's path without its ending.
class SpareCopies {
public:
    constexpr SpareCopies(const char* name, const char* ending) : name_(name), ending_(ending) {}

    [[nodiscard]] QDir folder() const;
    [[nodiscard]] QString newStem() const;
    [[nodiscard]] QString pathOf(const QString& stem) const { return stem + ending_; }
    /// Removes the copy and its notes, but not its lock.
    void remove(const QString& stem) const;
    /// The stems of all copies, the newest first.
    [[nodiscard]] QStringList stems() const;
    /// Returns null while a running window holds the lock.
    static std::unique_ptr<QLockFile> tryLock(const QString& stem);

private:
    const char* name_;
    const char* ending_;
};

inline constexpr SpareCopies scenarioCopies("autosave", ".json");
inline constexpr SpareCopies lessonCopies("drafts", ".json");
inline constexpr SpareCopies scriptCopies("scripts", ".py");

} // namespace relaylab::ui
