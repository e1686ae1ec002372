// Exact lengths for a search's plans. The sizer meets limits that leave no play, and areas that snapped cuts
// have left a little off. Each plan costs one run of it.
#pragma once

#include "core/brief/sources/source.h"
#include "core/drawing/layout/floorplan.h"

namespace rectiplan {

/// Nothing if the floorplan is off the module, has an outline that the brief does not allow, or has moved a
/// locked room.
std::optional<Candidate> candidateOf(const Brief& brief, const Floorplan& floorplan);

/// Adds the same rooms with the lengths that the sizer gives them, if it finds any.
void addExactlySized(const RoomsPlan& plan, const Brief& brief, const Floorplan& start, Proposals& proposals);

/// Takes the first `Errand::steps` plans of the shortlist, and sizes those that were made from slicings.
class SizerSource : public Source {
public:
    /// Both must outlive this.
    SizerSource(const RoomsPlan& plan, const Brief& brief) : plan_(plan), brief_(brief) {}
    std::string_view name() const override { return "sizer"; }
    Proposals propose(const Errand& errand, const Shortlist& known) override;

private:
    const RoomsPlan& plan_;
    const Brief& brief_;
};

} // namespace rectiplan
