// How the first release saved the choice of a rooms plan.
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
