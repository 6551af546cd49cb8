#pragma once

#include "ui/compare/race/race_cursor.h"
#include "ui/compare/race/race_field.h"
#include "ui/compare/race_results/race_results_panel.h"
#include "ui/toolkit/appearance.h"
#include "ui/workspace/workspace.h"

#include <QDialog>

namespace relaylab::ui {

/// The race on the shown parcel, and over many cities. Closing it ends its work and keeps its entrants.
class RaceWindow : public QDialog {
    Q_OBJECT

public:
    /// Shows the race that belongs to `window`, and makes it if there is none yet.
    static void showFor(QWidget& window, Workspace& workspace, const Appearance& appearance);
    ~RaceWindow() override;

    [[nodiscard]] RaceCursor& raceCursor() { return cursor_; }

private:
    RaceWindow(QWidget& parent, Workspace& workspace, const Appearance& appearance);

    void build();
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void stop();
    /// Throws FileError where a script is not ready.
    [[nodiscard]] std::vector<Entrant> entrants() const;

    Workspace& workspace_;
    RaceField field_;
    RaceLaps laps_;
    RaceCursor cursor_;
    ManyCities manyCities_;
    QTabWidget* tabs_ = nullptr;
    std::pair<bool, QString> looks_; ///< the theme and the language that it was built for
};

} // namespace relaylab::ui
