#include "core/drawing/plane/spatial_order.h"

#include "core/base/groups.h"

#include <bit>

namespace rectiplan {
namespace {

using CellIndex = Index<struct CellTag>;

/// Puts a zero before each of the lower 16 bits.
std::uint32_t spreadBits(std::uint32_t bits) {
    bits = (bits | bits << 8U) & 0x00FF00FFU;
    bits = (bits | bits << 4U) & 0x0F0F0F0FU;
    bits = (bits | bits << 2U) & 0x33333333U;
    return (bits | bits << 1U) & 0x55555555U;
}

} // namespace

std::vector<VertexIndex> storageOrder(const IndexedVector<VertexIndex, Point>& positions) {
    if (positions.size() <= mostVerticesInPlanOrder) {
        return {positions.indices().begin(), positions.indices().end()};
    }
    const Box bounds = Box::around({positions.begin(), positions.end()});
    const std::size_t side = std::size_t{1} << ((std::bit_width(positions.size()) - 1) / 2);
    const auto stripOf = [&](double offset, double extent) {
        return spreadBits(
            static_cast<std::uint32_t>(extent > 0 ? offset / extent * static_cast<double>(side - 1) : 0));
    };
    IndexedVector<VertexIndex, CellIndex> cells(positions.size());
    for (const VertexIndex v : positions.indices()) {
        const Point offset = positions[v] - bounds.low;
        cells[v] = CellIndex(stripOf(offset.x, bounds.width()) | stripOf(offset.y, bounds.height()) << 1U);
    }
    const Groups<CellIndex, VertexIndex> byCell(side * side, [&](const auto& add) {
        for (const VertexIndex v : cells.indices()) {
            add(cells[v], v);
        }
    });
    return {byCell.values().begin(), byCell.values().end()};
}

} // namespace rectiplan
