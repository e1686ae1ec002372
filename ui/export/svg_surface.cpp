#include "ui/export/svg_surface.h"

#include "core/base/numbers.h"

namespace rectiplan::ui {
namespace {

QString number(double value) {
    return QString::fromStdString(roundedText(value, 3));
}

QString pointText(QPointF p) {
    return number(p.x()) + ',' + number(p.y());
}

/// XML has no way to write most control characters.
QString printable(QString text) {
    for (QChar& c : text) {
        c = c.unicode() < ' ' || c.unicode() >= 0xFFFE ? QChar(' ') : c;
    }
    return text;
}

} // namespace

SvgSurface::SvgSurface(QSizeF size, QSizeF millimetres) {
    xml_.setAutoFormatting(true);
    xml_.setAutoFormattingIndent(1);
    xml_.writeStartDocument();
    xml_.writeStartElement("svg");
    xml_.writeDefaultNamespace("http://www.w3.org/2000/svg");
    xml_.writeAttribute("width", number(millimetres.width()) + "mm");
    xml_.writeAttribute("height", number(millimetres.height()) + "mm");
    xml_.writeAttribute("viewBox", "0 0 " + number(size.width()) + ' ' + number(size.height()));
    xml_.writeAttribute("font-family", labelFont(1, false).families().join(", ") + ", sans-serif");
    xml_.writeAttribute("text-anchor", "middle");
}

QByteArray SvgSurface::finish() {
    xml_.writeEndDocument();
    return bytes_;
}

void SvgSurface::beginGroup(const char* kind, const QString& title) {
    xml_.writeStartElement("g");
    xml_.writeAttribute("class", kind);
    const bool isRoom = qstrcmp(kind, "room") == 0;
    roomCount_ += isRoom ? 1 : 0;
    if (isRoom || !title.isEmpty()) {
        xml_.writeTextElement("title",
                              title.isEmpty() ? QString("Room %1").arg(roomCount_) : printable(title));
    }
}

void SvgSurface::writePaint(const QColor& fill, const Stroke& stroke) {
    xml_.writeAttribute("fill", fill.alpha() == 0 ? "none" : fill.name());
    if (fill.alpha() > 0 && fill.alpha() < 255) {
        xml_.writeAttribute("fill-opacity", number(fill.alphaF()));
    }
    if (stroke.colour.alpha() == 0) {
        return;
    }
    xml_.writeAttribute("stroke", stroke.colour.name());
    if (stroke.colour.alpha() < 255) {
        xml_.writeAttribute("stroke-opacity", number(stroke.colour.alphaF()));
    }
    xml_.writeAttribute("stroke-width", number(stroke.width));
    if (stroke.cap != Qt::FlatCap) {
        xml_.writeAttribute("stroke-linecap", stroke.cap == Qt::RoundCap ? "round" : "square");
    }
    if (stroke.dashed) {
        xml_.writeAttribute("stroke-dasharray", number(4 * stroke.width) + ' ' + number(2 * stroke.width));
    }
}

void SvgSurface::rectangle(const QRectF& rect, const QColor& fill) {
    xml_.writeEmptyElement("rect");
    xml_.writeAttribute("x", number(rect.x()));
    xml_.writeAttribute("y", number(rect.y()));
    xml_.writeAttribute("width", number(rect.width()));
    xml_.writeAttribute("height", number(rect.height()));
    writePaint(fill, {});
}

void SvgSurface::polygon(const QPolygonF& points, const QColor& fill, const Stroke& stroke) {
    QStringList list;
    std::ranges::transform(points, std::back_inserter(list), pointText);
    xml_.writeEmptyElement("polygon");
    xml_.writeAttribute("points", list.join(' '));
    writePaint(fill, stroke);
}

void SvgSurface::lines(std::span<const QLineF> lines, const Stroke& stroke) {
    // XML parsers limit the length of an attribute.
    constexpr std::size_t linesInPath = 2000;
    for (; !lines.empty(); lines = lines.subspan(std::min(linesInPath, lines.size()))) {
        QString path;
        for (const QLineF& line : lines.first(std::min(linesInPath, lines.size()))) {
            path += 'M' + pointText(line.p1()) + 'L' + pointText(line.p2());
        }
        xml_.writeEmptyElement("path");
        xml_.writeAttribute("d", path);
        writePaint(Qt::transparent, stroke);
    }
}

void SvgSurface::circle(QPointF centre, double radius, const QColor& fill, const Stroke& stroke) {
    xml_.writeEmptyElement("circle");
    xml_.writeAttribute("cx", number(centre.x()));
    xml_.writeAttribute("cy", number(centre.y()));
    xml_.writeAttribute("r", number(radius));
    writePaint(fill, stroke);
}

void SvgSurface::text(QPointF centre, const QString& text, const TextStyle& style) {
    xml_.writeStartElement("text");
    // An explicit baseline, since programs disagree about dominant-baseline.
    xml_.writeAttribute("x", number(centre.x()));
    xml_.writeAttribute("y", number(centre.y() + baselineDrop * style.size));
    xml_.writeAttribute("font-size", number(style.size));
    if (style.bold) {
        xml_.writeAttribute("font-weight", "600");
    }
    if (style.italic) {
        xml_.writeAttribute("font-style", "italic");
    }
    if (text.isRightToLeft()) {
        xml_.writeAttribute("direction", "rtl");
    }
    if (style.anchor != Qt::AlignHCenter) {
        const bool atStart = (style.anchor == Qt::AlignLeft) != text.isRightToLeft();
        xml_.writeAttribute("text-anchor", atStart ? "start" : "end");
    }
    if (style.upright) {
        xml_.writeAttribute("transform", "rotate(-90," + pointText(centre) + ')');
    }
    writePaint(style.colour, {});
    xml_.writeCharacters(printable(text));
    xml_.writeEndElement();
}

} // namespace rectiplan::ui
