#include "core/legacy/seeded/seeded_solver.h"

#include <map>

namespace rectiplan {
namespace {

std::uint32_t mixedIn(std::uint32_t key, std::string_view text) {
    constexpr std::uint32_t prime = 16'777'619; // FNV-1a; saved files depend on it.
    for (const char c : text) {
        key = (key ^ static_cast<unsigned char>(c)) * prime;
    }
    return (key ^ 0xFFU) * prime;
}

std::uint32_t wallKey(std::string_view left, std::string_view right) {
    return mixedIn(mixedIn(2'166'136'261, left), right);
}

/// The keys of a wall in its own direction and in the opposite one.
std::pair<std::uint32_t, std::uint32_t> keysOf(const Dual& dual, EdgeIndex e) {
    const Dual::Wall& wall = dual.walls()[e];
    const RoomsPlan& plan = dual.plan();
    if (wall.splitFrom.valid()) {
        const VertexIndex bend = dual.embedding().tail(dual.embedding().forward(e));
        const std::uint32_t key = mixedIn(keysOf(dual, wall.splitFrom).first, std::to_string(bend.value()));
        return {key, ~key};
    }
    if (wall.right.valid()) {
        return {wallKey(plan.id(wall.left), plan.id(wall.right)),
                wallKey(plan.id(wall.right), plan.id(wall.left))};
    }
    const std::uint32_t stretch =
        mixedIn(wallKey(plan.id(wall.left), ""), wall.before.valid() ? plan.id(wall.before) : "");
    const std::uint32_t key = mixedIn(stretch, std::to_string(wall.piece));
    return {key, ~key};
}

ChosenHeadings headingsOf(const SeededChoice& choice, const Dual& dual) {
    std::map<std::uint32_t, Heading> byKey;
    for (const std::uint32_t key : choice.east) {
        byKey[key] = Heading::East;
    }
    for (const std::uint32_t key : choice.north) {
        byKey[key] = Heading::North;
    }
    ChosenHeadings chosen(dual.walls().size());
    for (const EdgeIndex e : chosen.indices()) {
        const auto [key, reverseKey] = keysOf(dual, e);
        if (const auto found = byKey.find(key); found != byKey.end()) {
            chosen[e] = found->second;
        } else if (const auto back = byKey.find(reverseKey); back != byKey.end()) {
            chosen[e] = reversed(back->second);
        }
    }
    return chosen;
}

} // namespace

Solution solveSeeded(const SeededChoice& choice, RoomsTrials& trials) {
    std::optional<Drawn> first;
    std::optional<Drawn> drawn;
    for (std::uint32_t i = 0; i < trials.affordable(trials.sized()) && !drawn; ++i) {
        Dual dual = trials.rooms().dual(nthStrategy(choice.variant + i));
        ChosenHeadings chosen = headingsOf(choice, dual);
        const Drawn grid = trials.onGrid(std::move(dual), std::move(chosen), Edition::First);
        first = first.value_or(grid);
        drawn = trials.withLengths(grid);
    }
    return trials.finish(std::move(drawn), *first);
}

} // namespace rectiplan
