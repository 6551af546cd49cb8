#pragma once

#include <QWidget>

class QLineEdit;
class QListWidget;
class QTextBrowser;

namespace relaylab::ui {

/// The glossary and the pages of the manual, which are inside the program.
class HelpWindow : public QWidget {
    Q_OBJECT

public:
    enum class Start { Glossary, Manual };

    /// It deletes itself when closed.
    HelpWindow(QWidget* parent, Start start);

private:
    void keyPressEvent(QKeyEvent* event) override;
    void showPage();
    void search(bool isNext);
    void follow(const QUrl& link);
    [[nodiscard]] QString path() const;

    QLineEdit* search_;
    QListWidget* pages_;
    QTextBrowser* page_;
};

} // namespace relaylab::ui
