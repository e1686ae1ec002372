// Writes an AngleChange into a plan, as marks and new vertices.
#pragma once

#include "core/repair/least_change.h"
#include "core/repair/revision.h"

namespace rectiplan {

struct ChangeTally {
    int marks = 0;
    int outlineVertices = 0;
    int bentCorners = 0;
    int counts = 0; ///< Rooms whose number of concave corners changed.
};

struct AppliedChange {
    Revision revision;
    ChangeTally tally;
};

/// `graph` is that of `plan` or of its largest closed part. New vertices stand a little off their wall, so that
/// they look like the corners they are. O(n) for each wall that bends.
AppliedChange applyChange(const Plan& plan, const PlaneGraph& graph, const AngleChange& change);

} // namespace rectiplan
