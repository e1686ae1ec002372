// Finds the least change to a plan's angles, and writes it into the plan as marks and new vertices.
#pragma once

#include "core/drawing/angles/least_change.h"
#include "core/drawing/layout/floorplan.h"
#include "core/repair/revision.h"

namespace rectiplan {

struct ChangeTally {
    int marks = 0;
    int outlineVertices = 0;
    int bentCorners = 0;
    int counts = 0; ///< Rooms whose number of concave corners changed.
    int splitVertices = 0;
};

/// "Add 2 outline corners"; empty if nothing changed.
std::string titleOf(const ChangeTally& tally);

/// The start of the sentence about a new vertex, by which that sentence can be found again.
std::string addedVertexWords(const std::string& id);

struct AppliedChange {
    Revision revision;
    ChangeTally tally;
};

/// `graph` is that of `plan` or of its largest closed part. New vertices stand a little off their wall, so
/// that they look like the corners they are. Nothing if the request cannot be met.
std::optional<AppliedChange> applyLeastChange(const WallsPlan& plan, const PlaneGraph& graph,
                                              const ChangeRequest& request);

} // namespace rectiplan
