#include "core/solve/rooms_space.h"

#include "core/sizes/sizer.h"

namespace rectiplan {
namespace {

/// Up to this many, rooms without sizes get even proportions.
constexpr std::size_t mostRoomsEvenedOut = 120;

} // namespace

Floorplan RoomsSpace::draw(const Labeling& labeling, const Resemblance& resemblance) const {
    return dual_.draw(labeling, headingsOf(embedding(), labeling, resemblance));
}

std::optional<Floorplan> RoomsSpace::withLengths(Floorplan grid, const SolveOptions& options) const {
    if (grid.plan().hasSizes()) {
        return options.sizes ? withRealSizes(grid, options.control) : std::move(grid);
    }
    if (options.lengths == Lengths::Sketch && grid.embedding().roomCount() <= mostRoomsEvenedOut) {
        if (auto even = withRealSizes(grid, options.control)) {
            even->measure = Measure::Sketch;
            return even;
        }
    }
    return grid;
}

std::shared_ptr<const DrawingSpace> RoomsSpace::sibling(std::uint32_t number, const Control& control) const {
    return std::make_shared<const RoomsSpace>(rooms_, rooms_->dual(number, control));
}

} // namespace rectiplan
