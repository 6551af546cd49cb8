#include "ui/common/page_names.h"
#include "ui/explore/map/map_view.h"
#include "ui/shell/menus.h"

namespace relaylab::ui {
namespace {

template <class Page>
void addPages(MainWindow& window, QMenu& menu, Page View::*member, const QStringList& names,
              Qt::KeyboardModifier modifier, Stage stage) {
    ViewState* view = &window.workspace().view;
    for (int index = 0; index < names.size(); ++index) {
        const auto page = static_cast<Page>(index);
        window.registry().addCheck(
            menu, "page", names[index], {QKeyCombination(modifier, static_cast<Qt::Key>(Qt::Key_1 + index))},
            [=] { return (**view).*member == page; },
            [=](bool /*isOn*/) {
                view->set(member, page);
                view->set(&View::stage, stage);
                if ((*view)->enlarged != Pane::Pages) {
                    view->set(&View::enlarged, {});
                }
            });
    }
}

} // namespace

void Menus::fillView(MainWindow& window, QMenu& menu, BarActions& shared) {
    ViewState* view = &window.workspace().view;
    Appearance* appearance = &window.appearance();
    for (const auto& [name, text, key, stage] :
         {std::tuple{"showExplore", tr("Explore"), Qt::Key_F6, Stage::Explore},
          {"showInspect", tr("Inspect"), Qt::Key_F7, Stage::Inspect},
          {"showPresent", tr("Present"), Qt::Key_F8, Stage::Present}}) {
        shared.stages.push_back(window.registry().addCheck(
            menu, name, text, {key}, [view, wanted = stage] { return (*view)->stage == wanted; },
            [view, wanted = stage](bool /*isOn*/) { view->set(&View::stage, wanted); }));
    }
    window.registry().addCheck(
        menu, "presenter", tr("&Present on the whole screen"), {Qt::Key_F11},
        [&window] { return window.isFullScreen(); }, [&window](bool isOn) { window.setPresenter(isOn); });
    menu.addSeparator();

    window.registry().add(menu, "zoomIn", tr("Zoom &in"), {Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal},
                          [&window] { window.map().zoom(1); });
    window.registry().add(menu, "zoomOut", tr("Zoom &out"), {Qt::CTRL | Qt::Key_Minus},
                          [&window] { window.map().zoom(-1); });
    window.registry().add(menu, "fit", tr("&Fit the map"), {QKeySequence(Qt::Key_F), Qt::CTRL | Qt::Key_0},
                          [&window] { window.map().fit(); });
    menu.addSeparator();
    const auto addLayer = [&](const char* name, const QString& text, bool View::*member) {
        window.registry().addCheck(
            menu, name, text, {}, [=] { return (**view).*member; },
            [=](bool isOn) { view->set(member, isOn); });
    };
    addLayer("showOptimum", tr("Show the optimum"), &View::showsOptimum);
    addLayer("showCloud", tr("Show the population"), &View::showsCloud);
    addLayer("showNames", tr("Show all names"), &View::showsNames);
    menu.addSeparator();
    QMenu* pages = menu.addMenu(tr("P&anels"));
    addPages(window, *pages, &View::runPage, runPageNames(), Qt::AltModifier, Stage::Inspect);
    pages->addSeparator();
    addPages(window, *pages, &View::planPage, planPageNames(), Qt::ControlModifier, Stage::Explore);
    window.registry().add(menu, "resetLayout", tr("&Reset the layout"), {},
                          [&window] { window.resetLayout(); });
    menu.addSeparator();
    window.registry().addCheck(
        menu, "motion", tr("&Motion of genes"), {Qt::CTRL | Qt::Key_M},
        [appearance] { return appearance->isAnimated(); },
        [appearance](bool isOn) { appearance->setAnimated(isOn); });
    window.registry().add(menu, "largerTypeAction", tr("Larger type in Present"),
                          {Qt::CTRL | Qt::Key_BracketRight}, [appearance] { appearance->stepTypeSize(1); });
    window.registry().add(menu, "smallerTypeAction", tr("Smaller type in Present"),
                          {Qt::CTRL | Qt::Key_BracketLeft}, [appearance] { appearance->stepTypeSize(-1); });
    window.registry().addCheck(
        menu, "dark", tr("&Dark theme"), {Qt::CTRL | Qt::Key_T},
        [appearance] { return appearance->isDark(); },
        [appearance](bool isOn) { appearance->setDark(isOn); });
    // Each language names itself, and the menu has both, so that it can be found from the other.
    QMenu* languages = menu.addMenu(QStringLiteral("&Language · 语言"));
    for (const auto& [code, name] : {std::pair{"", tr("As the system")},
                                     {"en", QStringLiteral("English")},
                                     {"zh_CN", QStringLiteral("简体中文")}}) {
        const QString language = QString::fromLatin1(code);
        window.registry().addCheck(
            *languages, qPrintable("language:" + language), name, {},
            [=] { return appearance->language() == language; },
            [=](bool /*isOn*/) { appearance->setLanguage(language); });
    }
}

} // namespace relaylab::ui
