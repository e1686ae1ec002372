// Ways to cancel library code that has no hook for it. The checkpoints are hidden in the functions and the
// numbers that the library is given.
#pragma once

#include "core/base/control.h"

#include <compare>
#include <limits>

namespace rectiplan {

/// `function`, with a checkpoint before each call. Meant for the comparison of a long sort; cancelling leaves
/// the range unsorted.
template <class Function>
auto interruptible(Function function) {
    return [function](const auto&... arguments) {
        checkpoint();
        return function(arguments...);
    };
}

/// A number that computes as `Plain` does, to the last bit, but whose divisions and orderings are
/// checkpoints. Sums and products are not, so that inner loops keep their speed.
template <class Plain>
class Interruptible {
public:
    Interruptible() = default;
    Interruptible(Plain value) : value_(value) {} // NOLINT(*-explicit-*): libraries mix it with literals.

    Plain value() const { return value_; }

    Interruptible& operator+=(Interruptible other) { return *this = *this + other; }
    Interruptible& operator-=(Interruptible other) { return *this = *this - other; }
    Interruptible& operator/=(Interruptible other) { return *this = *this / other; }

    friend Interruptible operator-(Interruptible a) { return -a.value_; }
    friend Interruptible operator+(Interruptible a, Interruptible b) { return a.value_ + b.value_; }
    friend Interruptible operator-(Interruptible a, Interruptible b) { return a.value_ - b.value_; }
    friend Interruptible operator*(Interruptible a, Interruptible b) { return a.value_ * b.value_; }
    friend Interruptible operator/(Interruptible a, Interruptible b) {
        checkpoint();
        return a.value_ / b.value_;
    }

    friend bool operator==(Interruptible a, Interruptible b) = default;
    friend auto operator<=>(Interruptible a, Interruptible b) {
        checkpoint();
        return a.value_ <=> b.value_;
    }

private:
    Plain value_{};
};

} // namespace rectiplan

template <class Plain>
struct std::numeric_limits<rectiplan::Interruptible<Plain>> : std::numeric_limits<Plain> {};
