#pragma once

#include "core/model/walls_plan.h"

namespace rectiplan {

struct CentreLine {
    Point from;
    Point to;
};

/// The plane graph that the lines draw. Ends within `reach` of each other, or of a line, are joined, a line
/// that is out of true by less is made straight, and stubs of a few times that are cut off. Throws InputError
/// if they cross beyond reason. O(n squared).
WallsPlan wallsAlong(std::vector<CentreLine> lines, double reach);

} // namespace rectiplan
