#include "core/model/rooms_plan.h"

#include "core/base/numbers.h"
#include "core/base/words.h"

namespace rectiplan {
namespace {

std::string pointsText(std::span<const Point> points) {
    std::string text;
    for (const Point p : points) {
        text += ' ' + numberText(p.x) + ' ' + numberText(p.y);
    }
    return text;
}

} // namespace

std::string digestOfWishes(const RoomsPlan& plan) {
    if (!plan.hasWishes()) {
        return {};
    }
    // A sum does not depend on the order of the lists.
    std::uint64_t sum = 0;
    for (const VertexIndex v : plan.vertices.indices()) {
        const RoomWishes& wishes = plan.rooms[v].wishes;
        std::string text = plan.id(v) + ' ' + numberText(plan.rooms[v].sizes.minSide.value_or(0));
        for (const WishField& field : wishFields) {
            text += field.textOf(wishes).empty() ? "" : ' ' + std::string(field.key) + field.textOf(wishes);
        }
        sum += hashOf(plan.looseOrder && plan.vertices[v].placed
                          ? text + pointsText(std::array{plan.position(v)})
                          : text);
    }
    for (const auto [from, to, tie] : plan.pairWishes) {
        sum += hashOf(std::string(nameOf(tie)) + std::min(plan.id(from), plan.id(to)) + ' ' +
                      std::max(plan.id(from), plan.id(to)));
    }
    if (const auto& footprint = plan.settings.site.footprint) {
        sum += hashOf(pointsText(footprint->corners));
        for (const int side : footprint->blind) {
            sum += hashOf("blind" + std::to_string(side));
        }
        for (const int side : footprint->entrance) {
            sum += hashOf("entrance" + std::to_string(side));
        }
    } else if (const auto* loop = std::get_if<Loop>(&plan.settings.site.outline)) {
        sum += hashOf(pointsText(loop->corners));
    }
    if (const Construction& built = plan.settings.construction; built.bearsOnSizes()) {
        const auto [inner, outer] = built.measuredThickness(plan.unit());
        sum +=
            hashOf("walls" + pointsText(std::array{Point{inner, outer}, Point{built.module.value_or(0), 0}}));
    }
    return std::to_string(sum);
}

} // namespace rectiplan
