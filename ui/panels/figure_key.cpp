#include "ui/panels/figure_key.h"

#include "ui/paint/figure_painter.h"
#include "ui/paint/painter_surface.h"

#include <QPainter>

namespace rectiplan::ui {
namespace {

// In pixels.
constexpr int keyRowHeight = 24;
constexpr double sampleWidth = 28;
constexpr double sampleEdge = 85;

} // namespace

FigureKey::FigureKey(Workspace& workspace) : workspace_(workspace) {
    setAccessibleName(tr("Key"));
    hide();
    connect(&workspace.teacher, &Teacher::changed, this, [this] {
        const auto& figure = workspace_.teacher.illustration().ofSketch;
        entries_ = figure ? figure->key : std::vector<Figure::KeyEntry>();
        setFixedHeight(static_cast<int>(entries_.size() + 1) * keyRowHeight + 10);
        setVisible(!entries_.empty());
        update();
    });
}

void FigureKey::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    PainterSurface surface(painter);
    const Theme& theme = workspace_.theme();
    Figure samples{.unit = sampleEdge};
    Point at{sampleWidth / 2, -keyRowHeight / 2.0 - 10};
    surface.text(View().toScreen(Point{0, at.y}), tr("Key"), {theme.faint, 12, true, false, Qt::AlignLeft});
    for (const Figure::KeyEntry& entry : entries_) {
        at.y -= keyRowHeight;
        if (const auto* line = std::get_if<Figure::LineRole>(&entry.sample)) {
            samples.lines.push_back({*line, {{2, at.y}, {sampleWidth - 2, at.y}}});
        } else {
            samples.nodes.push_back(std::get<Figure::Node>(entry.sample));
            samples.nodes.back().at = at;
        }
        surface.text(View().toScreen(Point{sampleWidth + 8, at.y}), QString::fromStdString(entry.meaning),
                     {theme.ink, 12, false, false, Qt::AlignLeft});
    }
    paintFigure({surface, View(), rect(), {&theme}}, samples);
}

} // namespace rectiplan::ui
