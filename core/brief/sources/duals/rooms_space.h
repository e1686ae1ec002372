// The drawings of a rooms plan that share one dual.
#pragma once

#include "core/rooms/dual.h"
#include "core/space/space.h"

namespace rectiplan {

/// A planar rooms plan, and the embedding that it gets if nothing has been chosen.
struct EmbeddedRooms {
    std::shared_ptr<const RoomsPlan> plan;
    RoomsEmbedding embedding;

    Dual dual(const Strategy& strategy) const { return {plan, embedding, strategy}; }
};

class RoomsSpace : public DrawingSpace {
public:
    /// The dual may be of a copy of the plan whose lists are in another order.
    RoomsSpace(std::shared_ptr<const EmbeddedRooms> rooms, Dual dual, ChosenHeadings chosen = {})
        : rooms_(std::move(rooms)), dual_(std::move(dual)), chosen_(std::move(chosen)) {}

    const Embedding& embedding() const override { return dual_.embedding(); }
    const AngleRules& rules() const override { return dual_.rules(); }
    const Outline& outline() const override { return dual_.outline(); }
    Resemblance resemblance(Choice choice) const override {
        return choice == Choice::Follow ? dual_.resemblance(chosen_) : dual_.resemblance();
    }
    bool sparesAlike() const override { return true; }
    Labeling canonical(Labeling labeling) const override { return dual_.canonical(std::move(labeling)); }
    Floorplan draw(const Labeling& labeling, const Resemblance& resemblance) const override;
    std::optional<Floorplan> withLengths(Floorplan grid, const SolveOptions& options) const override;
    std::shared_ptr<const DrawingSpace> sibling(std::uint32_t number) const override;
    LimitOwner ownerOf(const Floorplan& drawing, FaceIndex room) const override {
        return VertexIndex(drawing.graph->specs[room].value());
    }

private:
    std::shared_ptr<const EmbeddedRooms> rooms_;
    Dual dual_;
    ChosenHeadings chosen_;
};

} // namespace rectiplan
