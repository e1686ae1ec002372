// Finds boxes by place, with Boost.Geometry's R-tree.
#pragma once

#include "core/geometry/point.h"

#include <functional>
#include <memory>
#include <vector>

namespace rectiplan {

class BoxIndex {
public:
    /// Of the box that `boxOf` gives each item. O(n log n).
    BoxIndex(const auto& items, const auto& boxOf) {
        std::vector<Box> boxes;
        boxes.reserve(std::size(items));
        for (const auto& item : items) {
            boxes.push_back(std::invoke(boxOf, item));
        }
        load(boxes);
    }
    explicit BoxIndex(std::span<const Box> boxes) { load(boxes); }

    /// The places in the list of the boxes that touch or overlap `window`, in order. About O(log n) for each.
    std::vector<std::size_t> meeting(const Box& window) const;
    std::vector<std::size_t> holding(Point p) const { return meeting({p, p}); }

private:
    struct Tree;
    void load(std::span<const Box> boxes);

    std::shared_ptr<const Tree> tree_;
};

} // namespace rectiplan
