// Lists made from ranges, in one expression. Each function is O(n), unless it sorts.
#pragma once

#include <algorithm>
#include <functional>
#include <vector>

namespace rectiplan {

template <class Range>
auto listOf(const Range& items) {
    return std::vector(items.begin(), items.end());
}

/// The items that pass the test, in their order.
template <class Range, class Test>
auto filtered(const Range& items, const Test& test) {
    std::vector<std::ranges::range_value_t<Range>> passed;
    std::ranges::copy_if(items, std::back_inserter(passed), test);
    return passed;
}

/// What `function`, which may be a member, gives for each item.
template <class Range, class Function>
auto transformed(const Range& items, const Function& function) {
    std::vector<std::remove_cvref_t<decltype(std::invoke(function, *items.begin()))>> results;
    results.reserve(items.size());
    std::ranges::transform(items, std::back_inserter(results), function);
    return results;
}

/// Sorts the items, and drops the repeats.
template <class T, class Less = std::ranges::less>
void sortUnique(std::vector<T>& items, const Less& less = {}) {
    std::ranges::sort(items, less);
    items.erase(std::unique(items.begin(), items.end()), items.end());
}

/// Of an even number of values, the upper of the middle two. There must be a value.
inline double medianOf(std::vector<double> values) {
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    return *middle;
}

} // namespace rectiplan
