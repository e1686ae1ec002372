#include "ui/canvas/footprint_handles.h"

#include "core/base/numbers.h"
#include "core/drawing/layout/annotations.h"
#include "core/edit/footprints.h"
#include "ui/document/edits.h"
#include "ui/paint/chip.h"

#include <QMenu>

#include <numeric>
#include <ranges>

namespace rectiplan::ui {
namespace {

// In pixels.
constexpr int labelSize = 11;
constexpr double labelGap = 9;
constexpr double sideReach = 7;
constexpr int hatchSpacing = 7;
constexpr double longestHatching = 20'000;

} // namespace

const Footprint* FootprintHandles::footprint() const {
    const auto& footprint = document_.shown()->base().settings.site.footprint;
    return footprint ? &*footprint : nullptr;
}

QString FootprintHandles::labelOf(std::size_t side) const {
    return QString::fromStdString(
        SizeText(document_.base().unit(), Box::around(footprint()->corners).diagonal())
            .length(lengthOf(side)));
}

QRectF FootprintHandles::labelRect(const View& view, std::size_t side) const {
    const Point along = sideOf(footprint()->corners, side);
    const QRectF rect =
        chipRect(view.toScreen(footprint()->corners[side] + along * 0.5), labelOf(side), labelSize);
    const Point outward = leftNormal(unit(along)) * -1;
    return rect.translated(outward.x * (rect.width() / 2 + 2 * labelGap),
                           -outward.y * (rect.height() / 2 + 2 * labelGap));
}

std::vector<std::size_t> FootprintHandles::labelledSides(const View& view) const {
    std::vector<std::size_t> sides(footprint() != nullptr ? footprint()->corners.size() : 0);
    std::iota(sides.begin(), sides.end(), 0);
    std::ranges::stable_sort(sides, std::greater(),
                             [&](std::size_t side) { return std::pair(side == pointedAt_, lengthOf(side)); });
    const Cells floor = sides.empty() ? Cells() : cellsOf(withoutStraights(footprint()->corners));
    std::vector<QRectF> taken;
    std::erase_if(sides, [&](std::size_t side) {
        const QRectF rect = labelRect(view, side);
        const bool isCovering =
            std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(rect); }) ||
            (side != pointedAt_ && std::ranges::any_of(floor, [&](const Box& cell) {
                 return view.toScreen(cell).intersects(rect);
             }));
        if (!isCovering) {
            taken.push_back(rect.adjusted(-2, -2, 2, 2));
        }
        return isCovering;
    });
    return sides;
}

std::optional<std::size_t> FootprintHandles::labelAt(const View& view, QPointF screen) const {
    for (const std::size_t side : labelledSides(view)) {
        if (labelRect(view, side).contains(screen)) {
            return side;
        }
    }
    return std::nullopt;
}

std::optional<std::size_t> FootprintHandles::sideAt(const View& view, QPointF screen) const {
    std::optional<std::size_t> nearest;
    double least = sideReach / view.scale;
    for (std::size_t side = 0; footprint() != nullptr && side < footprint()->corners.size(); ++side) {
        const Point from = footprint()->corners[side];
        if (const double away =
                distanceToSegment(view.toPlan(screen), from, from + sideOf(footprint()->corners, side));
            away < least) {
            least = away;
            nearest = side;
        }
    }
    return nearest;
}

void FootprintHandles::paint(const Stage& stage, double clearance) const {
    if (footprint() == nullptr) {
        return;
    }
    const Theme& theme = stage.theme();
    if (clearance == 0) {
        stage.surface.polygon(stage.view.toScreen(footprint()->corners), Qt::transparent,
                              {theme.accent, 2.5});
    }
    paintRoles(stage, clearance);
    for (const std::size_t side : labelledSides(stage.view)) {
        paintChip(stage, labelRect(stage.view, side).center(), labelOf(side),
                  blend(theme.paper, theme.accent, 0.14F), theme.accent, labelSize);
    }
}

