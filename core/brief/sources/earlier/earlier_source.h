// The plan before the edit as a source: as it was, and with its walls moved to the new sizes.
#pragma once

#include "core/brief/sources/source.h"
#include "core/drawing/layout/floorplan.h"

#include <optional>

namespace rectiplan {

/// Whether `last` has real lengths and the rooms of `plan`, one of which asked for other sizes then. The two
/// functions below need that. O(n).
bool hasNewSizes(const RoomsPlan& plan, const Floorplan& last);

/// `plan` with the sizes that its rooms had in `last`.
RoomsPlan withFormerSizes(const RoomsPlan& plan, const Floorplan& last);

/// The rooms of `last`, nudged to their sizes. Nothing if that does not keep
/// the limits and adjacencies.
std::optional<Floorplan> roomsFromLastSizes(const RoomsPlan& plan, const Floorplan& last);

class EarlierSource : public Source {
public:
    /// All must outlive this. `before` has the plan's rooms where they were. If `last` is not null, it
    /// `hasNewSizes`, and is nudged too: the sizer knows less than the score, and may undo what a search has
    /// gained.
    EarlierSource(const RoomsPlan& plan, const Brief& brief, const Floorplan& before, const Floorplan* last)
        : plan_(plan), brief_(brief), before_(before), last_(last) {}
    std::string_view name() const override { return "earlier"; }
    Proposals propose(const Errand& errand, const Shortlist& known) override;

private:
    const RoomsPlan& plan_;
    const Brief& brief_;
    const Floorplan& before_;
    const Floorplan* last_;
};

} // namespace rectiplan
