#pragma once

#include "ui/common/backdrop.h"
#include "ui/explore/map/map_cursor.h"
#include "ui/explore/map/map_tools.h"
#include "ui/toolkit/drawing.h"

#include <QCheckBox>

namespace relaylab::ui {

/// The map. It paints everything itself, so markers keep their size and the same code makes an export.
class MapView : public Drawing {
    Q_OBJECT

public:
    explicit MapView(Workspace& workspace);
    ~MapView() override;

    [[nodiscard]] const Viewport& viewport() const { return viewport_; }
    /// Where the latest picture has its labels, and its legend and messages.
    [[nodiscard]] const std::vector<QRectF>& labelBoxes() const { return labelBoxes_; }
    [[nodiscard]] const std::vector<QRectF>& cardBoxes() const { return cardBoxes_; }
    /// The messages on the map: what changed, what to do next, and the latest notice.
    [[nodiscard]] QStringList messages() const;

    void fit();
    /// Moves the map until the first of these is on show.
    void reveal(const Picked& picked);
    /// Puts the keyboard's ring on a point, and takes the focus.
    void placeCursor(const std::string& pointId);
    /// Inwards where `steps` is positive.
    void zoom(int steps);

    [[nodiscard]] bool hasOwnMenu() const override { return true; }
    /// Like paintOn, with the canvas changed first.
    void paintFrame(QPaintDevice& device, QSize size, const std::function<void(MapCanvas&)>& adjust) const;

signals:
    /// What lies under the pointer has been selected by then.
    void menuRequested(QPoint globalPosition, relaylab::Position place);

protected:
    /// Only for an export. `paintEvent` is quicker, because it keeps the backdrop.
    void paint(QPainter& painter, QSizeF size) const override;
    [[nodiscard]] QString toolTipAt(QPointF pixel) const override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void redraw();
    /// Shows the switch while the zone that is being drawn could be a surprise.
    void offerSurprise();
    /// False if the key is not the cursor's.
    bool steerCursor(const QKeyEvent& event, std::optional<QPointF> direction);
    void followPointer();
    /// Opens a menu of the points under the pointer. False unless there are several for the tool to choose
    /// from.
    bool askWhichPoint();
    /// False if there was nothing to cancel.
    bool cancel();
    [[nodiscard]] Pointer pointer() const {
        return {pointerPixel_, viewport_.toMap(pointerPixel_), modifiers_};
    }
    void paintLayers(QPainter& painter);
    void paintExport(QPainter& painter, QSizeF size, const std::function<void(MapCanvas&)>& adjust) const;

    Workspace& workspace_;
    Viewport viewport_;
    Viewport fitted_; ///< as long as the viewport equals this, a resize fits the map again
    MapTools tools_{workspace_, viewport_};
    MapCursor cursor_;
    bool showsFocus_ = false; ///< true once the keyboard is in use on the map
    Tool tool_;
    std::unique_ptr<Drag> drag_;
    Qt::MouseButton dragButton_ = Qt::NoButton;
    bool hasMoved_ = false;
    bool isMovePending_ = false;
    QPointF pressedPixel_;
    QPointF pointerPixel_;
    Qt::KeyboardModifiers modifiers_;

    Backdrop backdrop_;
    QPixmap frame_; ///< the latest picture of a drag
    Viewport frameViewport_;
    std::vector<QRectF> labelBoxes_;
    std::vector<QRectF> cardBoxes_;
    QWidget* zoomButtons_;
    QCheckBox* surpriseSwitch_;
    QString notice_;
    QTimer noticeTimer_;
};

} // namespace relaylab::ui
