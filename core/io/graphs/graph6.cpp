#include "core/base/errors.h"
#include "core/base/words.h"
#include "core/io/graphs/graph_formats.h"

namespace rectiplan {
namespace {

constexpr unsigned bitsInByte = 6;

std::size_t bitsOf(char c) {
    return static_cast<std::size_t>(c - '?');
}

/// One byte, or a tilde and three, or two tildes and six. Takes them off `code`.
std::size_t takeVertexCount(std::string_view& code) {
    const std::size_t tildes = std::min<std::size_t>(code.find_first_not_of('~'), 2);
    const std::size_t length = tildes + std::max<std::size_t>(1, 3 * tildes);
    if (code.size() < length) {
        throw InputError("Line 1: the graph6 code ends before its number of vertices does.");
    }
    std::size_t count = 0;
    for (const char c : code.substr(tildes, length - tildes)) {
        count = count << bitsInByte | bitsOf(c);
    }
    code.remove_prefix(length);
    return count;
}

} // namespace

void readGraph6(std::string_view text, GraphBuilder& graph, Notes& notes) {
    constexpr std::string_view header = ">>graph6<<";
    text = trimmed(text);
    text = trimmed(text.substr(text.starts_with(header) ? header.size() : 0));
    std::string_view code = trimmed(text.substr(0, text.find('\n')));
    if (code.size() < text.size()) {
        notes.emplace_back("Read the graph on the first line, and passed over the other lines.");
    }
    if (const auto* bad = std::ranges::find_if(code, [](char c) { return c < '?' || c > '~'; });
        bad != code.end()) {
        throw InputError("Line 1: character " + std::to_string(bad - code.begin() + 1) +
                         " does not belong in graph6. The related sparse6 and digraph6 cannot be read.");
    }
    const std::size_t count = takeVertexCount(code);
    if (count > bitsInByte * code.size() + 1 ||
        code.size() != (count * (count - 1) / 2 + bitsInByte - 1) / bitsInByte) {
        throw InputError("Line 1: the graph6 code has the wrong length for " +
                         counted(static_cast<long long>(count), "vertex") + "; it may have been cut off.");
    }
    std::size_t bit = 0;
    for (std::size_t later = 0; later < count; ++later) {
        const VertexIndex v = graph.node(std::to_string(later));
        for (std::size_t earlier = 0; earlier < later; ++earlier, ++bit) {
            if ((bitsOf(code[bit / bitsInByte]) >> (bitsInByte - 1 - bit % bitsInByte) & 1U) != 0) {
                graph.addEdge(VertexIndex(earlier), v);
            }
        }
    }
}

} // namespace rectiplan
