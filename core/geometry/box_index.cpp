#include "core/geometry/box_index.h"

#include <boost/geometry/algorithms/disjoint.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <boost/iterator/function_output_iterator.hpp>

namespace rectiplan {
namespace {

using TreeBox =
    boost::geometry::model::box<boost::geometry::model::point<double, 2, boost::geometry::cs::cartesian>>;
using TreeEntry = std::pair<TreeBox, std::size_t>;

TreeBox treeBoxOf(const Box& box) {
    return {{box.low.x, box.low.y}, {box.high.x, box.high.y}};
}

} // namespace

struct BoxIndex::Tree {
    boost::geometry::index::rtree<TreeEntry, boost::geometry::index::linear<8>> entries;
};

void BoxIndex::load(std::span<const Box> boxes) {
    std::vector<TreeEntry> entries;
    for (std::size_t i = 0; i < boxes.size(); ++i) {
        if (boxes[i].contains(boxes[i].centre())) { // The tree takes no empty box, and none without a middle.
            entries.emplace_back(treeBoxOf(boxes[i]), i);
        }
    }
    tree_ = std::make_shared<const Tree>(Tree{{entries.begin(), entries.end()}});
}

std::vector<std::size_t> BoxIndex::meeting(const Box& window) const {
    std::vector<std::size_t> found;
    tree_->entries.query(
        boost::geometry::index::intersects(treeBoxOf(window)),
        boost::make_function_output_iterator([&](const TreeEntry& entry) { found.push_back(entry.second); }));
    std::ranges::sort(found);
    return found;
}

} // namespace rectiplan
