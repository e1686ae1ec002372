// What a graph format can carry of a plan, under the names that GraphBuilder takes back.
#pragma once

#include "core/model/plan.h"

namespace rectiplan {

struct Attribute {
    std::string_view key;
    std::string value;
    bool isNumber = false;
};

std::vector<Attribute> graphAttributes(const Plan& plan);
/// All but the position.
std::vector<Attribute> vertexAttributes(const Plan& plan, VertexIndex v);
/// Whether the vertex's position is worth writing. Walls need theirs, even if it was made up.
inline bool hasPosition(const Plan& plan, VertexIndex v) {
    return plan.base().vertices[v].placed || plan.kind() == PlanKind::Walls;
}

} // namespace rectiplan
