#include "core/brief/sources/rows/bands.h"

#include "core/brief/sources/rows/floor_grid.h"

namespace rectiplan {
namespace {

constexpr std::array everyHeading{Heading::East, Heading::North, Heading::West, Heading::South};
/// In a skeleton's depths: a rectangle gains no merit from being deeper, and two rows fit between corridors
/// that are further apart.
constexpr double deepestRow = 1.45;

class BandMaker {
public:
    BandMaker(const Brief& brief, const Skeleton& skeleton)
        : brief_(brief), skeleton_(skeleton), leastDepth_(skeleton.ground->leastDepth()),
          grid_(brief, skeleton) {}

    Banding make() && {
        giveShallowsToCorridor();
        claimFrontages(leastDepth_);
        claimFrontages(std::min(brief_.leastDoorway, leastDepth_));
        for (const Axis axis : {skeleton_.cornerAxis, otherAxis(skeleton_.cornerAxis)}) {
            for (Block& block : blocks_) {
                if (axisOf(block.side()) == axis) {
                    widen(block);
                }
            }
        }
        giveShallowsToCorridor();
        growIntoNiches();
        grid_.dropFences();
        growIntoNiches();
        claimPockets();
        return collect();
    }

private:
    using Cell = FloorGrid::Cell;

    /// A rectangle of cells. Its front row runs from `first` to `last`.
    struct Block {
        Heading inward;
        Cell first;
        Cell last;
        Cell rows = 0;
        double merit = 0;

        Heading side() const { return forwardAlong(otherAxis(axisOf(inward))); }
    };

    bool isFront(Cell cell, Heading inward) const {
        return grid_[cell] == FloorGrid::unclaimed && grid_[cell - grid_.step(inward)] == FloorGrid::corridor;
    }
    double depthOf(Cell first, Cell last, Heading heading) const {
        return std::abs(grid_.edgeOf(last, heading) - grid_.edgeOf(first, reversed(heading)));
    }

    void giveShallowsToCorridor() {
        std::vector<std::tuple<Cell, Cell, Heading>> rays;
        for (Cell cell = 0; cell < grid_.size(); ++cell) {
            for (const Heading inward :
                 grid_[cell] == FloorGrid::unclaimed ? std::span(everyHeading) : std::span<const Heading>()) {
                if (const Cell end = isFront(cell, inward) ? grid_.endOfRay(cell, inward) : 0;
                    end != 0 && depthOf(cell, end, inward) < leastDepth_) {
                    rays.emplace_back(cell, end, inward);
                }
            }
        }
        for (const auto& [first, last, inward] : rays) {
            grid_.claim(first, last, inward, FloorGrid::corridor);
        }
    }

    /// The best rectangle that still fits on a stretch of frontage, and is at least so long.
    Block bestOn(const Block& stretch, double leastLength) {
        const Cell side = grid_.step(stretch.side());
        rays_.clear();
        for (Cell cell = stretch.first; cell <= stretch.last; cell += side) {
            const Cell end = grid_.endOfRay(cell, stretch.inward);
            rays_.emplace_back(grid_[cell] == FloorGrid::unclaimed ? depthOf(cell, end, stretch.inward) : 0,
                               (end - cell) / grid_.step(stretch.inward) + 1);
        }
        Block best{stretch.inward, stretch.first, stretch.first};
        for (std::size_t from = 0; from < rays_.size(); ++from) {
            const Cell first = stretch.first + static_cast<Cell>(from) * side;
            std::pair<double, Cell> shortest = rays_[from];
            for (std::size_t to = from; to < rays_.size() && rays_[to].first >= leastDepth_; ++to) {
                if (to > from && std::abs(rays_[to].first - rays_[to - 1].first) > skeleton_.partingStep) {
                    break;
                }
                shortest = std::min(shortest, rays_[to]);
                const Cell last = stretch.first + static_cast<Cell>(to) * side;
                const double length = depthOf(first, last, stretch.side());
                if (const double merit = length * std::min(shortest.first, deepestRow * skeleton_.depth);
                    length >= leastLength && merit > best.merit) {
                    best = {stretch.inward, first, last, shortest.second, merit};
                }
            }
        }
        return best;
    }

    std::vector<Block> frontages() const {
        std::vector<Block> stretches;
        for (Cell cell = 0; cell < grid_.size(); ++cell) {
            for (const Heading inward :
                 grid_[cell] == FloorGrid::unclaimed ? std::span(everyHeading) : std::span<const Heading>()) {
                Block stretch{inward, cell, cell, 0, std::numeric_limits<double>::infinity()};
                const auto goesOn = [&](Cell from, Heading way) {
                    return grid_.isOpen(from, way) && isFront(from + grid_.step(way), inward);
                };
                if (isFront(cell, inward) && !goesOn(cell, reversed(stretch.side()))) {
                    while (goesOn(stretch.last, stretch.side())) {
                        stretch.last += grid_.step(stretch.side());
                    }
                    stretches.push_back(stretch);
                }
            }
        }
        return stretches;
    }

    /// Merits only fall as cells are claimed, so a stretch is looked at again only while it leads.
    void claimFrontages(double leastLength) {
        std::vector<Block> stretches = frontages();
        while (!stretches.empty()) {
            const auto leader = std::ranges::max_element(stretches, {}, &Block::merit);
            Block best = bestOn(*leader, leastLength);
            const bool stillLeads = std::exchange(leader->merit, best.merit) == best.merit;
            if (best.merit == 0 || (stillLeads && !claim(best))) {
                stretches.erase(leader);
            }
        }
    }