/// A blind side is hatched outside, as a party wall is, and a dashed line runs where the way in may be.
void FootprintHandles::paintRoles(const Stage& stage, double clearance) const {
    const auto onScreen = [&](int side) {
        const Point from = footprint()->corners[static_cast<std::size_t>(side)];
        const Point ahead = sideOf(footprint()->corners, static_cast<std::size_t>(side));
        const Point start = from - leftNormal(unit(ahead)) * (clearance / stage.view.scale);
        return QLineF(stage.view.toScreen(start), stage.view.toScreen(start + ahead));
    };
    const auto stepsOf = [](const QLineF& line) {
        const QPointF ahead = (line.p2() - line.p1()) / line.length();
        return std::pair(ahead, QPointF(-ahead.y(), ahead.x()));
    };
    std::vector<QLineF> hatching;
    for (const int side : footprint()->blind) {
        const QLineF line = onScreen(side);
        const auto [ahead, outward] = stepsOf(line);
        for (int at = 0; at + labelGap < std::min(line.length(), longestHatching); at += hatchSpacing) {
            hatching.emplace_back(line.p1() + ahead * at + outward,
                                  line.p1() + ahead * (at + labelGap - 2) + outward * (labelGap - 1));
        }
    }
    stage.surface.lines(hatching, {stage.theme().ink, 1.2, Qt::FlatCap});
    for (const int side : footprint()->entrance) {
        const QLineF beside = onScreen(side).translated(stepsOf(onScreen(side)).second * (labelGap + 1));
        stage.surface.lines({&beside, 1}, {stage.theme().accent, 2, Qt::FlatCap, true});
    }
}

void FootprintHandles::addSideCommands(QMenu* menu, std::size_t side) {
    for (const auto& [text, list] :
         {std::pair(QMenu::tr("&Blind Side, Without Windows"), &Footprint::blind),
          std::pair(QMenu::tr("The &Way In May Be on This Side"), &Footprint::entrance)}) {
        const auto number = static_cast<int>(side);
        QAction* action = menu->addAction(text, menu, [this, number, role = list] {
            editSettings(document_, Document::tr("Set Footprint Side"), [&](PlanSettings& settings) {
                if (std::vector<int>& sides = *settings.site.footprint.*role;
                    std::erase(sides, number) == 0) {
                    sides.insert(std::ranges::upper_bound(sides, number), number);
                }
            });
        });
        action->setCheckable(true);
        action->setChecked(std::ranges::count(footprint()->*list, number) > 0);
    }
}

Plan FootprintHandles::withCorners(const std::vector<Point>& corners) const {
    Plan plan = document_.plan();
    plan.base().settings.site.footprint->corners = corners;
    return plan;
}

bool FootprintHandles::holdsItsCourtyards(const std::vector<Point>& corners) const {
    const Footprint changed{.corners = corners, .holes = footprint()->holes};
    return std::ranges::all_of(std::views::iota(std::size_t{0}, changed.holes.size()),
                               [&](std::size_t hole) { return changed.faultOfHole(hole).empty(); });
}

void FootprintHandles::grab(std::size_t side) {
    held_ = side;
    document_.setGestureActive(true);
}

void FootprintHandles::dragTo(Point to) {
    const std::vector<Point>& corners = document_.base().settings.site.footprint->corners;
    const Axis axis = isUpright(*held_) ? Axis::X : Axis::Y;
    const double step = stepFor(Box::around(corners));
    const double from = along(axis, corners[*held_]);
    const auto moved =
        withSideMoved(corners, *held_, tidied(from + std::round((along(axis, to) - from) / step) * step));
    if (moved && *moved != footprint()->corners && holdsItsCourtyards(*moved)) {
        document_.preview(withCorners(*moved));
    }
}

void FootprintHandles::drop() {
    held_.reset();
    document_.setGestureActive(false);
    document_.apply(Document::tr("Move Footprint Side"), document_.shown()->plan());
}

bool FootprintHandles::setLength(std::size_t side, double size) {
    const auto corners = withSideLength(footprint()->corners, side, size);
    if (!corners || !holdsItsCourtyards(*corners)) {
        return false;
    }
    document_.apply(Document::tr("Set Footprint Side"), withCorners(*corners));
    return true;
}

} // namespace rectiplan::ui
