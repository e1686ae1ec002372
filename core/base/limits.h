// What the readers refuse. Each is well above real use; docs/formats.md lists them.
#pragma once

#include <cstddef>

namespace rectiplan::limits {

constexpr std::size_t fileBytes = std::size_t{256} << 20U;
constexpr std::size_t vertices = 2'000'000;
constexpr std::size_t edges = 6'000'000;
constexpr std::size_t nesting = 100;
/// Of a footprint or a loop.
constexpr std::size_t outlineCorners = 1000;
/// The largest magnitude of a coordinate or a size.
constexpr double number = 1e15;

} // namespace rectiplan::limits
