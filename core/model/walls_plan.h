// A plan whose edges are walls, and whose faces are rooms. In a well-formed one, every FaceSpec names an
// edge.
#pragma once

#include "core/model/arrangement.h"
#include "core/model/plan_base.h"

namespace rectiplan {

using SpecIndex = Index<struct SpecTag>;

struct FaceMark {
    VertexIndex vertex;
    Corner corner = Corner::Convex;
    bool operator==(const FaceMark&) const = default;
};

/// What the user says about one face.
struct FaceSpec {
    WallSide leftOf;
    RoomInfo room{};
    std::vector<FaceMark> marks{};
    std::optional<int> concave{};
    std::string id{};           ///< The name by which doors and openings refer to the room; may be empty.
    bool isOfRoomsPlan = false; ///< The face was made for the room of a rooms plan that has this id.
    FaceRole role = FaceRole::Room;

    /// What a person calls the room: its name, or else the id of the room that it was made for.
    const std::string& title() const {
        return !room.name.empty() ? room.name : (isOfRoomsPlan ? id : room.number);
    }
    std::optional<Corner> markAt(VertexIndex vertex) const;
    void setMark(VertexIndex vertex, std::optional<Corner> corner);
    bool saysNothing() const { return *this == FaceSpec{.leftOf = leftOf}; }
    bool operator==(const FaceSpec&) const = default;
};

/// Two rooms, by their ids, that need a door between them.
struct Door {
    std::string from;
    std::string to;

    auto operator<=>(const Door&) const = default;
};

struct WallsPlan : PlanBase {
    IndexedVector<SpecIndex, FaceSpec> faces;
    std::vector<Door> doors;
    // These two come from a brief that leaves its doors to the program, and are not saved.
    std::optional<Point> wayIn{}; ///< Where the front door should be.
    bool airsBaths = false;       ///< Whether a bath on an outer wall gets a window unasked.

    // Each of these is O(n).
    /// A footprint counts as a size.
    bool hasSizes() const;
    bool hasChosenAlternative() const;
    void forgetChosenAlternative();

    bool operator==(const WallsPlan&) const = default;
};

} // namespace rectiplan
