// Mends the best plan so far, whatever made it, by slicing a few of its rooms anew at a time: a large
// neighbourhood search (Shaw, 1998). A step costs only what its patch holds.
#pragma once

#include "core/brief/sources/source.h"

namespace rectiplan {

class PatchSource : public Source {
public:
    /// `brief` must outlive this, and must name its doors and have at least four rooms.
    explicit PatchSource(const Brief& brief) : brief_(brief) {}
    std::string_view name() const override { return "patches"; }
    /// An errand's steps are patches. A dash mends the broken rules of the most promising plan, and any other
    /// errand improves the plan at its place on the shortlist.
    Proposals propose(const Errand& errand, const Shortlist& known) override;

private:
    const Brief& brief_;
    std::uint64_t seeds_ = 0;
};

} // namespace rectiplan
