// Uses every member of rectiplan.h as release 9f87c2c had it. It must build and pass unchanged.
#include <rectiplan.h>

#include <algorithm>
#include <cmath>
#include <iostream>
#include <source_location>

using namespace rectiplan::api;

namespace {

void check(bool holds, const std::source_location& place = std::source_location::current()) {
    if (!holds) {
        throw std::logic_error("Line " + std::to_string(place.line()) + " does not hold.");
    }
}

bool says(const std::string& text, const std::string& part) {
    return text.find(part) != std::string::npos;
}

template <class Exception, class Work>
bool throws(const Work& work) {
    try {
        work();
    } catch (const Exception& error) {
        const std::runtime_error& base = error;
        return *base.what() != 0;
    }
    return false;
}

Walls twoRooms() {
    return {
        .vertices = {Walls::Vertex{.id = "a", .at = {.x = 0, .y = 0}, .mark = Mark::Convex},
                     {"b", {4, 0}, Mark::Straight},
                     {"c", {8, 0}},
                     {"d", {8, 4}},
                     {"e", {4, 4}},
                     {"f", {0, 4}}},
        .edges = {IdPair{"a", "b"}, {"b", "c"}, {"c", "d"}, {"d", "e"}, {"e", "f"}, {"f", "a"}, {"b", "e"}},
        .faces = {},
        .doors = {},
        .bendsAsDrawn = false,
        .settings = {}};
}

void buildWalls() {
    const Requirements needs{.name = "Study",
                             .type = "office",
                             .area = 16,
                             .minWidth = 2,
                             .maxWidth = 9,
                             .minHeight = 2,
                             .maxHeight = 9,
                             .minAspect = 0.25,
                             .maxAspect = 4,
                             .preferredWidth = 4,
                             .preferredHeight = 4,
                             .minSide = 2,
                             .daylight = true,
                             .entrance = true,
                             .side = Compass::West,
                             .mayBend = false,
                             .open = false};
    Walls walls = twoRooms();
    walls.faces = {
        Walls::Face{
            .leftOf = {"a", "b"}, .needs = needs, .marks = {{"f", Mark::Convex}}, .concave = 0, .id = "s"},
        {{"b", "c"}, {"Store", "storage", 16}, {}, {}, "t"}};
    walls.doors = {{"s", "t"}};
    walls.bendsAsDrawn = true;
    walls.settings = Settings{.unit = "m",
                              .shape = "rectangle",
                              .concave = {},
                              .footprint = {},
                              .door = 0.9,
                              .plotWidth = 20,
                              .plotHeight = 20,
                              .wall = 0.1,
                              .outerWall = 0.3,
                              .module = 0.01,
                              .storeyHeight = 2.7,
                              .netSizes = true,
                              .building = true};
    const Outcome outcome = Plan::of(walls).solve({.effort = 1, .sketchLengths = true, .stop = {}});
    check(outcome.drawn() && outcome.reasons.empty() && outcome.rooms.size() == 2);
    const Space& space = outcome.rooms.front();
    const Room& room = space;
    check(room.name == "Study" && room.corners.size() == 4 && room.area > 16);
    check(space.id == "s" && space.vertices.size() == 4);
    check(std::abs(space.netArea.value_or(0) - 16) < 0.5 && std::abs(space.areaError.value_or(1)) < 0.03);
    check(says(outcome.json, "\"drawn\"") && says(outcome.plan.text(), "\"alternative\""));
    for (const Aperture::Kind kind :
         {Aperture::Kind::Door, Aperture::Kind::Window, Aperture::Kind::Entrance}) {
        const auto found = std::ranges::find(outcome.openings, kind, &Aperture::kind);
        check(found != outcome.openings.end() &&
              found->rooms.size() == (kind == Aperture::Kind::Door ? 2 : 1));
        check(std::hypot(found->to.x - found->from.x, found->to.y - found->from.y) > 0.5);
    }
    check(std::ranges::count(outcome.openings, Aperture::Kind::Passage, &Aperture::kind) == 0);
}

void buildBrief() {
    const Brief brief{
        .rooms = {Brief::Bubble{.id = "a", .needs = {.area = 12, .side = Compass::North}, .at = Point{0, 0}},
                  {"b", {.area = 12, .side = Compass::South}, Point{1, 0}},
                  {"c", {.area = 12, .minSide = 5, .side = Compass::East}, Point{1, 1}}},
        .adjacent = {Brief::Tie{.from = "a", .to = "b", .weight = 2}},
        .near = {{"b", "c"}},
        .apart = {{"a", "c"}},
        .looseOrder = true,
        .settings = {.footprint =
                         Site{.corners = {{0, 0}, {9, 0}, {9, 4}, {0, 4}}, .blind = {3}, .entrance = {0}}}};
    Outcomes outcomes = Plan::of(brief).alternatives({.effort = 0.2});
    const std::optional<Outcome> first = outcomes.next();
    check(first && first->drawn() && !first->verdict.empty());
    const auto wish = std::ranges::find(first->unmet, "min_side", &UnmetWish::key);
    check(wish != first->unmet.end() && wish->rooms == std::vector<std::size_t>{2} && !wish->message.empty());
    check(Plan::of(brief).alternatives().next().has_value());

    std::stop_source stopper;
    check(stopper.request_stop());
    check(throws<Stopped>([&] { Plan::of(brief).solve(Options{1, false, stopper.get_token()}); }));
    check(throws<Stopped>([] { throw Stopped(); }));
}

void refuseAndRepair() {
    Walls walls = twoRooms();
    walls.vertices[4].mark = Mark::Concave;
    const Plan plan = Plan::of(walls);
    check(!plan.solve().drawn() && !plan.draw().reasons.empty() && plan.count(10) == 0);
    const auto [mended, changes] = plan.repair();
    check(mended.solve().drawn() && !changes.empty() && plan.repair(Options()).second == changes);
    check(plan.repaired().text() == mended.text());

    walls = twoRooms();
    walls.edges.emplace_back("a", "d");
    const Obstacle crossing = Plan::of(walls).solve().reasons.at(0);
    check(crossing.kind == Obstacle::Kind::Crossing && crossing.proved && crossing.edges.size() == 2);
    check(!crossing.message.empty() && !crossing.advice.empty());
    check(crossing.vertices.empty() && crossing.faces.empty() && crossing.rooms.empty());

    walls = twoRooms();
    walls.faces = {{.leftOf = {"a", "b"}, .needs = {.minWidth = 5}}};
    walls.settings.plotWidth = 4;
    const Obstacle conflict = Plan::of(walls).solve().reasons.at(0);
    const auto limit = std::ranges::find(conflict.limits, "min_width", &Obstacle::Limit::key);
    check(conflict.kind == Obstacle::Kind::Sizes && limit != conflict.limits.end());
    check(limit->room.empty() && limit->face.size() == 4);

    using enum Obstacle::Kind;
    int number = 0;
    for (const Obstacle::Kind kind : {Crossing, NotBiconnected, Vertex, Outline, TooFewCorners,
                                      TooManyCorners, Face, NotPlanar, Sizes, Footprint}) {
        check(static_cast<int>(kind) == number++);
    }
}

void readFiles(const std::filesystem::path& path) {
    const Plan plan = Plan::open(path);
    const Drawing drawing = plan.draw();
    check(drawing.reasons.empty() && !drawing.rooms.empty() && says(drawing.json, "\"openings\""));
    check(Plan::parse(plan.text()).draw().json == drawing.json);
    check(Plan::parse("a,b\nb,c\n", "csv").withShape("L").draw().rooms.size() == 3);
    check(throws<Error>([] { Plan::parse("{"); }) && throws<Error>([] { throw Error("Own words"); }));
}

} // namespace

int main(int argc, char** argv) {
    try {
        buildWalls();
        buildBrief();
        refuseAndRepair();
        readFiles(argc > 1 ? argv[1] : "");
    } catch (const std::exception& error) {
        std::cerr << error.what() << "\n";
        return 1;
    }
    std::cout << "All members work.\n";
}
