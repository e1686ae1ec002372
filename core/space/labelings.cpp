#include "core/space/labelings.h"

#include "core/base/control.h"
#include "core/drawing/angles/labeling_stream.h"
#include "core/space/stages.h"

namespace rectiplan {

Alternatives::Alternatives(std::shared_ptr<const DrawingSpace> space, SolveOptions options)
    : space_(std::move(space)), options_(std::move(options)) {
    if (!space_) {
        return;
    }
    sketch_ = std::make_unique<Resemblance>(space_->resemblance(Choice::Ignore));
    if (auto first = firstLabeling(*space_, *sketch_, options_).found) {
        stream_ =
            std::make_unique<LabelingStream>(space_->embedding(), space_->rules(), space_->outline(),
                                             space_->canonical(std::move(*first)), space_->sparesAlike());
    }
}

Alternatives::~Alternatives() = default;

std::optional<Labeling> Alternatives::next() {
    while (auto labeling = stream_ ? stream_->next() : std::nullopt) {
        if (space_->canonical(*labeling) == *labeling) {
            return labeling;
        }
        stream_->skipOutline();
    }
    return std::nullopt;
}

Floorplan Alternatives::draw(const Labeling& labeling) const {
    return space_->draw(labeling, *sketch_);
}

Drawn Alternatives::onGrid(Labeling labeling) const {
    Floorplan grid = draw(labeling);
    return asDrawn(space_, std::move(labeling), std::move(grid));
}

Solution Alternatives::solution(Labeling labeling) const {
    const Drawn grid = onGrid(std::move(labeling));
    Solution result;
    if (auto drawn = withLengths(grid, options_)) {
        result.state = std::move(*drawn);
    } else {
        giveUpOnSizes(result, grid, false);
    }
    return result;
}

DrawingCount countDrawings(const std::shared_ptr<const DrawingSpace>& space, std::uint64_t limit,
                           const std::optional<Labeling>& sought) {
    DrawingCount result;
    try {
        Alternatives drawings(space, {});
        for (auto labeling = drawings.next(); labeling && result.exact; labeling = drawings.next()) {
            if (labeling == sought) {
                result.position = result.count;
            }
            result.exact = result.count < limit;
            result.count += result.exact ? 1 : 0;
            countStep();
        }
    } catch (const Cancelled&) {
        result.exact = false;
    }
    return result;
}

} // namespace rectiplan
