// The plan before the edit as a source: as it was, and with its walls moved to the new sizes.
#pragma once

#include "core/brief/sources/source.h"
#include "core/drawing/layout/floorplan.h"

#include <optional>

namespace rectiplan {

/// Whether `last` has real lengths and the same rooms as `plan`, and some room's sizes have changed since.
/// The next two functions require this. O(n).
bool hasNewSizes(const RoomsPlan& plan, const Floorplan& last);

/// `plan` with the sizes that its rooms had in `last`.
RoomsPlan withFormerSizes(const RoomsPlan& plan, const Floorplan& last);

/// The rooms of `last`, with their walls moved a little to meet the sizes in `plan`. Nothing if that breaks a
/// limit or an adjacency.
std::optional<Floorplan> roomsFromLastSizes(const RoomsPlan& plan, const Floorplan& last);

/// Nothing unless all rooms are fixed, and leave no gap.
std::optional<Floorplan> floorplanOfFixedRooms(const RoomsPlan& plan);

class EarlierSource : public Source {
public:
    /// The arguments must outlive this. `before` has the plan's rooms where they were. `last` is null or
    /// satisfies `hasNewSizes`; it is then offered nudged as well, since the full sizer knows less than the
    /// score and may undo what a search has gained.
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
