#pragma once

#include "core/model/graph.h"

#include <charconv>

namespace rectiplan {

/// Hands out unused vertex ids such as "v8" and "v9", counting on from the highest such id in the graph.
/// Construction is O(n).
class FreshIds {
public:
    explicit FreshIds(const Graph& graph) {
        for (const Vertex& vertex : graph.vertices) {
            std::uint64_t number = 0;
            if (vertex.id.starts_with('v') && vertex.id.size() < 18) {
                std::from_chars(vertex.id.data() + 1, vertex.id.data() + vertex.id.size(), number);
            }
            last_ = std::max(last_, number);
        }
    }

    /// Whether the id looks like one of these, and so says nothing to a person.
    static bool isMadeUp(std::string_view id) {
        return id.size() > 1 && id.front() == 'v' &&
               id.find_first_not_of("0123456789", 1) == std::string_view::npos;
    }

    std::string next() { return std::string(1, 'v').append(std::to_string(++last_)); }

private:
    std::uint64_t last_ = 0;
};

} // namespace rectiplan
