#include "core/rooms/strategy.h"

#include <array>
#include <cmath>

namespace rectiplan {

double Strategy::noise(std::size_t index) const {
    std::uint64_t bits = (std::uint64_t{seed} << 32U) + index;
    for (int round = 0; round < 3; ++round) {
        bits = (bits ^ (bits >> 31U)) * 0x9E3779B97F4A7C15U + 1;
    }
    return std::ldexp(static_cast<double>(bits >> 11U), -53);
}

Strategy nthStrategy(std::uint32_t number) {
    // The model behind ByArea is rough, so a third of the series does without it.
    constexpr std::array<Strategy, 6> cycle{{{CornerRule::ByArea, Frontage::Skyline, true},
                                             {CornerRule::ByArea, Frontage::AllOuter, false},
                                             {CornerRule::ByShare, Frontage::Skyline, true},
                                             {CornerRule::ByArea, Frontage::AllOuter, false},
                                             {CornerRule::ByArea, Frontage::Skyline, true},
                                             {CornerRule::ByShare, Frontage::AllOuter, false}}};
    if (number == 0) {
        return {};
    }
    Strategy strategy = cycle[number % cycle.size()];
    strategy.shaken = true;
    strategy.seed = number;
    return strategy;
}

} // namespace rectiplan
