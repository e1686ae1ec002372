// The difference between two plans, so that an undo step on a large plan takes little memory.
#pragma once

#include "core/model/plan.h"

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

template <class Kind>
auto& roomsOf(Kind& plan) {
    if constexpr (std::is_same_v<std::remove_const_t<Kind>, WallsPlan>) {
        return plan.faces;
    } else {
        return plan.rooms;
    }
}

/// Between two plans of one kind.
template <class Kind>
class KindDelta {
public:
    KindDelta(const Kind& before, const Kind& after)
        : vertices_(before.vertices, after.vertices), edges_(before.edges, after.edges),
          rooms_(roomsOf(before), roomsOf(after)), oldRest_(restOf(before)), newRest_(restOf(after)) {}

    bool empty() const {
        return vertices_.empty() && edges_.empty() && rooms_.empty() && oldRest_ == newRest_;
    }

    Plan applied(const Plan& plan, bool forward) const {
        const Kind& present = std::get<Kind>(plan.content);
        Kind result = forward ? newRest_ : oldRest_;
        vertices_.apply(result.vertices = present.vertices, forward);
        edges_.apply(result.edges = present.edges, forward);
        rooms_.apply(roomsOf(result) = roomsOf(present), forward);
        return result;
    }

private:
    /// All but the long lists.
    static WallsPlan restOf(const WallsPlan& plan) { return {{{}, plan.settings}, {}, plan.doors}; }
    static RoomsPlan restOf(const RoomsPlan& plan) {
        RoomsPlan rest = plan.emptied();
        rest.pairWishes = plan.pairWishes;
        rest.weights = plan.weights;
        return rest;
    }

    ArrayDelta<VertexIndex, Vertex> vertices_;
    ArrayDelta<EdgeIndex, Edge> edges_;
    decltype(ArrayDelta(roomsOf(std::declval<Kind&>()), roomsOf(std::declval<Kind&>()))) rooms_;
    Kind oldRest_;
    Kind newRest_;
};

/// From a plan of one kind to one of the other.
struct Replacement {
    Plan before;
    Plan after;

    static bool empty() { return false; }
    Plan applied(const Plan& /*plan*/, bool forward) const { return forward ? after : before; }
};

/// Both directions are O(n).
class PlanDelta {
public:
    PlanDelta(const Plan& before, const Plan& after)
        : delta_(std::visit([](const auto& a, const auto& b) { return between(a, b); }, before.content,
                            after.content)) {}

    bool empty() const {
        return std::visit([](const auto& delta) { return delta.empty(); }, delta_);
    }
    Plan applied(const Plan& plan, bool forward) const {
        return std::visit([&](const auto& delta) { return delta.applied(plan, forward); }, delta_);
    }

private:
    using Delta = std::variant<KindDelta<WallsPlan>, KindDelta<RoomsPlan>, Replacement>;

    template <class Kind>
    static Delta between(const Kind& before, const Kind& after) {
        return KindDelta<Kind>(before, after);
    }
    static Delta between(const Plan& before, const Plan& after) { return Replacement{before, after}; }

    Delta delta_;
};

} // namespace rectiplan::ui
