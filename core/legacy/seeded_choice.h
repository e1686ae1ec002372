// The choice of a rooms plan as files of `Edition::First` hold it: the number of a strategy, and the keys of
// the walls that head east and north.
#pragma once

#include <cstdint>
#include <vector>

namespace rectiplan {

/// It is read and written back, but never made. core/legacy/seeded/seeded_solver.h draws it.
struct SeededChoice {
    std::uint32_t variant = 0;
    std::vector<std::uint32_t> east{};
    std::vector<std::uint32_t> north{};

    bool operator==(const SeededChoice&) const = default;
};

} // namespace rectiplan
