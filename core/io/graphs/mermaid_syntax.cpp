#include "core/io/graphs/mermaid_syntax.h"

#include "core/base/control.h"
#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/base/words.h"
#include "core/io/graphs/mermaid_text.h"
#include "core/io/text/text.h"

#include <algorithm>
#include <array>
#include <utility>

namespace rectiplan {
namespace {

constexpr std::string_view mermaidSpace = " \t\r\n";

bool startsWithAny(std::string_view text, std::string_view characters) {
    return !text.empty() && characters.find(text.front()) != std::string_view::npos;
}

std::string_view afterAll(std::string_view text, std::string_view characters) {
    return text.substr(std::min(text.find_first_not_of(characters), text.size()));
}

/// Empty, at the text's end, if the mark is not in it.
std::string_view afterMark(std::string_view text, std::string_view mark) {
    const std::size_t at = text.find(mark);
    return text.substr(at == std::string_view::npos ? text.size() : at + mark.size());
}

std::string_view afterComments(std::string_view text) {
    for (text = afterAll(text, mermaidSpace); text.starts_with("%%"); text = afterAll(text, mermaidSpace)) {
        text = afterMark(text, text.starts_with("%%{") ? "}%%" : "\n");
    }
    return text;
}

std::string_view afterPreamble(std::string_view text) {
    text = afterComments(text);
    if (!text.starts_with("---")) {
        return text;
    }
    do {
        text = afterAll(afterMark(text, "\n"), " \t");
    } while (!text.empty() && !text.starts_with("---"));
    return afterComments(afterAll(text, "-"));
}

bool startsFence(std::string_view text) {
    return text.starts_with("```") || text.starts_with("~~~") || text.starts_with(":::");
}

bool opensFlowchart(std::string_view text) {
    const std::string_view word = text.substr(0, text.substr(0, 20).find_first_of(" \t\r\n;\xC2\xA0"));
    return word == "graph" || word == "flowchart" || word == "flowchart-elk" || word == "flowchart-v2";
}

/// Of the line, with its heads, that starts here: "---", "<-->", "-.-x", "o==o", "~~~". 0 for none.
std::size_t sizeOfStroke(std::string_view text) {
    const std::size_t tail = startsWithAny(text, "xo<") ? 1 : 0;
    const std::string_view body = text.substr(tail);
    const auto runOf = [](std::string_view from, char c) {
        return std::min(from.find_first_not_of(c), from.size());
    };
    const std::size_t lead = body.starts_with("-.") ? 1 : 0;
    if (const std::size_t dots = lead + runOf(body.substr(lead), '.'); dots > 0) {
        const std::size_t head = startsWithAny(body.substr(std::min(dots + 1, body.size())), "xo>") ? 1 : 0;
        return body.substr(dots).starts_with('-') ? tail + dots + 1 + head : 0;
    }
    const std::size_t run = startsWithAny(body, "-=~") ? runOf(body, body.front()) : 0;
    const std::size_t head =
        !body.starts_with('~') && startsWithAny(body.substr(run), run == 1 ? ">" : "xo>") ? 1 : 0;
    return (run > 0 && head > 0) || run > 2 ? tail + run + head : 0;
}

/// "--", "==" or "-.", with its head, before the label of a link. 0 for none.
std::size_t sizeOfOpening(std::string_view text) {
    const std::size_t tail = startsWithAny(text, "xo<") ? 1 : 0;
    const std::string_view body = text.substr(tail, 2);
    return body == "--" || body == "==" || body == "-." ? tail + 2 : 0;
}

/// A hyphen or an equals sign belongs to an id unless it starts a link, and an ampersand unless it ends it.
std::size_t sizeOfId(std::string_view text) {
    std::size_t size = 0;
    for (; size < text.size(); ++size) {
        const std::string_view rest = text.substr(size);
        const std::string_view next = rest.substr(1);
        if (startsWithAny(rest, " \t\r\n;|[](){}<>\"@") || rest.starts_with("%%") ||
            rest.starts_with(":::") || rest.starts_with("==") || rest.starts_with("~~") ||
            rest.starts_with("\u00A0") || (rest.starts_with('-') && startsWithAny(next, "-.>")) ||
            (rest.starts_with('&') && startsWithAny(next, mermaidSpace))) {
            break;
        }
    }
    return size;
}

/// Without the marks that only give a node its shape, as in ([stadium]), [/trapezoid\] and (-ellipse-).
std::string_view withoutShapeMarks(char opening, std::string_view text) {
    using Marks = std::array<std::string_view, 3>;
    for (const auto& [outer, start, end] : {Marks{"(", "((", "))"},
                                            {"(", "(", ")"},
                                            {"(", "[", "]"},
                                            {"(", "-", "-"},
                                            {"[", "[", "]"},
                                            {"[", "(", ")"},
                                            {"[", "/", "/"},
                                            {"[", "/", "\\"},
                                            {"[", "\\", "/"},
                                            {"[", "\\", "\\"},
                                            {"{", "{", "}"}}) {
        if (outer.front() == opening && text.size() >= 2 * start.size() && text.starts_with(start) &&
            text.ends_with(end)) {
            return text.substr(start.size(), text.size() - 2 * start.size());
        }
    }
    return opening == '[' && text.starts_with('|') ? afterMark(text.substr(1), "|") : text;
}

class FlowchartParser {
public:
    explicit FlowchartParser(std::string_view text) : text_(text), rest_(startOfMermaid(text)) {}

