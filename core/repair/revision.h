#pragma once

#include "core/model/plan.h"

namespace rectiplan {

/// A changed plan, and a sentence for each change. Every vertex keeps its index and its id.
template <class Kind>
struct RevisionOf {
    Kind plan;
    std::vector<std::string> changes{};

    /// Takes the plan of `later`, which was made from this one, and adds its changes.
    void append(RevisionOf later) {
        plan = std::move(later.plan);
        changes.insert(changes.end(), later.changes.begin(), later.changes.end());
    }
};

using Revision = RevisionOf<WallsPlan>;

} // namespace rectiplan
