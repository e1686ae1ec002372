#include "core/explain/reason.h"

namespace rectiplan {

std::string_view nameOf(ReasonKind kind) {
    constexpr std::array<std::string_view, 7> names{
        "crossing", "not-biconnected", "vertex", "outline", "too-few-corners", "too-many-corners", "face"};
    return names[static_cast<std::size_t>(kind)];
}

} // namespace rectiplan
