#include "core/sizing/sizing.h"

#include "core/drawing/layout/separation.h"

namespace rectiplan {
namespace {

/// In typical sides. The arms of a drawn room are kept from closing once they are this thin, not only when
/// they touch.
constexpr double watchedGap = 0.2;

} // namespace

Sizing::Sizing(const Floorplan& start)
    : start_(start), wishes_(wishesFor(start)),
      model_(std::make_shared<const SizeModel>(start, wishes_.typicalSide)),
      values_(model_->valuesOf(start.positions)) {
    double wanted = 0;
    for (const RoomWish& wish : wishes_.rooms) {
        wanted += wish.area;
    }
    const double factor =
        wishes_.typicalSide * std::sqrt((wanted - 1) / -start.areaOf(start.embedding().outer()));
    for (double& value : values_) {
        value *= factor;
    }
    if (isMeantAsDrawn(start)) {
        wishes_.drawn = values_;
    }
}

void Sizing::allowForWalls() {
    if (const auto underWalls = model_->areasUnderWalls(values_); !underWalls.empty()) {
        SizeWishes wishes = wishesFor(start_, underWalls);
        wishes.drawn = std::move(wishes_.drawn);
        wishes_ = std::move(wishes);
    }
}

bool Sizing::isKnown(const Clash& clash) const {
    const auto isIn = [&](const FaceSide& side) {
        return (side.from == clash.first.from && side.to == clash.first.to) ||
               (side.from == clash.second.from && side.to == clash.second.to);
    };
    return std::ranges::any_of(clashes_,
                               [&](const Clash& known) { return isIn(known.first) && isIn(known.second); });
}

bool Sizing::noteClashes(std::span<const double> next) {
    const double near = std::max(0.5 * clearance(), !wishes_.drawn ? 0 : watchedGap);
    const std::size_t known = clashes_.size();
    Positions positions;
    for (const FaceIndex f : start_.embedding().faces()) {
        if (model_->sides(f).size() == 4) {
            continue;
        }
        if (positions.empty()) {
            positions = model_->positionsOf(next);
        }
        // A known pair may still touch within the solver's tolerance. Noting it again would make the caller
        // loop for ever.
        std::ranges::copy_if(touchingSides(model_->sides(f), positions, near * wishes_.typicalSide),
                             std::back_inserter(clashes_),
                             [&](const Clash& clash) { return !isKnown(clash); });
    }
    return clashes_.size() > known;
}

std::vector<lp::Row> Sizing::rowsAgainstClashes() const {
    const double least = clearance();
    return transformed(clashes_, [&](const Clash& clash) {
        return keepingApart(*model_, wishes_, clash.first, clash.second, values_, least);
    });
}

double Sizing::largestChange(std::span<const double> next) const {
    double largest = 0;
    for (const FaceIndex f : start_.embedding().faces()) {
        for (const FaceSide& side : model_->sides(f)) {
            const lp::Sum length = model_->lengthOf(side);
            const double extent = lp::valueOf(model_->extent(f, axisOf(side.heading)), values_);
            largest = std::max(largest,
                               std::abs((lp::valueOf(length, next) - lp::valueOf(length, values_)) / extent));
        }
    }
    return largest;
}

} // namespace rectiplan
