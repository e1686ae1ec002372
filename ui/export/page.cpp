#include "ui/export/page.h"

#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "ui/export/svg_surface.h"
#include "ui/paint/painter_surface.h"
#include "ui/sketch/problems.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace rectiplan::ui {
namespace {

constexpr double margin = 28;
/// The default PNG has this many pixels for each of the page's own.
constexpr double pngDensity = 2;
constexpr double longestPaperSide = 5000;

/// The longer side of the drawing: enough for each room to carry a label.
double comfortableSide(std::size_t rooms) {
    return std::clamp(170 * std::sqrt(static_cast<double>(rooms)), 640.0, 2000.0);
}

} // namespace

std::optional<double> parseScale(std::string_view text) {
    const std::size_t colon = text.find(':');
    const double paper = colon == std::string_view::npos ? 1 : parseNumber(text.substr(0, colon)).value_or(0);
    const double world = parseNumber(text.substr(colon + 1)).value_or(0);
    return paper > 0 && world > 0 && std::isnormal(world / paper) ? std::optional(world / paper)
                                                                  : std::nullopt;
}

Page::Page(std::shared_ptr<const Sketch> sketch, std::shared_ptr<const Scene> scene,
           const PageOptions& options, std::vector<Reason> reasons)
    : sketch_(options.content == Content::FloorplanOnly ? nullptr : std::move(sketch)),
      scene_(options.content == Content::SketchOnly ? nullptr : std::move(scene)), options_(options),
      reasons_(std::move(reasons)),
      style_{&Theme::light(), options.labels, options.colour, options.dimensions} {
    if (options.scale && (!scene_ || !scene_->hasDimensions())) {
        throw InputError("A scale needs a floorplan with sizes. Give a room an area or a width first.");
    }
    if (!options.paper) {
        layOut();
    } else if (options.content == Content::FloorplanOnly && scene_) {
        size_ = sheet_.emplace(scene_, *options.paper, options.scale, options.title, style_).size();
    } else {
        throw InputError("A sheet shows a floorplan, and no sketch.");
    }
}

void Page::layOut() {
    QSizeF drawing;
    if (scene_) {
        const double side = comfortableSide(scene_->rooms().size());
        sceneView_ = View::fitting(scene_->bounds(), {0, 0, side, side});
        if (options_.scale) {
            sceneView_.scale =
                1000 * metresIn(scene_->floorplan().plan().unit()) / *options_.scale * pixelsInMillimetre;
        }
        drawing = QSizeF(scene_->bounds().width(), scene_->bounds().height()) * sceneView_.scale;
    }
    if (sketch_) {
        const Box box = sketch_->boundsWithSpace(0.5);
        const double side = scene_ ? std::max(drawing.width(), drawing.height())
                                   : comfortableSide(sketch_->base().vertices.size() / 2);
        const double fit =
            View::fitting(box, {0, 0, side, scene_ ? std::max(drawing.height(), side / 2) : side}).scale;
        const double space = reasons_.empty() ? margin : 2 * margin; // For the ids beside the vertices.
        const QRectF frame(space, space, box.width() * fit, box.height() * fit);
        sketchView_ = View::fitting(box, frame);
        size_ = frame.size() + QSizeF(2 * space, 2 * space);
    }
    if (scene_) {
        const QMarginsF extra = scene_->margins(style_);
        const double left = std::max(size_.width(), 0.0) + margin + extra.left();
        sceneView_.origin = QPointF(left, margin + drawing.height()) +
                            QPointF(-scene_->bounds().low.x, scene_->bounds().low.y) * sceneView_.scale;
        size_ = {left + drawing.width() + margin,
                 std::max(size_.height(), drawing.height() + 2 * margin + extra.bottom())};
    }
    if (options_.scale && std::max(millimetres().width(), millimetres().height()) > longestPaperSide) {
        throw InputError("At this scale the page would be " + roundedText(millimetres().width(), 0) + " by " +
                         roundedText(millimetres().height(), 0) +
                         " mm, and the limit is 5000 mm. Choose a smaller scale.");
    }
}

