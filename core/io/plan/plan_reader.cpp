#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/base/words.h"
#include "core/io/plan/choice_file.h"
#include "core/io/plan/plan_file.h"
#include "core/io/plan/values.h"
#include "core/io/text/json.h"
#include "core/plan/lookup.h"

namespace rectiplan {
namespace {

void checkHeader(JsonMembers& file) {
    if (const JsonValue format = file.require("format"); !sameWord(format.text(), "rectiplan")) {
        format.fail(R"("format" must be "rectiplan", not )" + inQuotes(format.text()) + ".");
    }
    const JsonValue value = file.require("version");
    const double version = value.asNumber(R"("version")");
    if (version > planFormatVersion) {
        value.fail("the file has format version " + std::string(value.text()) +
                   ", and this Rectiplan reads version " + std::to_string(planFormatVersion) +
                   ". Open it with a newer Rectiplan.");
    }
    if (version != planFormatVersion) {
        value.fail("there is no format version " + std::string(value.text()) + "; the first is 1.");
    }
}

Corner readCorner(JsonValue value) {
    const auto corner = cornerNamed(value.text());
    if (!corner) {
        value.fail("a mark must be convex, concave or straight, not " + inQuotes(value.text()) + ".");
    }
    return *corner;
}

void readOutline(JsonValue value, PlanSettings& settings) {
    JsonMembers members(value, R"("outline")");
    if (const auto fewest = members.take("fewest"); fewest && fewest->asBoolean(R"("fewest")")) {
        settings.outline = FewestConcave{};
    }
    if (const auto concave = members.take("concave")) {
        settings.outline = sameWord(concave->text(), "fewest")
                               ? Outline(FewestConcave{})
                               : ConcaveCount{concave->asCount(R"("concave")")};
    }
    if (const auto name = members.take("shape")) {
        const auto shape = shapeNamed(name->text());
        if (!shape) {
            name->fail("a shape must be rectangle, L, T, U, Z or staircase, not " + inQuotes(name->text()) +
                       ".");
        }
        if (concaveCornersOf(settings.outline).value_or(concaveCornersOf(*shape)) !=
            concaveCornersOf(*shape)) {
            name->fail("the outline's shape has " + counted(concaveCornersOf(*shape), "concave corner") +
                       R"(, which contradicts its "concave". Keep one of the two.)");
        }
        settings.outline = *shape;
    }
    settings.unknownInOutline = members.rest();
}

Unit readUnit(JsonValue value) {
    const auto unit = unitNamed(value.text());
    if (!unit) {
        value.fail("the unit must be m, cm, mm, ft or um, not " + inQuotes(value.text()) + ".");
    }
    return *unit;
}

/// Takes the last of the members, so call it after the others have been taken.
RoomInfo readRoom(JsonMembers& members) {
    RoomInfo room;
    if (const auto name = members.take("name")) {
        room.name = name->asText(R"("name")");
    }
    if (const auto open = members.take("open")) {
        room.open = open->asBoolean(R"("open")");
    }
    room.sizes = readSizes(members, roomSizeFields);
    // Another program's idea of "color" is an unknown key, and survives as one.
    JsonMembers withColour = members;
    if (const auto colour = withColour.take("color")) {
        room.colour = Rgb::fromText(colour->text());
    }
    room.unknown = (room.colour ? withColour : members).rest();
    return room;
}

class PlanReader {
public:
    Plan read(JsonValue root) {
        JsonMembers file(root, "the plan");
        checkHeader(file);
        if (const auto rooms = file.take("rooms")) {
            readRooms(file, *rooms);
        } else {
            readWalls(file);
        }
        if (const auto outline = file.take("outline")) {
            readOutline(*outline, plan_.settings);
        }
        if (const auto unit = file.take("unit")) {
            plan_.settings.unit = readUnit(*unit);
        }
        plan_.settings.sizes = readSizes(file, planSizeFields);
        plan_.settings.unknown = file.rest();
        return std::move(plan_);
    }

private:
    void readWalls(JsonMembers& file) {
        readVertices(file.require("vertices").asArray(R"("vertices")"));
        const EdgeLookup edges = readEdges(file.require("edges").asArray(R"("edges")"));
        if (const auto faces = file.take("faces")) {
            for (const JsonValue face : faces->asArray(R"("faces")")) {
                plan_.faces.add(readFace(face, edges));
            }
        }
        if (const auto alternative = file.take("alternative")) {
            readAlternative(*alternative, edges);
        }
    }

