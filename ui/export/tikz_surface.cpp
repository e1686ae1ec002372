#include "ui/export/tikz_surface.h"

#include "core/base/numbers.h"
#include "ui/export/tex_text.h"

#include <QRegularExpression>

namespace rectiplan::ui {
namespace {

// In pixels.
constexpr double onAnchor = 0.01;
constexpr double besideAnchor = 48;
constexpr double texPointsInCentimetre = 72.27 / 2.54;

QString decimal(double value, int places) {
    return QString::fromStdString(roundedText(value, places));
}

QPoint anchorCellOf(QPointF p) {
    return (p / besideAnchor).toPoint();
}

} // namespace

TikzSurface::TikzSurface(QSizeF size, QSizeF millimetres)
    : size_(size), centimetresInPixel_(millimetres.width() / 10 / size.width()) {}

QByteArray TikzSurface::finish() const {
    QString tex =
        "% Made with Rectiplan. Move a \\coordinate or change a style, and all that uses it follows.\n"
        "\\RequirePackage{fix-cm}\n\\documentclass[tikz]{standalone}\n";
    if (!foreign_.empty()) {
        tex +=
            "% pdfLaTeX prints these characters as question marks. LuaLaTeX can print them, given a font.\n"
            "\\ifdefined\\DeclareUnicodeCharacter\n";
        for (const char32_t c : foreign_) {
            tex += "  \\DeclareUnicodeCharacter{" + QString::number(c, 16).toUpper().rightJustified(4, '0') +
                   "}{?}\n";
        }
        tex += "\\fi\n";
    }
    for (qsizetype i = 0; i < colours_.size(); ++i) {
        tex += QString("\\definecolor{rp%1}{HTML}{%2}\n").arg(i + 1).arg(colours_[i]);
    }
    tex += "\\tikzset{\n" + styles_ +
           "}\n\\begin{document}\n\\begin{tikzpicture}\n\\useasboundingbox (0,0) rectangle (" +
           inCentimetres({size_.width(), -size_.height()}) + ");\n" + coordinates_ + body_ +
           "\\end{tikzpicture}\n\\end{document}\n";
    return tex.toUtf8();
}

QString TikzSurface::inPoints(double pixels) const {
    return decimal(pixels * centimetresInPixel_ * texPointsInCentimetre, 2) + "pt";
}

QString TikzSurface::inCentimetres(QPointF offset) const {
    return decimal(offset.x() * centimetresInPixel_, 3) + ',' + decimal(-offset.y() * centimetresInPixel_, 3);
}

void TikzSurface::beginGroup(const char* kind, const QString& /*title*/) {
    groups_.append(QString(kind).replace('-', ' '));
}

void TikzSurface::anchor(QPointF at, const QString& name) {
    if (anchorNear(at, onAnchor) != nullptr) {
        return;
    }
    static const QRegularExpression plain(R"(\A[A-Za-z0-9]{1,20}\z)");
    QString unique = plain.match(name).hasMatch() ? name : "n" + QString::number(++unnamedAnchors_);
    while (anchorNames_.contains(unique)) { // A vertex is in both panes.
        unique += '\'';
    }
    coordinates_ += "\\coordinate (" + unique + ") at " + placeOf(at, nullptr) + ";\n";
    anchorNames_.insert(unique);
    anchors_[anchorCellOf(at)].append({at, unique});
}

const TikzSurface::Anchor* TikzSurface::anchorNear(QPointF p, double reach) const {
    const Anchor* nearest = nullptr;
    for (int i = 0; i < 9; ++i) {
        const auto cell = anchors_.constFind(anchorCellOf(p) + QPoint(i % 3 - 1, i / 3 - 1));
        for (qsizetype k = 0; cell != anchors_.constEnd() && k < cell->size(); ++k) {
            if (const double away = QLineF(p, cell->at(k).at).length(); away < reach) {
                reach = away;
                nearest = &cell->at(k);
            }
        }
    }
    return nearest;
}

QString TikzSurface::placeOf(QPointF p, const Anchor* base) const {
    if (const Anchor* exact = anchorNear(p, onAnchor)) {
        return '(' + exact->name + ')';
    }
    return base != nullptr ? "([shift={(" + inCentimetres(p - base->at) + ")}]" + base->name + ')'
                           : '(' + inCentimetres(p - QPointF(0, size_.height())) + ')';
}

QString TikzSurface::pathOf(const QPolygonF& points, const char* joint) const {
    const QRectF box = points.boundingRect();
    const bool isSmall = std::max(box.width(), box.height()) < besideAnchor * 0.6;
    const Anchor* base = isSmall ? anchorNear(box.center(), besideAnchor) : nullptr;
    QStringList places;
    std::ranges::transform(points, std::back_inserter(places), [&](QPointF p) { return placeOf(p, base); });
    return places.join(joint);
}

QString TikzSurface::colourOf(const QColor& colour) {
    const QString digits = colour.name().mid(1).toUpper();
    if (!colours_.contains(digits)) {
        colours_.append(digits);
    }
    return "rp" + QString::number(colours_.indexOf(digits) + 1);
}

QStringList TikzSurface::optionsFor(const QColor& fill, const Stroke& stroke) {
    QStringList options;
    for (const auto& [key, colour] :
         {std::pair(QString("fill"), fill), std::pair(QString("draw"), stroke.colour)}) {
        if (colour.alpha() > 0) {
            options.append(key + '=' + colourOf(colour));
        }
        if (colour.alpha() > 0 && colour.alpha() < 255) {
            options.append(key + " opacity=" + decimal(colour.alphaF(), 2));
        }
    }
    if (stroke.colour.alpha() == 0) {
        return options;
    }
    options.append("line width=" + inPoints(stroke.width));
    if (stroke.cap != Qt::FlatCap) {
        options.append(stroke.cap == Qt::RoundCap ? "line cap=round, line join=round" : "line cap=rect");
    }
    if (stroke.dashed) {
        options.append("dash pattern=on " + inPoints(4 * stroke.width) + " off " +
                       inPoints(2 * stroke.width));
    }
    return options;
}

QString TikzSurface::styleOf(const QStringList& options) {
    const QString look = options.join(", ");
    QStringList& looks = looksOfGroup_[groups_.back()];
    const bool isNew = !looks.contains(look);
    if (isNew) {
        looks.append(look);
    }
    const qsizetype number = looks.indexOf(look) + 1;
    const QString name = "rp " + groups_.back() + (number > 1 ? ' ' + QString::number(number) : QString());
    if (isNew) {
        styles_ += "  " + name + "/.style={" + look + "},\n";
    }
    return '[' + name + "] ";
}

void TikzSurface::write(const QString& command) {
    if (std::exchange(lastGroup_, groups_.back()) != groups_.back()) {
        body_ += '\n';
    }
    body_ += command + ";\n";
}

void TikzSurface::rectangle(const QRectF& rect, const QColor& fill) {
    if (fill.alpha() > 0) {
        write("\\path" + styleOf(optionsFor(fill, {})) +
              pathOf(QPolygonF({rect.bottomLeft(), rect.topRight()}), " rectangle "));
    }
}

void TikzSurface::polygon(const QPolygonF& points, const QColor& fill, const Stroke& stroke) {
    if (fill.alpha() > 0 || stroke.colour.alpha() > 0) {
        write("\\path" + styleOf(optionsFor(fill, stroke)) + pathOf(points, " -- ") + " -- cycle");
    }
}

void TikzSurface::lines(std::span<const QLineF> lines, const Stroke& stroke) {
    const QString style = lines.empty() ? QString() : styleOf(optionsFor(Qt::transparent, stroke));
    for (const QLineF& line : lines) {
        write("\\path" + style + pathOf(QPolygonF({line.p1(), line.p2()}), " -- "));
    }
}

void TikzSurface::curve(const QPolygonF& points, double radius, const Stroke& stroke) {
    // TikZ overshoots where a leg is shorter than its two roundings.
    for (qsizetype i = 1; i < points.size(); ++i) {
        radius = std::min(radius, QLineF(points[i - 1], points[i]).length() / 2);
    }
    write("\\path" + styleOf(optionsFor(Qt::transparent, stroke)) + "[rounded corners=" + inPoints(radius) +
          "] " + pathOf(points, " -- "));
}

void TikzSurface::circle(QPointF centre, double radius, const QColor& fill, const Stroke& stroke) {
    write("\\path" + styleOf(optionsFor(fill, stroke) << "radius=" + inPoints(radius)) +
          pathOf(QPolygonF({centre}), "") + " circle");
}

void TikzSurface::text(QPointF centre, const QString& text, const TextStyle& style) {
    const QString font = "font=\\fontsize{" + inPoints(style.size) + "}{" + inPoints(1.2 * style.size) + '}' +
                         (style.bold ? "\\bfseries\\boldmath" : "") + "\\sffamily";
    QStringList options{"text=" + colourOf(style.colour), font, "inner sep=0pt"};
    if (style.anchor != Qt::AlignHCenter) {
        options.append(style.anchor == Qt::AlignLeft ? "anchor=west" : "anchor=east");
    }
    if (style.upright) {
        options.append("rotate=90");
    }
    write("\\node" + styleOf(options) + "at " +
          placeOf(centre, style.symbol ? anchorNear(centre, besideAnchor) : nullptr) + " {" +
          (style.symbol ? texOfSymbol(text, foreign_) : texOf(text, foreign_)) + '}');
}

} // namespace rectiplan::ui
