#include "core/io/dot_size.h"

#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/base/words.h"
#include "core/io/text.h"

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

/// What has been seen between one pair of braces.
struct DotGroup {
    std::size_t names = 0;
    std::size_t tails = 0;  ///< The size of the operand before the last edge operator.
    std::size_t heads = 0;  ///< The size of the present operand.
    bool continues = false; ///< After an operator or a comma.

    /// Returns how many edges `count` more names make.
    std::size_t add(std::size_t count) {
        if (!std::exchange(continues, false)) {
            tails = heads = 0;
        }
        names += count;
        heads += count;
        return tails * count;
    }
};

} // namespace

void checkDotSize(std::string_view text) {
    std::vector<DotGroup> open(1);
    std::size_t edges = 0;
    bool inHeading = false; // Between "subgraph" and its brace.
    for (std::size_t at = 0; at < text.size(); at = endOfDotToken(text, at)) {
        const std::string_view token = text.substr(at, endOfDotToken(text, at) - at);
        if (text.substr(at).starts_with("--") || text.substr(at).starts_with("->")) {
            open.back() = {open.back().names, open.back().heads, 0, true};
        } else if (token == ",") {
            open.back().continues = true;
        } else if (token == "{") {
            open.emplace_back();
            inHeading = false;
        } else if (token == "}" && open.size() > 1) {
            const std::size_t names = open.back().names;
            open.pop_back();
            edges += open.back().add(names);
        } else if (inHeading || sameWord(token, "subgraph")) {
            inHeading = true;
        } else if (std::string_view(" \t\r\n[;->/#").find(token.front()) == std::string_view::npos) {
            edges += open.back().add(1);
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
