#include "core/teach/figure.h"

namespace rectiplan {

void Figure::explain(LineRole role, std::string meaning) {
    if (std::ranges::count(lines, role, &Line::role) > 0) {
        key.push_back({role, std::move(meaning)});
    }
}

void Figure::explain(NodeRole role, std::string meaning) {
    if (const auto found = std::ranges::find(nodes, role, &Node::role); found != nodes.end()) {
        key.push_back({Node{role, {}, Accent::None, found->text}, std::move(meaning)});
    }
}

void Figure::explain(Accent accent, std::string meaning) {
    if (const auto found = std::ranges::find(nodes, accent, &Node::accent); found != nodes.end()) {
        key.push_back({*found, std::move(meaning)});
    }
}

} // namespace rectiplan
