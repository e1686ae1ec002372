// Decides in what order the storeys are solved, and what each is told of those before it.
#pragma once

#include "core/solve/storeys/agreement.h"

namespace rectiplan {

class Placer {
public:
    /// `stack` must outlive this. Throws InputError if its storeys make no building. O(n log n).
    explicit Placer(const Stack& stack);

    const std::vector<Shaft>& shafts() const { return shafts_; }
    /// The leader, then those above it from the lowest, and then those below it from the highest.
    const std::vector<std::size_t>& order() const { return order_; }
    /// The nearest storey on the way to the leader that is drawn.
    std::optional<std::size_t> neighbourOf(std::size_t storey, const Floorplans& floorplans) const;

    /// `floorplans` has those that come before it in the order. Where there are several ways, `variant` picks
    /// one; but the outline of the storey's saved choice, or of `earlier`, stays if it still suits.
    Placement place(std::size_t storey, const Floorplans& floorplans, std::size_t variant,
                    const Floorplan* earlier) const;
    /// Gives the storey's stairs the flights that suit the floorplans, and of those the ones that `earlier`
    /// has, which may be null.
    void layFlights(std::size_t storey, const Floorplans& floorplans, std::size_t variant,
                    const Floorplan* earlier, Stacking& stacking) const;

private:
    /// Of a brief, in the square of its unit.
    struct Need {
        double area = 0;     ///< With its usual corridor.
        Interval bearable{}; ///< The outlines that it can fill.
        double wayWidth = 0; ///< Of its corridors; a length.
    };

    void describeStoreys();
    Need needOf(std::size_t storey) const;
    std::size_t leader() const;
    const std::optional<Footprint>& footprintAsked(std::size_t storey) const {
        return stack_[storey].base().settings.site.footprint;
    }
    std::optional<Footprint> outlineFor(std::size_t storey, const Cells& other, bool isAbove,
                                        const Placement& placement, std::size_t variant,
                                        const Floorplan* earlier) const;

    const Stack& stack_;
    std::vector<Shaft> shafts_;
    std::vector<Stacking> stackings_;
    std::vector<Need> needs_;
    std::vector<std::size_t> order_;
    double metre_;
};

} // namespace rectiplan