    Flowchart parse() && {
        takeHeader();
        while (skipToStatement(), !rest_.empty() && !startsFence(rest_)) {
            checkpoint();
            if (!takeKeywordStatement()) {
                takeChain();
            }
        }
        if (!open_.empty()) {
            rest_ = open_.back();
            fail("this subgraph has no \"end\"; the file may have been cut off.");
        }
        chart_.moreFollow = rest_.find("```mermaid") != std::string_view::npos;
        return std::move(chart_);
    }

private:
    [[noreturn]] void fail(const std::string& message) const {
        throw InputError(lineAt(text_, static_cast<std::size_t>(rest_.data() - text_.data())) + ": " +
                         message);
    }
    [[noreturn]] void failFor(std::string_view missing) const {
        fail(inQuotes(missing) + " is missing after " + restOfLine() + "; the file may have been cut off.");
    }
    std::string restOfLine() const { return inQuotes(trimmed(rest_.substr(0, rest_.find('\n')))); }

    std::string_view take(std::size_t count) {
        const std::string_view taken = rest_.substr(0, count);
        rest_.remove_prefix(taken.size());
        return taken;
    }
    bool accept(std::string_view start) { return rest_.starts_with(start) && !take(start.size()).empty(); }
    /// Text that is copied from a web page has no-break spaces.
    void skipBlanks() {
        do {
            rest_ = afterAll(rest_, " \t\r");
        } while (accept("\u00A0"));
    }
    void skipToStatement() {
        do {
            skipBlanks();
            if (rest_.starts_with("%%{") && rest_.find("}%%") == std::string_view::npos) {
                failFor("}%%");
            }
        } while (accept(";") || accept("\n") ||
                 (rest_.starts_with("%%") && (rest_ = afterComments(rest_), true)));
    }

    /// Where the quotation that may start at `at` ends.
    std::size_t afterQuotation(std::size_t at) const {
        if (!rest_.substr(at).starts_with('"')) {
            return at;
        }
        const std::size_t end = rest_.find('"', at + 1);
        if (end == std::string_view::npos) {
            failFor("\"");
        }
        return end + 1;
    }
    /// Up to the first of the characters that is not within a quotation.
    std::string_view takeUnquotedUntil(std::string_view ends) {
        std::size_t size = 0;
        while (size < rest_.size() && !startsWithAny(rest_.substr(size), ends)) {
            size = std::max(afterQuotation(size), size + 1);
        }
        return take(size);
    }

    void takeHeader() {
        if (!opensFlowchart(rest_)) {
            const std::string_view kind = rest_.substr(0, rest_.find_first_of(mermaidSpace));
            fail(kind.empty() ? "the file holds no flowchart."
                              : "of Mermaid's diagrams only a flowchart can be read, not " + inQuotes(kind) +
                                    ". It starts with a line such as \"flowchart LR\".");
        }
        take(sizeOfId(rest_));
        takeDirection();
    }

