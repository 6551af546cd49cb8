#include "ui/shell/help/help_window.h"

#include "ui/shell/help/glossary.h"
#include "ui/shell/help/manual.h"

#include <QDesktopServices>
#include <QKeyEvent>

namespace relaylab::ui {

HelpWindow::HelpWindow(QWidget* parent, Start start) : QWidget(parent, Qt::Window) {
    setAttribute(Qt::WA_DeleteOnClose);
    setObjectName("help");
    setWindowTitle(tr("Help"));
    resize(1000, 660);
    pages_->setAccessibleName(tr("Pages"));
    page_->setOpenLinks(false);
    pages_->addItem(tr("Glossary"));
    for (const auto& [pagePath, title] : manualPages()) {
        (new QListWidgetItem(title, pages_))->setData(Qt::UserRole, pagePath);
    }
    auto* side = new QWidget;
    side->setFixedWidth(230);
    makeColumn(side, 0, {search_, pages_});
    makeColumn(this, 12)->addLayout(makeRow({side, page_}));
    connect(pages_, &QListWidget::currentRowChanged, this, &HelpWindow::showPage);
    connect(search_, &QLineEdit::textChanged, this, [this] { search(false); });
    connect(search_, &QLineEdit::returnPressed, this, [this] { search(true); });
    connect(page_, &QTextBrowser::anchorClicked, this, &HelpWindow::follow);
    pages_->ensurePolished();
    pages_->setCurrentRow(start == Start::Glossary ? 0 : 2); // past the README, which is about installing
}

QString HelpWindow::path() const {
    return pages_->currentItem()->data(Qt::UserRole).toString();
}

void HelpWindow::showPage() {
    if (path().isEmpty()) {
        page_->setHtml(glossaryHtml(search_->text()));
    } else {
        layOutManualPage(path(), *page_->document());
        page_->moveCursor(QTextCursor::Start);
        page_->find(search_->text());
    }
}

/// Lists only the pages that contain the search text, and selects that text on the open page.
void HelpWindow::search(bool isNext) {
    for (int row = 1; row < pages_->count(); ++row) {
        QListWidgetItem& item = *pages_->item(row);
        item.setHidden(
            !manualText(item.data(Qt::UserRole).toString()).contains(search_->text(), Qt::CaseInsensitive));
    }
    for (int row = 1; row < pages_->count() && pages_->currentItem()->isHidden(); ++row) {
        if (!pages_->item(row)->isHidden()) {
            pages_->setCurrentRow(row);
        }
    }
    if (!isNext || !page_->find(search_->text())) {
        showPage();
    }
}

void HelpWindow::follow(const QUrl& link) {
    if (!link.isRelative()) {
        QDesktopServices::openUrl(link);
        return;
    }
    const QString target = QUrl(u'/' + path()).resolved(link).path().mid(1);
    for (int row = 1; row < pages_->count(); ++row) {
        if (pages_->item(row)->data(Qt::UserRole) == target) {
            search_->clear();
            pages_->setCurrentRow(row);
        }
    }
    if (const QTextBlock heading = headingAt(*page_->document(), link.fragment()); heading.isValid()) {
        page_->moveCursor(QTextCursor::End); // so that the heading lands at the top
        page_->setTextCursor(QTextCursor(heading));
    }
}

void HelpWindow::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        close();
    }
}

} // namespace relaylab::ui
