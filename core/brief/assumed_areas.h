#pragma once

#include "core/model/rooms_plan.h"

namespace rectiplan {

/// Each room's target; or else what its preferred sizes, the other rooms of its type, the type itself or all
/// other rooms suggest, within its limits. O(n log n).
IndexedVector<VertexIndex, double> assumedAreas(const RoomsPlan& plan);

} // namespace rectiplan
