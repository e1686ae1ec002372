// The linear-time method of Rahman, Nakano and Nishizeki (1998 and 2002), for rectangular outlines.
#pragma once

#include "core/drawing/angles/resemblance.h"
#include "core/drawing/explain/reason.h"

#include <variant>

namespace rectiplan {

/// Why the linear method cannot draw a plan, and the vertex at fault if there is one.
struct Exclusion {
    std::string why;
    VertexIndex vertex{};
};
/// Returns nothing if the plan is in the method's class: every vertex has degree 3, or 2 on the outline, and
/// nothing asks for a concave corner. O(n).
std::optional<Exclusion> exclusionFromLinear(const Embedding& embedding, const AngleRules& rules,
                                             const Outline& outline);

/// Whether the rules and the outline leave no other outline than a rectangle.
bool mustBeRectangle(const Embedding& embedding, const AngleRules& rules, const Outline& outline);

/// For a plan in the class: a labeling with a rectangular outline, or a reason that names the cycles at
/// fault. Corners that the marks leave open go where the sketch turns most, as far as the cycles of the paper
/// of 2002 allow. O(n), for a refusal too.
std::variant<Labeling, Reason> labelInLinearTime(const Embedding& embedding, const AngleRules& rules,
                                                 const Resemblance& resemblance);

} // namespace rectiplan