    /// A block on a short frontage, such as the end of a corridor, takes all that lies beside it. Returns
    /// false if it is too small all the same.
    bool claim(Block block) {
        const Block front = block;
        const auto isShort = [&] { return depthOf(block.first, block.last, block.side()) < leastDepth_; };
        if (isShort()) {
            block = widened(block);
        }
        if (isShort()) {
            return false;
        }
        Band& band = bands_.emplace_back(
            Band{block.inward, grid_.edgeOf(block.first, reversed(block.inward)), spanOf(front)});
        for (const Cell beyond :
             {front.first - grid_.step(block.side()), front.last + grid_.step(block.side())}) {
            const bool isWalled = grid_[beyond] == FloorGrid::blocked &&
                                  grid_[beyond - grid_.step(block.inward)] == FloorGrid::blocked;
            band.steppedEnds += isWalled || grid_[beyond] == FloorGrid::corridor ? 0 : 1;
        }
        paint(blocks_.emplace_back(block));
        return true;
    }

    Interval spanOf(const Block& block) const {
        return {grid_.edgeOf(block.first, reversed(block.side())), grid_.edgeOf(block.last, block.side())};
    }

    /// For a member of `blocks_`.
    void paint(const Block& block) {
        const auto label = static_cast<FloorGrid::Label>(&block - blocks_.data());
        for (Cell row = 0; row < block.rows; ++row) {
            const Cell back = row * grid_.step(block.inward);
            grid_.claim(block.first + back, block.last + back, block.side(), label);
        }
        bands_[static_cast<std::size_t>(label)].whole = spanOf(block);
    }

    /// As long as it can be while it stays a rectangle.
    Block widened(Block block) const {
        for (const auto& [end, way] :
             {std::pair(&block.first, reversed(block.side())), std::pair(&block.last, block.side())}) {
            for (Cell row = 0; grid_.isOpen(*end + row * grid_.step(block.inward), way);) {
                if (++row == block.rows) {
                    *end += grid_.step(way);
                    row = 0;
                }
            }
        }
        return block;
    }
    void widen(Block& block) {
        block = widened(block);
        paint(block);
    }

    /// Bands grow at their backs first, then at their ends, and only then at their fronts.
    void growIntoNiches() {
        for (bool hasGrown = true; std::exchange(hasGrown, false);) {
            for (const int turn : {0, 1, 3, 2}) {
                if (turn == 2 && hasGrown) {
                    break;
                }
                for (Cell cell = 0; cell < grid_.size(); ++cell) {
                    const FloorGrid::Label label = grid_[cell];
                    if (const Heading way = label >= 0
                                                ? turned(bands_[static_cast<std::size_t>(label)].inward, turn)
                                                : Heading::East;
                        label >= 0 && grid_.isOpen(cell, way)) {
                        grid_.claim(cell, grid_.endOfRay(cell, way), way, label);
                        hasGrown = true;
                    }
                }
            }
        }
    }

    /// What no band can reach is a band without a front.
    void claimPockets() {
        for (Cell cell = 0; cell < grid_.size(); ++cell) {
            if (grid_[cell] == FloorGrid::unclaimed) {
                grid_[cell] = static_cast<FloorGrid::Label>(bands_.size());
                bands_.push_back({Heading::North, grid_.edgeOf(cell, Heading::South)});
                growIntoNiches();
            }
        }
    }

    /// Makes two rows, back to back, of a deep band that has a corridor behind it too.
    void halve(std::size_t index) {
        Band& band = bands_[index];
        const Axis across = axisOf(band.inward);
        const double back = along(across, band.sign() > 0 ? band.bounds.high : band.bounds.low);
        Interval behind;
        for (const Box& wall : band.doorWalls) {
            if (extentOf(wall, across) == 0 && along(across, wall.low) == back &&
                wall.diagonal() > behind.length()) {
                behind = rangeOf(wall, band.axis());
            }
        }
        if (std::abs(back - band.front) < deepestRow * skeleton_.depth ||
            behind.length() < band.whole.length() / 2) {
            return;
        }
        Band other = band;
        other.inward = reversed(band.inward);
        other.front = back;
        other.frontage = behind;
        Box half = band.bounds;
        along(across, band.sign() > 0 ? &half.low : &half.high) =
            skeleton_.ground->snapped(across, (back + band.front) / 2, leastDepth_ / 2);
        other.cells.clear();
        addClipped(band.cells, half, other.cells);
        band.cells = without(band.cells, half);
        bands_.push_back(std::move(other));
    }

    Banding collect() {
        Cells corridor;
        grid_.trace(
            [&](FloorGrid::Label label, const Box& box) {
                (label < 0 ? corridor : bands_[static_cast<std::size_t>(label)].cells).push_back(box);
            },
            [&](FloorGrid::Label label, const Box& wall) {
                bands_[static_cast<std::size_t>(label)].doorWalls.push_back(wall);
            });
        for (std::size_t i = 0, count = bands_.size(); i < count; ++i) {
            bands_[i].bounds = boundsOf(bands_[i].cells);
            halve(i);
        }
        std::erase_if(bands_, [](const Band& band) { return band.cells.empty(); });
        for (Band& band : bands_) {
            band.bounds = boundsOf(band.cells);
            band.area = areaOf(band.cells);
            band.perimeter = skeleton_.ground->perimeter().near(band.bounds);
        }
        return {std::move(bands_), std::move(corridor), skeleton_.ways};
    }

    const Brief& brief_;
    const Skeleton& skeleton_;
    double leastDepth_;
    FloorGrid grid_;
    std::vector<Block> blocks_; ///< One for each band with a front.
    std::vector<Band> bands_;
    std::vector<std::pair<double, Cell>> rays_; ///< How deep each goes, in length and in cells.
};

} // namespace

Banding bandsOf(const Brief& brief, const Skeleton& skeleton) {
    return BandMaker(brief, skeleton).make();
}

} // namespace rectiplan