QSize Page::pixelSize() const {
    const double width = options_.width ? *options_.width : std::round(pngDensity * size_.width());
    return {static_cast<int>(width),
            static_cast<int>(std::clamp(std::round(width * size_.height() / size_.width()), 1.0, 1e9))};
}

QSizeF Page::millimetres() const {
    return size_ * enlargement() / pixelsInMillimetre;
}

void Page::paint(Surface& surface, int number) const {
    const QRectF page({}, size_);
    if (!options_.transparent) {
        surface.rectangle(page, Theme::light().paper);
    }
    if (sketch_) {
        const Stage stage{surface, sketchView_, page, style_};
        surface.beginGroup("sketch", {});
        sketch_->paint(stage, nullptr);
        paintProblems(stage, *sketch_, reasons_);
        paintCitedIds(stage, *sketch_, reasons_);
        sketch_->paintMarks(stage, nullptr);
        surface.endGroup();
    }
    if (sheet_) {
        sheet_->paint(surface, number);
    } else if (scene_) {
        scene_->paint({surface, sceneView_, page, style_});
    }
}

QImage Page::image(QSize size) const {
    if (std::max(size.width(), size.height()) > largestImageSide ||
        1.0 * size.width() * size.height() > mostImagePixels) {
        throw InputError("An image of " + std::to_string(size.width()) + " by " +
                         std::to_string(size.height()) +
                         " pixels is over the limit of 32000 a side and 250 million in all. Choose a smaller "
                         "width, or SVG.");
    }
    QImage image(size, options_.transparent ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32);
    if (image.isNull()) {
        throw std::bad_alloc();
    }
    image.fill(options_.transparent ? QColor(Qt::transparent) : Theme::light().paper);
    {
        QPainter painter(&image);
        painter.scale(size.width() / size_.width(), size.width() / size_.width());
        PainterSurface surface(painter);
        paint(surface);
    }
    const int dotsInMetre =
        static_cast<int>(std::lround(1000 * pixelsInMillimetre * size.width() / size_.width()));
    image.setDotsPerMeterX(dotsInMetre);
    image.setDotsPerMeterY(dotsInMetre);
    return image;
}

QByteArray Page::png() const {
    QBuffer buffer;
    image(pixelSize()).save(&buffer, "PNG");
    return buffer.data();
}

QByteArray Page::svg() const {
    SvgSurface surface(size_, millimetres());
    paint(surface);
    return surface.finish();
}

void Page::print(QPagedPaintDevice& device) const {
    QPainter painter(&device);
    const double factor = enlargement() * device.logicalDpiX() / 96;
    painter.scale(factor, factor);
    PainterSurface surface(painter, false);
    for (int number = 0; number < (sheet_ ? sheet_->pageCount() : 1) && painter.isActive(); ++number) {
        if (number > 0) {
            device.newPage();
        }
        paint(surface, number);
    }
}

QByteArray Page::pdf() const {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    {
        QPdfWriter writer(&buffer);
        writer.setCreator("Rectiplan");
#if QT_VERSION >= QT_VERSION_CHECK(6, 8, 0)
        // Qt's own metadata would hold three dates and a random id.
        writer.setDocumentXmpMetadata(R"(<x:xmpmeta xmlns:x="adobe:ns:meta/"/>)");
#endif
        writer.setPageLayout({QPageSize(millimetres(), QPageSize::Millimeter, {}, QPageSize::ExactMatch),
                              QPageLayout::Portrait,
                              {}});
        print(writer);
    }
    // Qt stamps the time and an id into the file. Spaces of the same length keep its offsets, and the same
    // plan the same bytes.
    QByteArray bytes = buffer.data();
    for (const auto& [entry, end] :
         {std::pair("/CreationDate (", ')'), {"/ModDate (", ')'}, {"\n/ID [", ']'}}) {
        if (const qsizetype start = bytes.indexOf(entry); start >= 0) {
            std::fill(bytes.begin() + bytes.indexOf('/', start),
                      bytes.begin() + bytes.indexOf(end, start) + 1, ' ');
        }
    }
    return bytes;
}

} // namespace rectiplan::ui
