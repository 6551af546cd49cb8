#pragma once

#include "core/io/language.h"
#include "ui/toolkit/windows.h"

namespace relaylab::ui {

/// Theme, motion, type size and language, which all windows share. Windows rebuild their panels when it
/// changes.
class Appearance : public QObject {
    Q_OBJECT

public:
    /// Starts from the saved choices. `language`, if given, overrides the saved one without replacing it.
    explicit Appearance(const QString& language = {});

    [[nodiscard]] bool isDark() const { return dark_; }
    /// Whether genes move on the breeding table.
    [[nodiscard]] bool isAnimated() const { return isAnimated_; }
    /// The size of the type in Present, as a multiple of the usual size.
    [[nodiscard]] double typeSize() const { return 1 + 0.125 * typeSteps_; }
    /// "en", "zh_CN", or empty to follow the system.
    [[nodiscard]] const QString& language() const { return language_; }

    void setDark(bool dark);
    void setAnimated(bool isAnimated);
    void stepTypeSize(int steps);
    void setLanguage(const QString& language);

signals:
    void changed();

private:
    bool dark_;
    bool isAnimated_;
    int typeSteps_;
    QString language_;
    Language translators_;
    WindowFitter windowFitter_;
};

} // namespace relaylab::ui
