#include "core/api/rectiplan.h"

#include "core/base/errors.h"
#include "core/io/formats/load.h"
#include "core/io/plan/plan_file.h"
#include "core/io/results/result_file.h"
#include "core/repair/repair.h"
#include "core/solve/alternatives.h"

namespace rectiplan::api {
namespace {

template <class Work>
auto withPublicErrors(const Work& work) {
    try {
        return work();
    } catch (const InputError& error) {
        throw Error(error.what());
    }
}

std::vector<Room> roomsOf(const Floorplan& floorplan) {
    std::vector<Room> rooms;
    for (const FaceIndex f : floorplan.graph->roomsInOrder()) {
        rooms.push_back({floorplan.graph->titleOf(f), {}, floorplan.areaOf(f)});
        for (const auto [x, y] : floorplan.cornersOf(f)) {
            rooms.back().corners.push_back({x, y});
        }
    }
    return rooms;
}

} // namespace

Plan::Plan(rectiplan::Plan plan) : plan_(std::make_shared<const rectiplan::Plan>(std::move(plan))) {}

Plan Plan::open(const std::filesystem::path& path) {
    return Plan(withPublicErrors([&] { return loadFile(path).plan; }));
}

Plan Plan::parse(std::string bytes, const std::string& extension) {
    return Plan(withPublicErrors([&] { return loadBytes(std::move(bytes), extension).plan; }));
}

Plan Plan::withShape(const std::string& shape) const {
    const auto known = shapeNamed(shape);
    if (!known) {
        throw Error("\"" + shape + "\" is no shape. The shapes are rectangle, L, T, U, Z and staircase.");
    }
    rectiplan::Plan shaped = *plan_;
    shaped.base().settings.outline = *known;
    return Plan(std::move(shaped));
}

Plan Plan::repaired() const {
    return Plan(withPublicErrors([&] { return repair(*plan_).plan; }));
}

Drawing Plan::draw() const {
    const Solution solution = withPublicErrors([&] { return solve(plan_); });
    Drawing drawing{{}, {}, writeResult(*plan_, solution)};
    if (solution.floorplan()) {
        drawing.rooms = roomsOf(*solution.floorplan());
    }
    for (const Reason& reason : solution.reasons) {
        drawing.reasons.push_back(reason.message);
    }
    return drawing;
}

std::uint64_t Plan::count(std::uint64_t limit) const {
    return withPublicErrors([&] { return countAlternatives(plan_, limit).count; });
}

std::string Plan::text() const {
    return writePlan(*plan_);
}

} // namespace rectiplan::api
