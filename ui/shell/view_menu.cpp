#include "ui/common/page_names.h"
#include "ui/explore/map/map_view.h"
#include "ui/shell/menus.h"

namespace relaylab::ui {
namespace {

template <class Page>
void addPages(MainWindow& window, Page View::*member, const QStringList& names, Stage stage) {
    Actions& actions = window.registry();
    ViewState* view = &window.workspace().view;
    for (int index = 0; index < names.size(); ++index) {
        const auto page = static_cast<Page>(index);
        actions.add(actions.keysOnly(), "page", Menus::tr("Show the tab \"%1\"").arg(names[index]),
                    {keysOfPage<Page>(index)}, [=] {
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
    Actions& actions = window.registry();
    QMenu& keysOnly = actions.keysOnly();
    ViewState* view = &window.workspace().view;
    Appearance* appearance = &window.appearance();
    for (const auto& [name, text, key, stage] :
         {std::tuple{"showExplore", tr("Explore"), Qt::Key_F6, Stage::Explore},
          {"showInspect", tr("Inspect"), Qt::Key_F7, Stage::Inspect},
          {"showPresent", tr("Present"), Qt::Key_F8, Stage::Present}}) {
        shared.stages.push_back(actions.addCheck(
            keysOnly, name, text, {key}, [view, wanted = stage] { return (*view)->stage == wanted; },
            [view, wanted = stage](bool /*isOn*/) { view->set(&View::stage, wanted); }));
    }
    actions.addCheck(
        menu, "presenter", tr("&Present on the whole screen"), {Qt::Key_F11},
        [&window] { return window.isFullScreen(); }, [&window](bool isOn) { window.setPresenter(isOn); });
    menu.addSeparator();

    actions.add(keysOnly, "zoomIn", tr("Zoom &in"), {Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal},
                [&window] { window.map().zoom(1); });
    actions.add(keysOnly, "zoomOut", tr("Zoom &out"), {Qt::CTRL | Qt::Key_Minus},
                [&window] { window.map().zoom(-1); });
    actions.add(keysOnly, "fit", tr("&Fit the map"), {QKeySequence(Qt::Key_F), Qt::CTRL | Qt::Key_0},
                [&window] { window.map().fit(); });
    const auto addLayer = [&](const char* name, const QString& text, bool View::*member) {
        actions.addCheck(
            menu, name, text, {}, [=] { return (**view).*member; },
            [=](bool isOn) { view->set(member, isOn); });
    };
    addLayer("showOptimum", tr("Show the optimum"), &View::showsOptimum);
    addLayer("showCloud", tr("Show the population"), &View::showsCloud);
    addLayer("showNames", tr("Show names where they fit"), &View::showsNames);
    menu.addSeparator();
    addPages(window, &View::planPage, planPageNames(), Stage::Explore);
    addPages(window, &View::runPage, runPageNames(), Stage::Inspect);
    actions.add(menu, "resetLayout", tr("&Reset the layout"), {}, [&window] { window.resetLayout(); });
    menu.addSeparator();
    actions.addCheck(
        menu, "motion", tr("Ani&mate the genes"), {Qt::CTRL | Qt::Key_M},
        [appearance] { return appearance->isAnimated(); },
        [appearance](bool isOn) { appearance->setAnimated(isOn); });
    actions.add(keysOnly, "largerTypeAction", tr("Larger type in Present"), {Qt::CTRL | Qt::Key_BracketRight},
                [appearance] { appearance->stepTypeSize(1); });
    actions.add(keysOnly, "smallerTypeAction", tr("Smaller type in Present"),
                {Qt::CTRL | Qt::Key_BracketLeft}, [appearance] { appearance->stepTypeSize(-1); });
    actions.addCheck(
        menu, "dark", tr("&Dark theme"), {Qt::CTRL | Qt::Key_T},
        [appearance] { return appearance->isDark(); },
        [appearance](bool isOn) { appearance->setDark(isOn); });
    // Each language names itself, and the menu has both, so that it can be found from the other.
    QMenu* languages = menu.addMenu(QStringLiteral("&Language · 语言"));
    for (const auto& [code, name] : {std::pair{"", tr("As the system")},
                                     {"en", QStringLiteral("English")},
                                     {"zh_CN", QStringLiteral("简体中文")}}) {
        const QString language = QString::fromLatin1(code);
        actions.addCheck(
            *languages, qPrintable("language:" + language), name, {},
            [=] { return appearance->language() == language; },
            [=](bool /*isOn*/) { appearance->setLanguage(language); });
    }
}

} // namespace relaylab::ui
