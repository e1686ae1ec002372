#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/base/words.h"
#include "core/io/graphs/graph_formats.h"
#include "core/io/text/markup.h"

namespace rectiplan {
namespace {

/// A key with its value, which is a word, a string or a list.
struct Entry {
    std::string_view key;
    std::string_view value{};
    std::vector<Entry> list{};

    const Entry* find(std::string_view wanted) const {
        const auto found =
            std::ranges::find_if(list, [&](const Entry& entry) { return sameWord(entry.key, wanted); });
        return found == list.end() ? nullptr : &*found;
    }
    std::string_view valueOf(std::string_view wanted) const {
        return find(wanted) != nullptr ? find(wanted)->value : "";
    }
};

/// Debian's only GML parsers are under the GPL, and the grammar is no more than this.
class GmlParser {
public:
    explicit GmlParser(std::string_view text) : text_(text) {}

    std::vector<Entry> readList(std::size_t depth) {
        if (depth > limits::nesting) {
            fail("lists are nested more than " + std::to_string(limits::nesting) + " deep.");
        }
        std::vector<Entry> list;
        for (std::string_view key = token(); key != (depth == 0 ? "" : "]"); key = token()) {
            const std::string_view value = token();
            if (value.empty()) {
                fail("the file ends too early; it may have been cut off.");
            }
            if (key == "[" || key == "]" || key.starts_with('"') || value == "]") {
                fail("expected a key and its value, not " + inQuotes(key) + " and " + inQuotes(value) + ".");
            }
            list.push_back({key, value.starts_with('"') ? value.substr(1, value.size() - 2) : value});
            if (value == "[") {
                list.back().list = readList(depth + 1);
                list.back().value = {};
            }
        }
        return list;
    }

private:
    [[noreturn]] void fail(const std::string& message) const {
        throw InputError(lineAt(text_, at_) + ": " + message);
    }

    /// Empty at the end of the text.
    std::string_view token() {
        const auto skipTo = [&](std::size_t position) { at_ = std::min(position, text_.size()); };
        for (skipTo(text_.find_first_not_of(" \t\r\n", at_)); text_.substr(at_).starts_with('#');
             skipTo(text_.find_first_not_of(" \t\r\n", at_))) {
            skipTo(text_.find('\n', at_));
        }
        const std::size_t start = at_;
        if (text_.substr(at_).starts_with('"')) {
            if (text_.find('"', at_ + 1) == std::string_view::npos) {
                fail("a string has no closing quotation mark.");
            }
            skipTo(text_.find('"', at_ + 1) + 1);
        } else {
            skipTo(std::max(text_.find_first_of(" \t\r\n[]\"", at_), at_ + 1));
        }
        return text_.substr(start, at_ - start);
    }

    std::string_view text_;
    std::size_t at_ = 0;
};

void readNode(const Entry& node, bool yGrowsDown, GraphBuilder& graph) {
    const std::string id = withoutEntities(node.valueOf("id"));
    if (node.valueOf("isGroup") == "1") {
        graph.addGroup(id);
        return;
    }
    const VertexIndex v = graph.newNode(id);
    std::vector<double> position; // networkx writes a pair as the same key twice.
    for (const Entry& entry : node.list) {
        if (entry.key == "pos" && !entry.value.empty() && entry.value.find(',') == std::string_view::npos) {
            position.push_back(readCoordinate(entry.value));
        } else {
            graph.setAttribute(v, entry.key, withoutEntities(entry.value));
        }
    }
    if (const Entry* graphics = node.find("graphics");
        graphics != nullptr && graphics->find("x") != nullptr) {
        position = {readCoordinate(graphics->valueOf("x")),
                    readCoordinate(graphics->valueOf("y")) * (yGrowsDown ? -1 : 1)};
    }
    if (position.size() >= 2) {
        graph.setPosition(v, {position[0], position[1]});
    }
}

void readEdge(const Entry& edge, GraphBuilder& graph) {
    graph.addEdgeBetween(withoutEntities(edge.valueOf("source")), withoutEntities(edge.valueOf("target")));
}

} // namespace

void readGml(std::string_view text, GraphBuilder& graph, Notes& /*notes*/) {
    const Entry file{{}, {}, GmlParser(text).readList(0)};
    const Entry* body = file.find("graph");
    if (body == nullptr) {
        throw InputError("Line 1: the file has no \"graph [\".");
    }
    if (body->valueOf("directed") == "1") {
        graph.noteDirected();
    }
    // GML's graphics are those of a screen, except when Gephi writes them.
    const bool yGrowsDown =
        !file.valueOf("Creator").starts_with("Gephi") && !body->valueOf("Creator").starts_with("Gephi");
    for (const bool nodes : {true, false}) {
        for (const Entry& entry : body->list) {
            if (sameWord(entry.key, nodes ? "node" : "edge")) {
                atPlace(
                    [&] { return lineAt(text, static_cast<std::size_t>(entry.key.data() - text.data())); },
                    [&] { nodes ? readNode(entry, yGrowsDown, graph) : readEdge(entry, graph); });
            }
        }
    }
}

} // namespace rectiplan
