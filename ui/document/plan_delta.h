// The difference between two plans, so that an undo step on a large plan takes little memory.
#pragma once

#include "core/plan/plan.h"

namespace rectiplan::ui {

/// The stretch between the common start and the common end of two arrays.
template <class I, class T>
class ArrayDelta {
public:
    ArrayDelta(const IndexedVector<I, T>& before, const IndexedVector<I, T>& after) {
        const auto [firstOld, firstNew] = std::ranges::mismatch(before, after);
        const auto [lastOld, lastNew] =
            std::mismatch(std::reverse_iterator(before.end()), std::reverse_iterator(firstOld),
                          std::reverse_iterator(after.end()), std::reverse_iterator(firstNew));
        start_ = firstOld - before.begin();
        old_.assign(firstOld, lastOld.base());
        new_.assign(firstNew, lastNew.base());
    }

    bool empty() const { return old_.empty() && new_.empty(); }
    void apply(IndexedVector<I, T>& array, bool forward) const {
        array.replace(start_, std::ssize(forward ? old_ : new_), forward ? new_ : old_);
    }

private:
    std::ptrdiff_t start_ = 0;
    std::vector<T> old_;
    std::vector<T> new_;
};

/// Both directions are O(n).
class PlanDelta {
public:
    PlanDelta(const Plan& before, const Plan& after)
        : vertices_(before.vertices, after.vertices), edges_(before.edges, after.edges),
          faces_(before.faces, after.faces), rooms_(before.rooms, after.rooms),
          oldSettings_(before.settings, before.choice, before.doors),
          newSettings_(after.settings, after.choice, after.doors) {}

    bool empty() const {
        return vertices_.empty() && edges_.empty() && faces_.empty() && rooms_.empty() &&
               oldSettings_ == newSettings_;
    }

    Plan applied(Plan plan, bool forward) const {
        vertices_.apply(plan.vertices, forward);
        edges_.apply(plan.edges, forward);
        faces_.apply(plan.faces, forward);
        rooms_.apply(plan.rooms, forward);
        std::tie(plan.settings, plan.choice, plan.doors) = forward ? newSettings_ : oldSettings_;
        return plan;
    }

private:
    ArrayDelta<VertexIndex, Vertex> vertices_;
    ArrayDelta<EdgeIndex, Edge> edges_;
    ArrayDelta<SpecIndex, FaceSpec> faces_;
    ArrayDelta<VertexIndex, RoomInfo> rooms_;
    std::tuple<PlanSettings, RoomsChoice, std::vector<Door>> oldSettings_;
    std::tuple<PlanSettings, RoomsChoice, std::vector<Door>> newSettings_;
};

} // namespace rectiplan::ui
