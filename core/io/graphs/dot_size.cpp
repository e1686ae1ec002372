#include "core/io/graphs/dot_size.h"

#include "core/base/control.h"
#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/base/words.h"
#include "core/io/text/text.h"

#include <map>
#include <optional>
#include <utility>

namespace rectiplan {
namespace {

/// Where the word, string, attribute list, comment or single character at `at` ends.
std::size_t endOfDotToken(std::string_view text, std::size_t at) {
    const std::string_view rest = text.substr(at);
    std::size_t last = at;
    if (rest.starts_with('"')) {
        for (++last; last < text.size() && text[last] != '"';) {
            last += text[last] == '\\' ? 2U : 1U;
        }
    } else if (rest.starts_with('[')) {
        for (++last; last < text.size() && text[last] != ']';) {
            last = text[last] == '"' ? endOfDotToken(text, last) : last + 1;
        }
    } else if (rest.starts_with("/*")) {
        last = std::min(text.find("*/", at), text.size()) + 1;
    } else if (rest.starts_with("//") || rest.starts_with('#')) {
        last = text.find('\n', at);
    } else {
        last = std::max(text.find_first_of(" \t\r\n{}[\",;->/", at), at + 1) - 1;
    }
    return last < text.size() ? last + 1 : text.size();
}

bool isDotName(std::string_view token) {
    return std::string_view(" \t\r\n[;->/#").find(token.front()) == std::string_view::npos;
}

/// What has been seen between one pair of braces.
struct DotGroup {
    std::string_view title{}; ///< Empty unless it is a subgraph with a name.
    std::size_t names = 0;
    std::size_t tails = 0;  ///< The size of the operand before the last edge operator.
    std::size_t heads = 0;  ///< The size of the present operand.
    bool continues = false; ///< After an operator or a comma.

    /// Returns how many edges an operand of `count` names makes, of which `fresh` are written there.
    std::size_t add(std::size_t count, std::size_t fresh) {
        if (!std::exchange(continues, false)) {
            tails = heads = 0;
        }
        names += fresh;
        heads += count;
        return tails * count;
    }
};

} // namespace

void checkDotSize(std::string_view text) {
    std::vector<DotGroup> open(1);
    std::size_t edges = 0;
    std::optional<std::string_view> heading; // Between "subgraph" and its brace.
    // A subgraph that is opened again keeps the names that it had.
    std::map<std::string_view, std::size_t> namesIn;
    std::string_view token;
    for (std::size_t at = 0; at < text.size(); at += token.size()) {
        checkpoint();
        token = text.substr(at, endOfDotToken(text, at) - at);
        if (text.substr(at).starts_with("--") || text.substr(at).starts_with("->")) {
            open.back() = {open.back().title, open.back().names, open.back().heads, 0, true};
        } else if (token == ",") {
            open.back().continues = true;
        } else if (token == "{") {
            open.push_back({std::exchange(heading, std::nullopt).value_or("")});
        } else if (token == "}" && open.size() > 1) {
            const DotGroup closed = open.back();
            open.pop_back();
            const std::size_t earlier = closed.title.empty() ? 0 : namesIn[closed.title];
            namesIn[closed.title] = earlier + closed.names;
            edges += open.back().add(earlier + closed.names, closed.names);
        } else if (sameWord(token, "subgraph")) {
            heading = "";
        } else if (isDotName(token) && heading) {
            heading = token.starts_with('"') ? token.substr(1, token.size() - 2) : token;
        } else if (isDotName(token)) {
            edges += open.back().add(1, 1);
        }
        if (edges > limits::edges) {
            throw InputError(lineAt(text, at) + ": the graph has more than the limit of " +
                             counted(limits::edges, "edge") + ".");
        }
        if (open.size() > limits::nesting + 1) {
            throw InputError(lineAt(text, at) + ": braces are nested more than " +
                             std::to_string(limits::nesting) + " deep.");
        }
    }
}

} // namespace rectiplan
