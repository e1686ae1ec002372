// Typed indices, and arrays that only their own index can address. Access is O(1).
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <limits>
#include <span>
#include <utility>
#include <vector>

namespace rectiplan {

/// A position in a dense array. A default-constructed index refers to nothing.
template <class Tag>
class Index {
public:
    constexpr Index() = default;
    constexpr explicit Index(std::size_t value) : value_(static_cast<std::uint32_t>(value)) {}

    constexpr std::size_t value() const { return value_; }
    constexpr bool valid() const { return value_ != nothing; }
    constexpr Index next() const { return Index(value() + 1); }
    constexpr Index previous() const { return Index(value() - 1); }
    constexpr auto operator<=>(const Index&) const = default;

private:
    static constexpr std::uint32_t nothing = std::numeric_limits<std::uint32_t>::max();
    std::uint32_t value_ = nothing;
};

/// The indices from `first` up to, but without, `last`.
template <class I>
class IndexRange {
public:
    struct Iterator {
        using iterator_category = std::input_iterator_tag;
        using value_type = I;
        using difference_type = std::ptrdiff_t;
        using pointer = const I*;
        using reference = I;

        I at;
        I operator*() const { return at; }
        Iterator& operator++() {
            at = at.next();
            return *this;
        }
        Iterator operator++(int) { return {std::exchange(at, at.next())}; }
        bool operator==(const Iterator&) const = default;
    };

    IndexRange(I first, I last) : first_(first), last_(last) {}
    explicit IndexRange(std::size_t count) : first_(0), last_(count) {}

    Iterator begin() const { return {first_}; }
    Iterator end() const { return {last_}; }
    I front() const { return first_; }
    I back() const { return last_.previous(); }
    std::size_t size() const { return last_.value() - first_.value(); }
    bool empty() const { return first_ == last_; }

private:
    I first_;
    I last_;
};

template <class I, class T>
class IndexedVector {
public:
    using value_type = T;

    IndexedVector() = default;
    explicit IndexedVector(std::size_t count, const T& value = T()) : items_(count, value) {}
    explicit IndexedVector(std::vector<T> items) : items_(std::move(items)) {}

    decltype(auto) operator[](I index) { return items_[index.value()]; }
    decltype(auto) operator[](I index) const { return items_[index.value()]; }

    /// Appends `item` and returns its index.
    I add(T item) {
        items_.push_back(std::move(item));
        return I(items_.size() - 1);
    }
    void reserve(std::size_t count) { items_.reserve(count); }
    void resize(std::size_t count, const T& value = T()) { items_.resize(count, value); }

    /// Puts `items` in place of the `count` from `start` on. O(n).
    void replace(std::ptrdiff_t start, std::ptrdiff_t count, const std::vector<T>& items) {
        items_.insert(items_.erase(items_.begin() + start, items_.begin() + start + count), items.begin(),
                      items.end());
    }

    /// The items that stay keep their order, but not their indices. O(n).
    template <class Test>
    void eraseIf(const Test& test) {
        std::erase_if(items_, test);
    }

    std::size_t size() const { return items_.size(); }
    bool empty() const { return items_.empty(); }
    bool contains(I index) const { return index.value() < items_.size(); }
    IndexRange<I> indices() const { return IndexRange<I>(items_.size()); }

    auto begin() { return items_.begin(); }
    auto end() { return items_.end(); }
    auto begin() const { return items_.begin(); }
    auto end() const { return items_.end(); }
    bool operator==(const IndexedVector&) const = default;

private:
    std::vector<T> items_;
};

} // namespace rectiplan

/// Lets range algorithms return an iterator of a temporary IndexRange, since iterators hold only an index.
template <class I>
inline constexpr bool std::ranges::enable_borrowed_range<rectiplan::IndexRange<I>> = true;
