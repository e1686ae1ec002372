#include "core/geometry/room_shape.h"

#include <bit>
#include <tuple>
#include <utility>

namespace rectiplan {
namespace {

/// Inserts a coordinate unless it is there. There are few, so a sorted list is quicker than a set.
void addLine(std::vector<double>& lines, double line) {
    const auto after = std::ranges::find_if(lines, [=](double other) { return other >= line; });
    if (after == lines.end() || *after != line) {
        lines.insert(after, line);
    }
}

std::size_t placeOf(const std::vector<double>& lines, double line) {
    return static_cast<std::size_t>(std::ranges::find(lines, line) - lines.begin());
}

bool isAbout(double area, double other) {
    return std::abs(area - other) <= 1e-10 * other;
}

} // namespace

double longestWayFrom(Point start, std::span<const Box> spans) {
    struct Arrival {
        Box span;
        double way = std::numeric_limits<double>::infinity();
        Point at{};
    };
    std::vector<Arrival> ahead;
    std::ranges::transform(spans, std::back_inserter(ahead), [](const Box& span) { return Arrival{span}; });
    const auto wayTo = [](const Box& box, Point from) { return gapOf(overlapOf(box, {from, from})); };
    double longest = 0;
    for (Arrival here{{start, start}, 0, start}; !std::isinf(here.way);) {
        for (const Point corner : cornersOfBox(here.span)) {
            longest = std::max(longest, here.way + wayTo({corner, corner}, here.at));
        }
        for (Arrival& next : ahead) {
            if (const Box both = commonOf(here.span, next.span);
                next.span.meets(here.span) && here.way + wayTo(both, here.at) < next.way) {
                next = {next.span,
                        here.way + wayTo(both, here.at),
                        {std::clamp(here.at.x, both.low.x, both.high.x),
                         std::clamp(here.at.y, both.low.y, both.high.y)}};
            }
        }
        if (ahead.empty()) {
            break;
        }
        here = std::exchange(*std::ranges::min_element(ahead, {}, &Arrival::way), ahead.back());
        ahead.pop_back();
    }
    return longest;
}

void ShapeFinder::find(const Cells& cells, Widths widths, RoomShape& shape) {
    shape.bounds = boundsOf(cells);
    shape.area = areaOf(cells);
    const bool isBox = cells.size() == 1 || isAbout(shape.area, areaOf(shape.bounds));
    xs_.clear();
    for (const Box& cell : isBox ? std::span<const Box>() : cells) {
        addLine(xs_, cell.low.x);
        addLine(xs_, cell.high.x);
    }
    if (isBox || xs_.size() > mostColumns) {
        const auto corners = cornersOfBox(shape.bounds);
        shape.core = shape.bounds;
        shape.spans.assign(1, shape.bounds);
        shape.corners.assign(corners.begin(), corners.end());
        shape.neck = shape.square();
        shape.crampedArea = shape.narrowArea = shape.tailArea = 0;
        shape.roomySpans = 1;
        return;
    }
    rasterise(cells);
    findSpans(shape);
    measure(widths, shape);
    trace(shape);
}

void ShapeFinder::rasterise(const Cells& cells) {
    ys_.clear();
    for (const Box& cell : cells) {
        addLine(ys_, cell.low.y);
        addLine(ys_, cell.high.y);
    }
    rows_.assign(ys_.size() + 1, 0);
    for (const Box& cell : cells) {
        const Row columns = (Row{2} << placeOf(xs_, cell.high.x)) - (Row{2} << placeOf(xs_, cell.low.x));
        for (std::size_t row = placeOf(ys_, cell.low.y); ys_[row] < cell.high.y; ++row) {
            rows_[row + 1] |= columns;
        }
    }
}

void ShapeFinder::addSpan(std::size_t bottom, std::size_t top, Row run, RoomShape& shape) {
    const auto left = static_cast<std::size_t>(std::countr_zero(run));
    const auto right = static_cast<std::size_t>(63 - std::countl_zero(run));
    shape.spans.push_back({{xs_[left - 1], ys_[bottom - 1]}, {xs_[right], ys_[top]}});
    blocks_.push_back({bottom, top, run});
}

void ShapeFinder::findSpans(RoomShape& shape) {
    shape.spans.clear();
    blocks_.clear();
    for (std::size_t bottom = 1; bottom < ys_.size(); ++bottom) {
        Row common = rows_[bottom];
        for (std::size_t top = bottom; (common & ~rows_[bottom - 1]) != 0; common &= rows_[++top]) {
            for (Row rest = common; rest != 0;) {
                const Row run = rest & ~(rest + (rest & -rest));
                rest &= ~run;
                if ((run & ~rows_[bottom - 1]) != 0 && (run & ~rows_[top + 1]) != 0) {
                    addSpan(bottom, top, run, shape);
                }
            }
        }
    }
}

void ShapeFinder::measure(Widths widths, RoomShape& shape) {
    shape.core = std::ranges::max(shape.spans, {}, thicknessOf);
    const double narrowest = std::min(widths.narrowest, shape.square());
    const double roomy = std::min(widths.roomy, shape.square());
    std::tie(shape.crampedArea, shape.narrowArea) = narrowParts(narrowest, shape);
    shape.tailArea = roomy == narrowest ? shape.crampedArea : narrowParts(roomy, shape).first;
    shape.neck = neckOf(shape.spans, narrowest);
    shape.roomySpans = 0;
    for (Box& span : shape.spans) {
        if (thicknessOf(span) >= roomy) {
            std::swap(span, shape.spans[shape.roomySpans++]);
        }
    }
}

std::pair<double, double> ShapeFinder::narrowParts(double narrowest, const RoomShape& shape) {
    if (std::ranges::all_of(shape.spans, [=](const Box& span) { return thicknessOf(span) >= narrowest; })) {
        return {0, 0};
    }
    double cramped = 0;
    double narrow = 0;
    for (std::size_t row = 1; row < ys_.size(); ++row) {
        for (Row rest = rows_[row]; rest != 0; rest &= rest - 1) {
            double widest = 0;
            for (std::size_t i = 0; i < blocks_.size(); ++i) {
                if ((blocks_[i].columns & rest & -rest) != 0 && blocks_[i].bottom <= row &&
                    row <= blocks_[i].top) {
                    widest = std::max(widest, thicknessOf(shape.spans[i]));
                }
            }
            const auto column = static_cast<std::size_t>(std::countr_zero(rest));
            const double area = (xs_[column] - xs_[column - 1]) * (ys_[row] - ys_[row - 1]);
            cramped += area * std::max(narrowest / widest - 1, 0.0);
            narrow += widest < narrowest * (1 - 1e-9) ? area : 0;
        }
    }
    return {cramped, narrow};
}

/// Finds the widest path from the core to each other span, as in Prim's algorithm. The neck is the narrowest
/// of the paths that lead to wide spans.
double ShapeFinder::neckOf(const Cells& spans, double narrowest) {
    constexpr double done = -std::numeric_limits<double>::infinity();
    reach_.assign(spans.size(), std::numeric_limits<double>::lowest());
    auto at = static_cast<std::size_t>(std::ranges::max_element(spans, {}, thicknessOf) - spans.begin());
    double width = thicknessOf(spans[at]);
    double neck = width;
    for (std::size_t left = spans.size(); left > 1; --left) {
        reach_[at] = done;
        for (std::size_t i = 0; i < spans.size(); ++i) {
            const Point overlap = overlapOf(spans[at], spans[i]);
            const double passage = gapOf(overlap) > 0 ? -gapOf(overlap) : std::min(overlap.x, overlap.y);
            reach_[i] = reach_[i] == done ? done : std::max(reach_[i], passage);
        }
        at = static_cast<std::size_t>(std::ranges::max_element(reach_) - reach_.begin());
        width = std::min(width, reach_[at]);
        neck = thicknessOf(spans[at]) >= narrowest * (1 - 1e-9) || width <= 0 ? width : neck;
    }
    return neck;
}

/// Finds the corners, by walking round from the lowest one with the room on the left.
void ShapeFinder::trace(RoomShape& shape) const {
    shape.corners.clear();
    if (shape.neck <= 0) {
        return;
    }
    const auto start = static_cast<std::size_t>(std::countr_zero(rows_[1])) - 1;
    std::size_t x = start;
    std::size_t y = 0;
    unsigned heading = 3;
    do {
        // The four cells round the point, counterclockwise from the one ahead on the left of a walk east.
        const std::array around{isFilled(x + 1, y + 1), isFilled(x, y + 1), isFilled(x, y),
                                isFilled(x + 1, y)};
        const bool left = around[heading];
        const bool right = around[(heading + 3) % 4];
        if (right && !left) { // The room touches itself in a point.
            shape.corners.clear();
            return;
        }
        if (right || !left) {
            heading = (heading + (right ? 3 : 1)) % 4;
            shape.corners.push_back({xs_[x], ys_[y]});
        }
        std::size_t& moving = heading % 2 == 0 ? x : y;
        moving = heading < 2 ? moving + 1 : moving - 1;
    } while (x != start || y != 0);
    if (!isAbout(signedArea(shape.corners), shape.area)) {
        shape.corners.clear();
    }
}

} // namespace rectiplan
