#include "core/solve/walls_space.h"

#include "core/layout/compaction.h"
#include "core/layout/sketch_lengths.h"
#include "core/sizes/sizer.h"

namespace rectiplan {

Floorplan WallsSpace::draw(const Labeling& labeling, const Resemblance& resemblance) const {
    Floorplan drawing{graph_, labeling, headingsOf(embedding(), labeling, resemblance), {}};
    drawing.positions = compactPositions(embedding(), labeling, drawing.headings);
    return drawing;
}

std::optional<Floorplan> WallsSpace::withLengths(Floorplan grid, const SolveOptions& options) const {
    if (options.lengths == Lengths::Sketch) {
        grid = withSketchLengths(std::move(grid));
    }
    return options.sizes && grid.plan().hasSizes() ? withRealSizes(grid, options.control) : std::move(grid);
}

} // namespace rectiplan
