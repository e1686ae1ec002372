// Mermaid's grammar of flowcharts. Its own parser is JavaScript.
#pragma once

#include <set>
#include <string>
#include <vector>

namespace rectiplan {

/// The views are of the text that was parsed.
struct Flowchart {
    /// Each time that an id is written. It may be a subgraph's, or a link's.
    struct Mention {
        std::string_view id;
        std::string label{}; ///< As it is written; empty for none.
    };
    /// From each of the mentions in [first, middle) to each of those in [middle, last).
    struct Link {
        std::string stroke; ///< Without its label: "-->", "-..-", "x==x".
        std::string_view label{};
        std::size_t first = 0;
        std::size_t middle = 0;
        std::size_t last = 0;
    };

    std::vector<Mention> mentions;
    std::vector<Link> links;
    std::set<std::string_view> subgraphs;
    std::set<std::string_view> linkIds;
    bool moreFollow = false; ///< Whether the Markdown round it holds further diagrams after it.
};

/// The text from the first word of its diagram on: after front matter, directives and comments or, in
/// Markdown, within the first fence that holds a flowchart. O(n).
std::string_view startOfMermaid(std::string_view text);

/// Throws InputError with the line at fault. O(n).
Flowchart parseFlowchart(std::string_view text);

} // namespace rectiplan
