#pragma once

#include "tests/support/scenarios.h"
#include "ui/explore/map/map_view.h"
#include "ui/shell/main_window.h"
#include "ui/toolkit/chart.h"
#include "ui/toolkit/field.h"
#include "ui/toolkit/table.h"

#include <QDialog>
#include <QTemporaryDir>
#include <QTest>

namespace relaylab::test {

/// Keeps a test's settings and autosaves away from the user's.
class PrivateHome {
public:
    PrivateHome();

    [[nodiscard]] QString filePath(const QString& name) const { return folder_.filePath(name); }

private:
    QTemporaryDir folder_;
};

/// The real window at 1366×768, driven by mouse and key events through its QWindow. Every table's model is
/// watched by QAbstractItemModelTester.
class Driver {
public:
    explicit Driver(const QString& language = QStringLiteral("en"));
    Driver(const Driver&) = delete;
    Driver& operator=(const Driver&) = delete;
    ~Driver();

    /// Opens it with a quick GA, shown at once.
    void load(Scenario scenario);
    void loadExample(const QString& name = QStringLiteral("london"));
    /// Waits until planning and every panel are at rest.
    void settle();
    void activate();

    template <class Widget = QWidget>
    [[nodiscard]] Widget* find(const QString& name, const QWidget* parent = nullptr) const {
        const auto found = (parent != nullptr ? parent : &window)->findChildren<Widget*>(name);
        const auto visible =
            std::ranges::find_if(found, [](const Widget* widget) { return widget->isVisible(); });
        if (found.isEmpty()) {
            qFatal("There is no widget called %s.", qPrintable(name));
        }
        return visible != found.end() ? *visible : found.front();
    }
    [[nodiscard]] QAction* action(const QString& name) const;
    [[nodiscard]] QString text(const QString& label) const;
    [[nodiscard]] QString cell(const QString& table, int row, int column) const;
    [[nodiscard]] int rowCount(const QString& table) const;
    [[nodiscard]] const Scenario& scenario() const { return workspace.scenario(); }
    [[nodiscard]] int undoSteps() const { return workspace.document.undoStack().index(); }
    [[nodiscard]] ui::MapView& map() const { return window.map(); }
    [[nodiscard]] QString mapMessages() const { return map().messages().join(u'\n'); }
    [[nodiscard]] QPoint pixelOf(Position place) const { return map().viewport().toScreen(place).toPoint(); }
    [[nodiscard]] QPoint pixelOf(const std::string& pointId) const;
    [[nodiscard]] QPoint pinOf(bool isDestination) const;

    static void press(QWidget& widget, QPoint at, Qt::KeyboardModifiers modifiers = {},
                      Qt::MouseButton button = Qt::LeftButton);
    static void moveTo(QWidget& widget, QPoint at);
    static void release(QWidget& widget, QPoint at, Qt::MouseButton button = Qt::LeftButton);
    static void click(QWidget& widget, QPoint at, Qt::KeyboardModifiers modifiers = {});
    static void drag(QWidget& widget, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers = {});
    static void wheel(QWidget& widget, QPoint at, int notches);
    /// Types over what the field holds, and presses Enter if `confirm`.
    static void type(QWidget& field, const QString& text, bool confirm = true);
    /// By keyboard, from the choice's first entry.
    static void choose(QWidget& choice, int index);
    void click(const QString& name) const;
    void clickCell(const QString& table, int row, int column, int x = 30) const;
    void drop(const QString& path) const;
    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) const;

    /// Runs `trigger`, and hands each modal dialog that it opens to the next of `answers`.
    void answering(const std::vector<std::function<void(QDialog&)>>& answers,
                   const std::function<void()>& trigger);
    /// Answers that pick a file, press a message box's button, or read one and close it.
    static std::function<void(QDialog&)> pickFile(const QString& path);
    static std::function<void(QDialog&)> pressButton(int standardButton);
    static std::function<void(QDialog&)> pressButton(const QString& text);
    static std::function<void(QDialog&)> readMessage(QString& text);
    /// Chooses the first export with this name in File > Export, and hands the dialogs that follow to
    /// `answers`.
    void exportAs(const QString& name, std::vector<std::function<void(QDialog&)>> answers);

    PrivateHome home;
    ui::Appearance appearance;
    ui::MainWindow window{appearance};
    ui::Workspace& workspace = window.workspace();
};

} // namespace relaylab::test
