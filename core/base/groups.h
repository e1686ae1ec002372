// Values grouped by a dense key, in two flat arrays. Built in O(keys + values); look-up is O(1).
#pragma once

#include "core/base/index.h"

#include <numeric>
#include <span>

namespace rectiplan {

template <class Key, class Value>
class Groups {
public:
    Groups() = default;

    /// `forEach(add)` runs twice, and must call `add(key, value)` with the same pairs both times.
    template <class ForEach>
    Groups(std::size_t keyCount, const ForEach& forEach) : start_(keyCount + 2, 0) {
        forEach([this](Key key, const Value&) { ++start_[key.value() + 2]; });
        std::partial_sum(start_.begin(), start_.end(), start_.begin());
        values_.resize(start_.back());
        forEach([this](Key key, const Value& value) { values_[start_[key.value() + 1]++] = value; });
    }

    /// The values of `key`, in the order in which they were added.
    std::span<const Value> operator[](Key key) const {
        return {values_.data() + start_[key.value()], values_.data() + start_[key.value() + 1]};
    }
    /// The number of keys.
    std::size_t size() const { return start_.size() - 2; }
    /// All of them, key by key.
    std::span<const Value> values() const { return values_; }

private:
    std::vector<std::uint32_t> start_ = {0, 0};
    std::vector<Value> values_;
};

} // namespace rectiplan
