// The things in a sketch that can be pointed at and selected.
#pragma once

#include "core/drawing/plane/embedding.h"
#include "core/model/rooms_plan.h"

#include <variant>

namespace rectiplan::ui {

/// Not std::monostate, whose unset bytes GCC 12 warns about when the variant is returned.
using NoElement = Index<struct NoElementTag>;

/// In a rooms plan a room is a vertex, there are no faces, and a pair can be near or apart.
using Element = std::variant<NoElement, VertexIndex, EdgeIndex, FaceIndex, PairIndex>;
using Selection = std::vector<Element>;

/// Rooms and vertices have one.
inline bool hasName(const Element& element) {
    return std::holds_alternative<VertexIndex>(element) || std::holds_alternative<FaceIndex>(element);
}

template <class I>
std::vector<I> only(const Selection& selection) {
    std::vector<I> found;
    for (const Element& element : selection) {
        if (const I* index = std::get_if<I>(&element)) {
            found.push_back(*index);
        }
    }
    return found;
}

/// Invalid if the element is of another kind.
template <class I>
I indexIn(const Element& element) {
    const I* index = std::get_if<I>(&element);
    return index != nullptr ? *index : I();
}

} // namespace rectiplan::ui
