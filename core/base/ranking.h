// The one order in which plans are compared, and a list of the best few.
#pragma once

#include <algorithm>
#include <compare>
#include <vector>

namespace rectiplan {

/// Lower is better. Each member counts only where those before it are equal.
struct Rank {
    double broken = 0;         ///< The weight of the hard rules that do not hold.
    std::size_t bentRooms = 0; ///< The rooms that should be rectangles and are not.
    double cost = 0;
    auto operator<=>(const Rank&) const = default;
};

/// `Item` has a member function `rank`. The best comes first, and of equals the one that was offered first.
template <class Item>
class Ranking {
public:
    explicit Ranking(std::size_t mostKept) : mostKept_(mostKept) {}

    /// Adds the item if it ranks high enough. Of two items that `areAlike`, only the better stays.
    /// O(mostKept).
    template <class Alike>
    void offer(Item item, const Alike& areAlike) {
        const auto isAlike = [&](const Item& other) { return areAlike(item, other); };
        const auto place = std::ranges::upper_bound(items_, item.rank(), {}, &Item::rank) - items_.begin();
        if (std::none_of(items_.begin(), items_.begin() + place, isAlike)) {
            std::erase_if(items_, isAlike);
            items_.insert(items_.begin() + place, std::move(item));
            if (items_.size() > mostKept_) {
                items_.pop_back();
            }
        }
    }
    const std::vector<Item>& items() const { return items_; }

private:
    std::size_t mostKept_;
    std::vector<Item> items_;
};

} // namespace rectiplan