    bool takeDirection() {
        skipBlanks();
        const std::string_view word = rest_.substr(0, rest_.find_first_of(" \t\r\n;%"));
        return std::ranges::any_of(std::array{"TB", "TD", "BT", "LR", "RL", "BR", "<", ">", "^", "v"},
                                   [&](const char* way) { return sameWord(word, way); }) &&
               accept(word);
    }

    /// A keyword before a link or a bracket is taken for a room, since a plan may well have a "class".
    bool takeKeywordStatement() {
        const std::string_view start = rest_;
        const std::string_view word = take(std::min(sizeOfId(rest_), rest_.substr(0, 12).find(':')));
        skipBlanks();
        const bool endsHere = rest_.empty() || startsWithAny(rest_, "\n;%");
        const bool isNode =
            startsWithAny(rest_, "[({&@") || sizeOfStroke(rest_) > 0 || sizeOfOpening(rest_) > 0;
        if ((word == "accTitle" || word == "accDescr") && startsWithAny(rest_, ":{")) {
            if (rest_.starts_with('{') && rest_.find('}') == std::string_view::npos) {
                failFor("}");
            }
            rest_ = afterMark(rest_, rest_.starts_with('{') ? "}" : "\n");
        } else if (word == "subgraph") {
            open_.push_back(start);
            const std::string_view id = takeUnquotedUntil("[\n;");
            chart_.subgraphs.insert(trimmed(id.substr(0, std::min(id.find("%%"), id.find(":::")))));
            takeBracketed();
            takeUnquotedUntil("\n;");
        } else if (word == "end" && !isNode) {
            if (open_.empty()) {
                fail("this \"end\" closes no subgraph.");
            }
            open_.pop_back();
        } else if (!isNode && !endsHere &&
                   std::ranges::count(std::array{"classDef", "class", "style", "linkStyle", "click"}, word) >
                       0) {
            skipStyle();
        } else if (word != "direction" || !takeDirection()) {
            rest_ = start;
            return false;
        }
        return true;
    }

    /// People write CSS there, so a semicolon before a further property does not end it.
    void skipStyle() {
        for (takeUnquotedUntil("\n;"); rest_.starts_with(';'); takeUnquotedUntil("\n;")) {
            const std::string_view next = afterAll(rest_.substr(1), " \t");
            if (next.substr(0, sizeOfId(next)).find(':') == std::string_view::npos) {
                return;
            }
            take(1);
        }
    }

    /// What a node's brackets hold. They may hold more brackets, in pairs.
    std::string_view takeBracketed() {
        if (!startsWithAny(rest_, "[({>")) {
            return {};
        }
        const char opening = rest_.front() == '>' ? '[' : rest_.front();
        const char closing = ")}]"[std::string_view("({[").find(opening)];
        const std::size_t textStart = std::min(rest_.find_first_not_of("[({/\\- \t\r\n", 1), rest_.size());
        const std::size_t textEnd = afterQuotation(textStart);
        std::size_t size = 1;
        for (int depth = 1; depth > 0; ++size) {
            size = size == textStart ? textEnd : size;
            if (size >= rest_.size()) {
                failFor(std::string(1, closing));
            }
            depth += (rest_[size] == opening ? 1 : 0) - (rest_[size] == closing ? 1 : 0);
        }
        const std::string_view whole = take(size);
        return withoutShapeMarks(whole.front(), whole.substr(1, size - 2));
    }

    void takeNode() {
        const std::string_view id = take(sizeOfId(rest_));
        if (id.empty()) {
            fail(rest_.starts_with('"')
                     ? "a name in quotation marks needs an id and brackets, as in A[\"Living room\"]."
                 : rest_.empty()
                     ? std::string("a room is missing at the end; the file may have been cut off.")
                     : "a room is missing before " + restOfLine() + ".");
        }
        if (startsWithAny(afterAll(rest_, " \t"), "[({")) {
            skipBlanks();
        }
        Flowchart::Mention mention{id, std::string(takeBracketed())};
        while (rest_.starts_with(":::") || rest_.starts_with("@{")) {
            if (accept(":::")) {
                take(sizeOfId(rest_));
                continue;
            }
            const std::string_view start = rest_;
            const std::string_view data = takeUnquotedUntil("}").substr(2);
            if (!accept("}")) {
                rest_ = start;
                failFor("}");
            }
            mention.label = labelInShapeData(data).value_or(mention.label);
        }
        if (mention.label.empty()) {
            mention.label = takeBracketed();
        }
        chart_.mentions.push_back(std::move(mention));
    }

