// A solution in the library's public types.
#pragma once

#include "core/api/rectiplan.h"
#include "core/model/plan.h"
#include "core/space/solution.h"

namespace rectiplan::api {

/// `solution` is that of `solved`; `toSave` becomes the outcome's plan. O(n log n).
Outcome outcomeOf(const rectiplan::Plan& solved, const Solution& solution, Plan toSave);

} // namespace rectiplan::api
