#pragma once

#include "core/io/language.h"

#include <QObject>

namespace relaylab::ui {

/// Theme, type size and language, which all windows share. Windows rebuild their panels when it changes.
class Appearance : public QObject {
    Q_OBJECT

public:
    /// Starts from the saved choices. `language`, if given, overrides the saved one without replacing it.
    explicit Appearance(const QString& language = {});

    [[nodiscard]] bool isDark() const { return dark_; }
    [[nodiscard]] bool isPresenting() const { return presenting_; }
    /// "en", "zh_CN", or empty to follow the system.
    [[nodiscard]] const QString& language() const { return language_; }

    void setDark(bool dark);
    void setPresenting(bool presenting);
    void setLanguage(const QString& language);

signals:
    void changed();

private:
    void apply();

    bool dark_;
    bool presenting_ = false;
    QString language_;
    Language translators_;
};

} // namespace relaylab::ui
