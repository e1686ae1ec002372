#include "core/base/errors.h"
#include "core/base/words.h"
#include "core/io/graphs/graph_formats.h"
#include "core/io/graphs/ratings.h"
#include "core/io/text/markup.h"

namespace rectiplan {
namespace {

/// One statement after another. Mermaid's own parser is JavaScript.
class FlowchartReader {
public:
    FlowchartReader(std::string_view text, GraphBuilder& graph) : text_(text), rest_(text), graph_(graph) {}

    void read() {
        atPlace([&] { return lineAt(text_, text_.size() - rest_.size()); },
                [&] {
                    skipPreamble();
                    while (skipAny(" \t\r\n;"), !rest_.empty() && !rest_.starts_with("```")) {
                        readStatement();
                    }
                });
    }

private:
    void skipAny(std::string_view characters) {
        rest_.remove_prefix(std::min(rest_.find_first_not_of(characters), rest_.size()));
    }
    std::string_view take(std::size_t count) {
        const std::string_view taken = rest_.substr(0, count);
        rest_.remove_prefix(taken.size());
        return taken;
    }
    bool accept(std::string_view start) { return rest_.starts_with(start) && !take(start.size()).empty(); }
    std::string_view takeUntil(std::string_view end) {
        if (rest_.find(end) == std::string_view::npos) {
            throw InputError(inQuotes(end) + " is missing; the file may have been cut off.");
        }
        const std::string_view taken = take(rest_.find(end));
        take(end.size());
        return taken;
    }
    /// A hyphen belongs to an id unless it starts a link.
    std::string_view takeId() {
        std::size_t size = rest_.find_first_of(" \t\r\n;&|[](){}<>=~\"@:-");
        while (size < rest_.size() - 1 && rest_[size] == '-' &&
               std::string_view("-.>").find(rest_[size + 1]) == std::string_view::npos) {
            size = rest_.find_first_of(" \t\r\n;&|[](){}<>=~\"@:-", size + 1);
        }
        return take(size);
    }

    void skipPreamble() {
        for (skipAny(" \t\r\n");
             rest_.starts_with("%%") || rest_.starts_with("```") || rest_.starts_with("---");
             skipAny(" \t\r\n")) {
            accept("---") ? takeUntil("\n---") : take(rest_.find('\n'));
        }
        if (const std::string_view kind = takeId(); kind != "graph" && !kind.starts_with("flowchart")) {
            throw InputError(kind.empty() ? "the file holds no flowchart."
                                          : "of Mermaid's diagrams only a flowchart can be read, not " +
                                                inQuotes(kind) + ".");
        }
        take(rest_.find_first_of(";\n"));
    }

    std::string_view takeCaption() {
        if (accept("@{")) {
            std::string_view data = takeUntil("}");
            data.remove_prefix(std::min(data.find('"', data.find("label")), data.size() - 1) + 1);
            return data.substr(0, data.find('"'));
        }
        if (rest_.empty() || std::string_view("[({>").find(rest_.front()) == std::string_view::npos) {
            return {};
        }
        const char opening = rest_.front();
        const std::string_view closing = opening == '(' ? ")" : (opening == '{' ? "}" : "]");
        skipAny("[({>/\\ ");
        std::string_view caption = accept("\"") ? takeUntil("\"") : takeUntil(closing);
        skipAny("])}/\\ ");
        caption.remove_prefix(std::min(caption.find_first_not_of('`'), caption.size()));
        return caption.substr(0, caption.find_last_not_of(closing == ")" ? "]/\\`" : "/\\`") + 1);
    }

    /// "A[Hall] & B"
    std::vector<VertexIndex> takeNodes() {
        std::vector<VertexIndex> nodes;
        do {
            skipAny(" \t");
            const std::string_view id = takeId();
            if (id.empty() || groups_.contains(id)) {
                throw InputError(id.empty()
                                     ? "a room is missing before " +
                                           inQuotes(rest_.substr(0, rest_.find('\n'))) + "."
                                     : "the subgraph " + inQuotes(id) + " is no room, and cannot be linked.");
            }
            nodes.push_back(graph_.node(id));
            if (const std::string_view caption = takeCaption(); !caption.empty()) {
                graph_.setCaption(nodes.back(), plainTextOfHtml(caption));
            }
            if (accept(":::")) {
                takeId();
            }
            skipAny(" \t");
        } while (accept("&"));
        return nodes;
    }

    /// Dotted is near, and a cross for a head apart, unless the label is a rating.
    Rating takeLink() {
        const auto takeStroke = [this] {
            std::string stroke(take(rest_.find_first_not_of("<-=.~>")));
            const bool headed = stroke.size() > 1 && !stroke.ends_with('>') &&
                                (rest_.starts_with('x') || rest_.starts_with('o'));
            return headed ? stroke.append(take(1)) : stroke;
        };
        if (rest_.starts_with("x-") || rest_.starts_with("o-")) {
            take(1);
        }
        std::string stroke = takeStroke();
        std::string_view label;
        if (stroke.size() < 2) {
            throw InputError("expected a link such as --- at " + inQuotes(rest_.substr(0, rest_.find('\n'))) +
                             ".");
        }
        if (stroke == "--" || stroke == "==" || stroke == "-.") {
            label = take(std::min({rest_.find(stroke == "-." ? ".-" : stroke), rest_.find('\n')}));
            stroke += takeStroke();
        }
        skipAny(" \t");
        label = trimmed(accept("|") ? takeUntil("|") : label);
        label = label.size() > 1 && label.starts_with('"') ? label.substr(1, label.size() - 2) : label;
        Rating byLook{stroke.find('.') != std::string::npos ? Tie::Near : Tie::Adjacent};
        byLook = stroke.ends_with('x') ? Rating{Tie::Apart} : (stroke.starts_with('~') ? Rating() : byLook);
        return label.empty() ? byLook : ratingOf(label, Cross::IsApart).value_or(byLook);
    }

    bool skipsStatement() {
        const std::string_view line = rest_.substr(0, rest_.find_first_of("\n;"));
        const std::string_view word = line.substr(0, line.find_first_of(" \t\r:"));
        if (word == "subgraph") {
            const std::string_view title = trimmed(line.substr(word.size()));
            groups_.insert(trimmed(title.substr(0, title.find('['))));
        }
        const bool skipped =
            std::ranges::count(std::array{"subgraph", "end", "direction", "classDef", "class", "style",
                                          "linkStyle", "click", "accTitle", "accDescr"},
                               word) > 0;
        take(line.starts_with("%%") ? rest_.find('\n') : (skipped ? line.size() : 0));
        return skipped || line.starts_with("%%");
    }

    void readStatement() {
        if (skipsStatement()) {
            return;
        }
        for (std::vector<VertexIndex> before = takeNodes();
             !rest_.empty() && std::string_view("\r\n;%").find(rest_.front()) == std::string_view::npos;) {
            const Rating rating = takeLink();
            const std::vector<VertexIndex> after = takeNodes();
            for (std::size_t i = 0; rating.tie && i < before.size() * after.size(); ++i) {
                graph_.addTie(before[i / after.size()], after[i % after.size()], *rating.tie, rating.weight);
            }
            before = after;
        }
    }

    std::string_view text_;
    std::string_view rest_;
    GraphBuilder& graph_;
    std::set<std::string_view> groups_;
};

} // namespace

void readMermaid(std::string_view text, GraphBuilder& graph, Notes& /*notes*/) {
    FlowchartReader(text, graph).read();
    graph.suggest(PlanKind::Rooms);
}

} // namespace rectiplan
