#include "core/drawing/explain/reason.h"

namespace rectiplan {

std::string_view nameOf(ReasonKind kind) {
    constexpr std::array<std::string_view, 10> names{
        "crossing", "not-biconnected", "vertex", "outline",  "too-few-corners", "too-many-corners",
        "face",     "not-planar",      "sizes",  "footprint"};
    return names[static_cast<std::size_t>(kind)];
}

std::string_view NamedLimit::key() const {
    return std::holds_alternative<std::monostate>(owner) ? fieldOf(planSizeFields, kind).key
                                                         : fieldOf(roomSizeFields, kind).key;
}

} // namespace rectiplan