    void readRooms(JsonMembers& file, JsonValue rooms) {
        if (const auto vertices = file.take("vertices")) {
            vertices->fail(R"(a plan holds either "vertices" or "rooms", not both.)");
        }
        plan_.settings.kind = PlanKind::Rooms;
        readVertices(rooms.asArray(R"("rooms")"));
        if (const auto adjacent = file.take("adjacent")) {
            readEdges(adjacent->asArray(R"("adjacent")"));
        } else if (const auto edges = file.take("edges")) {
            edges->fail(R"(a plan with "rooms" lists its pairs under "adjacent", not "edges".)");
        }
        if (const auto alternative = file.take("alternative")) {
            JsonMembers members(*alternative, R"("alternative")");
            plan_.choice = readChoice(members);
            plan_.settings.unknownInAlternative = members.rest();
        }
    }

    static std::size_t checkedSize(JsonValue list, std::size_t limit, std::string_view noun) {
        const std::size_t size = list.size();
        if (size > limit) {
            list.fail("the plan has more than the limit of " + counted(static_cast<long long>(limit), noun) +
                      ".");
        }
        return size;
    }

    void readVertices(JsonValue list) {
        plan_.vertices.reserve(checkedSize(list, limits::vertices, "vertex"));
        for (const JsonValue entry : list) {
            JsonMembers members(entry, plan_.holdsRooms() ? "a room" : "a vertex");
            const VertexIndex v = plan_.vertices.add({std::string(members.require("id").asText(R"("id")"))});
            Vertex& vertex = plan_.vertices[v];
            try {
                readDetails(members, vertex);
            } catch (const InputError& error) {
                throw InputError(error.what() + (" Its id is " + inQuotes(vertex.id) + "."));
            }
        }
        if (const VertexIndex repeat = ids_.addAll(); repeat.valid()) {
            list.at(repeat.value()).fail("the id " + inQuotes(plan_.id(repeat)) + " is used twice.");
        }
    }

    void readDetails(JsonMembers& members, Vertex& vertex) {
        vertex.placed = !plan_.holdsRooms() || members.take("x") || members.take("y");
        if (vertex.placed) {
            vertex.position = {members.require("x").asNumber(R"("x")"),
                               members.require("y").asNumber(R"("y")")};
        }
        if (plan_.holdsRooms()) {
            plan_.rooms.add(readRoom(members));
            return;
        }
        if (const auto mark = members.take("mark")) {
            vertex.mark = readCorner(*mark);
        }
        vertex.unknown = members.rest();
    }

    VertexIndex vertexNamed(JsonValue id) const {
        const VertexIndex v = ids_.find(id.asText("an id"));
        if (!v.valid()) {
            id.fail((plan_.holdsRooms() ? "no room has the id " : "no vertex has the id ") +
                    inQuotes(id.text()) + ".");
        }
        return v;
    }

    static std::array<JsonValue, 2> idsOfPair(JsonValue pair, std::string_view what) {
        if (pair.type() != JsonType::Array || pair.size() != 2) {
            pair.fail(std::string(what) + R"( must be a list of two ids, such as ["a", "b"].)");
        }
        return {pair.begin(), pair.begin().end()};
    }

    WallSide readPair(JsonValue pair, std::string_view what) const {
        const auto [from, to] = idsOfPair(pair, what);
        return {vertexNamed(from), vertexNamed(to)};
    }

