// Checkpoints for library code that has no hook for one. They ride on what the library is handed.
#pragma once

#include "core/base/control.h"

#include <compare>
#include <limits>

namespace rectiplan {

/// `function`, with a checkpoint before each call. For the order of a sort, which a stop leaves unsorted.
template <class Function>
auto interruptible(Function function) {
    return [function](const auto&... arguments) {
        checkpoint();
        return function(arguments...);
    };
}

/// Computes as `Plain` does, to the last bit. Dividing and ordering are checkpoints. Sums and products are
/// none, so an inner loop that has only those keeps its speed.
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
