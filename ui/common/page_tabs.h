#pragma once

#include "ui/common/page_names.h"
#include "ui/toolkit/actions.h"
#include "ui/toolkit/theme.h"

#include <QTabBar>
#include <QTabWidget>

namespace relaylab::ui {

/// Tabs whose current page is a member of the View.
template <class Page>
QTabWidget* makeTabs(const char* name, ViewState& view, Page View::*member, const QStringList& titles,
                     const std::vector<QWidget*>& pages) {
    auto* tabs = new QTabWidget;
    tabs->setObjectName(name);
    tabs->tabBar()->setFocusPolicy(Qt::TabFocus);
    tabs->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    tabs->setMinimumHeight(theme().px(130));
    for (int index = 0; index < titles.size(); ++index) {
        pages[index]->setContentsMargins(0, theme().px(4), 0, 0);
        tabs->addTab(pages[index], titles[index]);
        tabs->setTabToolTip(index, toolTipWithKeys(titles[index], keysOfPage<Page>(index)));
    }
    const auto follow = [tabs, &view, member] { tabs->setCurrentIndex(static_cast<int>((*view).*member)); };
    follow();
    QObject::connect(&view, &ViewState::changed, tabs, follow);
    QObject::connect(tabs, &QTabWidget::currentChanged, tabs,
                     [&view, member](int index) { view.set(member, static_cast<Page>(index)); });
    return tabs;
}

} // namespace relaylab::ui