    /// "A[Hall] & B"
    void takeNodes() {
        do {
            rest_ = afterComments(rest_);
            skipBlanks();
            takeNode();
            skipBlanks();
        } while (accept("&"));
    }

    /// A link may stand on the line after its first room.
    bool linkFollows() {
        if (!rest_.empty() && !startsWithAny(rest_, "\n;") && !rest_.starts_with("%%")) {
            return true;
        }
        const std::string_view next = afterComments(rest_);
        const bool follows =
            startsWithAny(next, "-=<") && (sizeOfStroke(next) > 0 || sizeOfOpening(next) > 0);
        rest_ = follows ? next : rest_;
        return follows;
    }

    /// As in "-- door -->".
    Flowchart::Link takeLinkRoundLabel() {
        const std::size_t opening = sizeOfOpening(rest_);
        if (opening == 0) {
            fail("expected a link such as --- at " + restOfLine() +
                 ". A name with spaces goes in brackets, as in A[Living room].");
        }
        const char mark = rest_[opening - 1];
        std::size_t end = afterQuotation(std::min(rest_.find_first_not_of(" \t", opening), rest_.size()));
        while (end < rest_.size() && rest_[end] != '\n' &&
               (rest_[end] != mark || sizeOfStroke(rest_.substr(end)) < (mark == '.' ? 2U : 3U))) {
            end = rest_[end] == mark ? std::min(rest_.find_first_not_of(mark, end), rest_.size()) : end + 1;
        }
        if (sizeOfStroke(rest_.substr(end)) == 0) {
            fail("the link " + restOfLine() + " is not closed. Write it like --- or -- label ---.");
        }
        Flowchart::Link link{std::string(take(opening))};
        link.label = take(end - opening);
        link.stroke += take(sizeOfStroke(rest_));
        return link;
    }

    Flowchart::Link takeLink() {
        if (const std::size_t size = sizeOfId(rest_); size > 0 && rest_.substr(size).starts_with('@')) {
            chart_.linkIds.insert(take(size));
            take(1);
        }
        const std::size_t size = sizeOfStroke(rest_);
        Flowchart::Link link = size > 0 ? Flowchart::Link{std::string(take(size))} : takeLinkRoundLabel();
        if (skipBlanks(); rest_.starts_with('|')) {
            const std::size_t end = rest_.find_first_of(
                "|\n", afterQuotation(std::min(rest_.find_first_not_of(' ', 1), rest_.size())));
            if (end == std::string_view::npos || rest_[end] != '|') {
                failFor("|");
            }
            link.label = take(end + 1).substr(1, end - 1);
        }
        return link;
    }

    void takeChain() {
        std::size_t first = chart_.mentions.size();
        for (takeNodes(); linkFollows();) {
            checkpoint();
            Flowchart::Link link = takeLink();
            link.first = first;
            link.middle = first = chart_.mentions.size();
            takeNodes();
            link.last = chart_.mentions.size();
            pairs_ += (link.middle - link.first) * (link.last - link.middle);
            if (pairs_ > limits::edges) {
                fail("the graph has more than the limit of " + counted(limits::edges, "edge") + ".");
            }
            chart_.links.push_back(std::move(link));
        }
    }

    std::string_view text_;
    std::string_view rest_;
    std::vector<std::string_view> open_; ///< The text from each subgraph that has not ended.
    std::size_t pairs_ = 0;
    Flowchart chart_;
};

} // namespace

std::string_view startOfMermaid(std::string_view text) {
    std::string_view start = afterPreamble(text);
    bool fenced = false;
    for (std::string_view rest = text; !rest.empty() && !opensFlowchart(start);) {
        const bool isFence = startsFence(afterAll(rest, " \t"));
        rest = afterMark(rest, "\n");
        // What lies between two fences is looked at once.
        const std::string_view inner = isFence ? afterPreamble(rest) : rest;
        if (isFence && (!std::exchange(fenced, true) || opensFlowchart(inner))) {
            start = inner;
        }
        rest = inner;
    }
    return start;
}

Flowchart parseFlowchart(std::string_view text) {
    return FlowchartParser(text).parse();
}

} // namespace rectiplan
