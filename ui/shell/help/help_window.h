#pragma once

#include "ui/toolkit/controls.h"

#include <QLineEdit>
#include <QListWidget>
#include <QTextBrowser>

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

    QLineEdit* search_ = makeInput<QLineEdit>("helpSearch", tr("Search"));
    QListWidget* pages_ = withName("helpPages", new QListWidget);
    QTextBrowser* page_ = withName("helpPage", new QTextBrowser);
};

} // namespace relaylab::ui
