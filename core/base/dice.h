// Random numbers that depend on the seed alone, with any compiler and library.
#pragma once

#include <cstddef>
#include <cstdint>

namespace rectiplan {

class Dice {
public:
    explicit Dice(std::uint64_t seed) : state_(mixed(seed)) {}

    /// In [0, 1).
    double share() { return static_cast<double>(next() >> 11U) * 0x1p-53; }
    double between(double low, double high) { return low + (high - low) * share(); }
    bool chance(double probability) { return share() < probability; }
    /// `count` is from 1 to 2^32.
    std::size_t below(std::size_t count) { return ((next() >> 32U) * count) >> 32U; }
    template <class Items>
    auto pick(const Items& items) {
        return items[below(items.size())];
    }
    /// A random step of either sign. Its bound is `most` halved 0 to 5 times, so small steps are common.
    double nudge(double most) { return between(-most, most) / static_cast<double>(1U << below(6)); }

private:
    /// Steele, Lea and Flood's SplitMix64.
    static std::uint64_t mixed(std::uint64_t bits) {
        bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9U;
        bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBU;
        return bits ^ (bits >> 31U);
    }
    std::uint64_t next() { return mixed(state_ += 0x9E3779B97F4A7C15U); }

    std::uint64_t state_;
};

} // namespace rectiplan
