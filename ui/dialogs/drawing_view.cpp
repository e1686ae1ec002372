#include "ui/dialogs/drawing_view.h"

#include "ui/paint/surface.h"

#include <QApplication>
#include <QBuffer>
#include <QMouseEvent>
#include <QPainter>

namespace rectiplan::ui {
namespace {

Box boundsOfDrawing(const DxfDrawing& drawing, const std::function<Point(Point)>& placed) {
    Box bounds;
    for (const DxfPath& path : drawing.paths) {
        for (const Point p : path.points) {
            bounds.add(placed(p));
        }
    }
    return bounds;
}

void paintPath(QPainter& painter, const DxfPath& path, const std::function<QPointF(Point)>& toScreen) {
    QPolygonF points;
    std::ranges::transform(path.points, std::back_inserter(points), toScreen);
    if (path.closed) {
        points.append(QPointF(points.front()));
    }
    painter.drawPolyline(points);
}

} // namespace

DrawingView::DrawingView(const DxfDrawing& drawing, const Theme& theme) : drawing_(drawing), theme_(theme) {
    setMinimumSize(360, 260);
    setCursor(Qt::CrossCursor);
    setAccessibleName(tr("The drawing, with the rooms found"));
}

void DrawingView::display(std::vector<Room> rooms, std::vector<std::size_t> wallLayers,
                          std::vector<Point> closedGaps) {
    rooms_ = std::move(rooms);
    wallLayers_ = std::move(wallLayers);
    closedGaps_ = std::move(closedGaps);
    update();
}

void DrawingView::fit() {
    constexpr double margin = 0.07;
    Box bounds = rooms_.empty() ? boundsOfDrawing(drawing_, std::identity()) : Box();
    for (const Room& room : rooms_) {
        bounds.add(Box::around(room.corners));
    }
    view_ = View::fitting(bounds.grown(margin * bounds.diagonal()), rect());
    update();
}

void DrawingView::paintEvent(QPaintEvent* /*event*/) {
    constexpr int titleSize = 11;
    constexpr double gapRadius = 5;
    QPainter painter(this);
    painter.fillRect(rect(), theme_.paper);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme_.accent, 1.2));
    for (const Room& room : rooms_) {
        painter.setBrush(withAlpha(theme_.roomFill(room.colour), 0.75F));
        painter.drawPolygon(view_.toScreen(room.corners));
    }
    for (const DxfPath& path : drawing_.paths) {
        painter.setPen(QPen(
            std::ranges::binary_search(wallLayers_, path.layer) ? theme_.ink : withAlpha(theme_.faint, 0.4F),
            0));
        paintPath(painter, path, [this](Point p) { return view_.toScreen(p); });
    }
    painter.setFont(labelFont(titleSize, false));
    painter.setPen(theme_.ink);
    for (const Room& room : rooms_) {
        const double width = view_.toScreen(Box::around(room.corners)).width() - 4;
        const QString title = painter.fontMetrics().elidedText(room.title, Qt::ElideRight,
                                                               static_cast<int>(std::min(width, 1e4)));
        if (title.size() > 2 || title == room.title) {
            painter.drawText(QRectF(view_.toScreen(room.middle) - QPointF(width / 2, titleSize),
                                    QSizeF(width, 2 * titleSize)),
                             Qt::AlignCenter, title);
        }
    }
    painter.setPen(QPen(theme_.paper, 1.5));
    painter.setBrush(theme_.accent);
    for (const Point p : closedGaps_) {
        painter.drawEllipse(view_.toScreen(p), gapRadius, gapRadius);
    }
    painter.setPen(theme_.border);
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(rect());
}

void DrawingView::resizeEvent(QResizeEvent* /*event*/) {
    fit();
}

void DrawingView::wheelEvent(QWheelEvent* event) {
    const double factor = std::pow(1.2, event->angleDelta().y() / 120.0);
    view_ = {view_.scale * factor, event->position() + (view_.origin - event->position()) * factor};
    update();
}

void DrawingView::mousePressEvent(QMouseEvent* event) {
    grip_ = event->position();
    isPanning_ = false;
}

void DrawingView::mouseMoveEvent(QMouseEvent* event) {
    isPanning_ =
        isPanning_ || (event->position() - grip_).manhattanLength() >= QApplication::startDragDistance();
    if (isPanning_) {
        view_.origin += event->position() - std::exchange(grip_, event->position());
        update();
    }
}

void DrawingView::mouseReleaseEvent(QMouseEvent* event) {
    if (!isPanning_ && event->button() == Qt::LeftButton) {
        emit clicked(view_.toPlan(event->position()));
    }
}

Backdrop backdropOfDrawing(const DxfDrawing& drawing, const Survey& survey) {
    constexpr double longestSide = 3000;
    const auto placed = [&](Point p) { return survey.squaring.toMetres(p) * survey.metreInPlan(); };
    Box place = boundsOfDrawing(drawing, placed);
    place = place.grown(place.diagonal() / 50);
    const double scale = longestSide / std::max(place.width(), place.height());
    QImage image(QSizeF(place.width() * scale, place.height() * scale).toSize(), QImage::Format_Grayscale8);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(Qt::black, 2));
    const View view = View::fitting(place, image.rect());
    for (const DxfPath& path : drawing.paths) {
        paintPath(painter, path, [&](Point p) { return view.toScreen(placed(p)); });
    }
    painter.end();
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return {std::make_shared<const std::string>(buffer.data().toBase64().toStdString()), place};
}

} // namespace rectiplan::ui
