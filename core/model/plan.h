// The document: the only thing that is edited and saved. Functions that work on it have an overload for each
// kind of plan, which `visit` selects.
#pragma once

#include "core/model/rooms_plan.h"
#include "core/model/walls_plan.h"

#include <memory>

namespace rectiplan {

/// In the order of Plan's alternatives.
enum class PlanKind : std::uint8_t { Walls, Rooms };

struct Plan {
    Plan() = default;
    Plan(WallsPlan walls) : content(std::move(walls)) {}
    Plan(RoomsPlan rooms) : content(std::move(rooms)) {}
    static Plan empty(PlanKind kind) { return kind == PlanKind::Walls ? Plan(WallsPlan()) : RoomsPlan(); }

    PlanKind kind() const { return static_cast<PlanKind>(content.index()); }
    template <class Visitor>
    decltype(auto) visit(const Visitor& visitor) const {
        return std::visit(visitor, content);
    }
    template <class Visitor>
    decltype(auto) visit(const Visitor& visitor) {
        return std::visit(visitor, content);
    }

    const PlanBase& base() const {
        return *visit([](const PlanBase& either) { return &either; });
    }
    PlanBase& base() {
        return visit([](PlanBase& either) -> PlanBase& { return either; });
    }
    bool hasSizes() const {
        return visit([](const auto& either) { return either.hasSizes(); });
    }
    bool hasChosenAlternative() const {
        return visit([](const auto& either) { return either.hasChosenAlternative(); });
    }
    void forgetChosenAlternative() {
        visit([](auto& either) { either.forgetChosenAlternative(); });
    }

    bool operator==(const Plan&) const = default;

    std::variant<WallsPlan, RoomsPlan> content;
};

/// Calls `visitor` with a pointer to the plan's content that keeps the plan alive.
template <class Visitor>
decltype(auto) visitShared(const std::shared_ptr<const Plan>& plan, const Visitor& visitor) {
    return plan->visit(
        [&]<class Kind>(const Kind& either) { return visitor(std::shared_ptr<const Kind>(plan, &either)); });
}

} // namespace rectiplan