    EdgeLookup readEdges(JsonValue list) {
        std::vector<std::string_view> ids;
        ids.reserve(2 * checkedSize(list, limits::edges, "edge"));
        for (const JsonValue entry : list) {
            for (const JsonValue id : idsOfPair(entry, "an edge")) {
                ids.push_back(id.asText("an id"));
            }
        }
        const std::vector<VertexIndex> ends = ids_.findEach(ids);
        plan_.edges.reserve(ends.size() / 2);
        for (std::size_t i = 0; i < ends.size(); i += 2) {
            if (!ends[i].valid() || !ends[i + 1].valid() || ends[i] == ends[i + 1]) {
                const JsonValue entry = list.at(i / 2);
                const WallSide loop = readPair(entry, "an edge"); // Fails for an unknown id.
                entry.fail("an edge joins " + inQuotes(plan_.id(loop.from)) + " to itself.");
            }
            plan_.edges.add({ends[i], ends[i + 1]});
        }
        EdgeLookup edges(plan_);
        return edges.hasRepeats() ? dropRepeats(list, edges) : std::move(edges);
    }

    EdgeLookup dropRepeats(JsonValue list, const EdgeLookup& edges) {
        // Saying twice that two rooms touch does no harm; two walls in one place are a mistake.
        Edges distinct;
        JsonValue entry = list.begin();
        for (const EdgeIndex e : plan_.edges.indices()) {
            if (edges.find(plan_.edges[e].from, plan_.edges[e].to) == e) {
                distinct.add(plan_.edges[e]);
            } else if (!plan_.holdsRooms()) {
                entry.fail("the edge " + plan_.wallName({plan_.edges[e].from, plan_.edges[e].to}) +
                           " is listed twice.");
            }
            ++entry;
        }
        plan_.edges = std::move(distinct);
        return EdgeLookup(plan_);
    }

    FaceSpec readFace(JsonValue entry, const EdgeLookup& edges) const {
        JsonMembers members(entry, "a face");
        FaceSpec spec{readPair(members.require("left_of"), R"("left_of")")};
        if (!edges.find(spec.leftOf.from, spec.leftOf.to).valid()) {
            entry.fail(R"("left_of" names )" + plan_.wallName(spec.leftOf) + ", which is not an edge.");
        }
        if (const auto marks = members.take("marks")) {
            if (marks->type() != JsonType::Object) {
                marks->fail(R"("marks" must be an object, such as {"c": "concave"}.)");
            }
            for (JsonValue id = marks->begin(); id != marks->end(); ++ ++id) {
                spec.setMark(vertexNamed(id), readCorner(id.end()));
            }
        }
        if (const auto concave = members.take("concave")) {
            spec.concave = concave->asCount(R"("concave")");
        }
        spec.room = readRoom(members);
        return spec;
    }

    /// A choice is only a wish, so walls that another program has since removed are passed over.
    void readAlternative(JsonValue value, const EdgeLookup& edges) {
        JsonMembers members(value, R"("alternative")");
        for (const auto& [key, heading] :
             {std::pair("east", Heading::East), std::pair("north", Heading::North)}) {
            const auto list = members.take(key);
            if (!list) {
                continue;
            }
            for (const JsonValue pair : list->asArray(key)) {
                const bool isPair = pair.asArray("a wall").size() == 2;
                const VertexIndex from = isPair ? ids_.find(pair.begin().text()) : VertexIndex();
                const VertexIndex to = isPair ? ids_.find(pair.begin().end().text()) : VertexIndex();
                if (const EdgeIndex e = from.valid() && to.valid() ? edges.find(from, to) : EdgeIndex();
                    e.valid()) {
                    plan_.edges[e].chosen = plan_.edges[e].from == from ? heading : reversed(heading);
                }
            }
        }
        plan_.settings.unknownInAlternative = members.rest();
    }

    Plan plan_;
    VertexLookup ids_{plan_};
};

} // namespace

Plan readPlan(std::string_view text) {
    const JsonDocument document(text);
    return PlanReader().read(document.root());
}

} // namespace rectiplan
