// A priority queue for very many entries with small costs: a variant of the bucket queue. Entries are filed
// in bands of cost. Only the cheapest band is sorted, once, so the heap stays small enough for the cache.
#pragma once

#include <algorithm>
#include <array>
#include <queue>
#include <utility>
#include <vector>

namespace rectiplan {

/// Pops the cheapest entry first, and among equal costs the least item, as a heap of the pairs would. Any
/// costs work, but those from 0 to 32 are quickest. O(log n) for each entry, amortised.
template <class Item>
class BandedQueue {
public:
    using Entry = std::pair<double, Item>;

    bool empty() const { return size_ == 0; }

    void push(double cost, Item item) {
        const auto band = static_cast<std::size_t>(std::clamp(cost * bandsPerUnit, 0.0, bandCount - 1.0));
        if (band < opened_) {
            latecomers_.emplace(cost, item);
        } else {
            bands_[band].emplace_back(cost, item);
        }
        ++size_;
    }

    /// The queue must not be empty.
    Entry pop() {
        while (sorted_.empty() && latecomers_.empty()) {
            sorted_ = std::exchange(bands_[opened_++], {});
            std::ranges::stable_sort(sorted_, std::greater());
        }
        --size_;
        const bool late = sorted_.empty() || (!latecomers_.empty() && latecomers_.top() < sorted_.back());
        const Entry cheapest = late ? latecomers_.top() : sorted_.back();
        late ? latecomers_.pop() : sorted_.pop_back();
        return cheapest;
    }

private:
    static constexpr double bandsPerUnit = 2;
    static constexpr std::size_t bandCount = 64;

    std::array<std::vector<Entry>, bandCount> bands_;
    /// The number of bands that have been sorted. What is left of their entries is in `sorted_`, and entries
    /// that were pushed into them later are in `latecomers_`.
    std::size_t opened_ = 0;
    std::vector<Entry> sorted_;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> latecomers_;
    std::size_t size_ = 0;
};

} // namespace rectiplan
