#include "core/io/graphs/mermaid_text.h"

#include "core/base/words.h"
#include "core/io/text/markup.h"

#include <algorithm>

namespace rectiplan {
namespace {

bool isAsciiAlphanumeric(char c) {
    return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

std::string_view withoutPair(std::string_view text, char mark) {
    return text.size() > 1 && text.front() == mark && text.back() == mark ? text.substr(1, text.size() - 2)
                                                                          : text;
}

/// A run of stars or underscores is emphasis unless it stands alone, or is an underscore within a word.
std::string withoutEmphasis(std::string_view text) {
    std::string plain;
    for (std::size_t i = 0; i < text.size();) {
        const char mark = text[i];
        const bool isEscape = mark == '\\' && text.substr(i + 1, 1).find_first_of("*_") == 0;
        if (mark != '*' && mark != '_') {
            plain += text[i + (isEscape ? 1 : 0)];
            i += isEscape ? 2 : 1;
            continue;
        }
        const std::size_t end = std::min(text.find_first_not_of(mark, i), text.size());
        const char before = i > 0 ? text[i - 1] : ' ';
        const char after = end < text.size() ? text[end] : ' ';
        const bool inWord = isAsciiAlphanumeric(before) && isAsciiAlphanumeric(after);
        if ((before <= ' ' && after <= ' ' && before > 0 && after > 0) || (inWord && end == i + 1)) {
            plain += text.substr(i, end - i);
        }
        i = end;
    }
    return plain;
}

/// Of "fa:fa-bed" at the start, or 0.
std::size_t sizeOfIcon(std::string_view text) {
    const std::size_t colon = text.substr(0, 7).find(":fa-");
    if (!text.starts_with("fa") || colon == std::string_view::npos) {
        return 0;
    }
    const auto* end = std::find_if(text.begin() + colon + 1, text.end(),
                                   [](char c) { return c != '-' && !isAsciiAlphanumeric(c); });
    return static_cast<std::size_t>(end - text.begin());
}

/// Mermaid writes "#quot;" and "#35;" for HTML's "&quot;" and "&#35;".
std::string asHtml(std::string_view text) {
    std::string html;
    while (!text.empty()) {
        std::size_t size = sizeOfIcon(text);
        if (text.starts_with('#') && !html.ends_with('&')) {
            const auto* end = std::find_if_not(text.begin() + 1, text.end(), isAsciiAlphanumeric);
            const std::string name(text.begin() + 1, end);
            const std::string entity = (name.find_first_of("0123456789") == 0 ? "&#" : "&") + name + ';';
            const bool isKnown = end != text.end() && *end == ';' && withoutEntities(entity) != entity;
            html += isKnown ? entity : "#";
            size = isKnown ? name.size() + 2 : 1;
        } else if (text.starts_with("\\n")) {
            html += '\n';
            size = 2;
        } else if (size == 0) {
            html += text.front();
            size = 1;
        }
        text.remove_prefix(size);
    }
    return html;
}

/// Takes one value off the start. On a single line a comma ends it.
std::string takeYamlValue(std::string_view& rest, bool oneLine) {
    rest.remove_prefix(std::min(rest.find_first_not_of(" \t"), rest.size()));
    std::string value;
    if (!rest.starts_with('"') && !rest.starts_with('\'')) {
        value = trimmed(rest.substr(0, rest.find_first_of(oneLine ? "," : "\n")));
        rest.remove_prefix(std::min(rest.find_first_of(oneLine ? "," : "\n"), rest.size()));
        return value.ends_with(',') ? value.substr(0, value.size() - 1) : value;
    }
    const char quote = rest.front();
    for (rest.remove_prefix(1); !rest.empty() && (rest.front() != quote || rest.starts_with("''"));) {
        value += rest.front();
        rest.remove_prefix(quote == '\'' && rest.starts_with("''") ? 2 : 1);
    }
    rest.remove_prefix(rest.empty() ? 0 : 1);
    return value;
}

/// Takes the lines after "label: |" that are indented as far as the first of them.
std::string takeYamlBlock(std::string_view& rest) {
    const std::string_view indent = rest.substr(0, rest.find_first_not_of(" \t", 1));
    std::string value;
    while (!rest.empty() && rest.starts_with(indent)) {
        const std::string_view line = rest.substr(0, rest.find('\n', 1));
        value += line;
        rest.remove_prefix(line.size());
    }
    return value;
}

} // namespace

std::string linesOfMermaidLabel(std::string_view label) {
    const std::string_view bare = withoutPair(trimmed(label), '"');
    const std::string_view marked = withoutPair(bare, '`');
    const bool isMarkdown = marked.size() < bare.size() || bare.find("**") != bare.rfind("**");
    return plainLinesOfHtml(asHtml(isMarkdown ? withoutEmphasis(marked) : std::string(bare)));
}

std::optional<std::string> labelInShapeData(std::string_view data) {
    const bool oneLine = trimmed(data).find('\n') == std::string_view::npos ||
                         !trimmed(data.substr(0, data.find('\n'))).empty();
    for (std::size_t colon = data.find(':'); colon != std::string_view::npos; colon = data.find(':')) {
        std::string_view key = trimmed(data.substr(0, colon));
        key = trimmed(key.substr(key.find_last_of(",\n") + 1));
        data.remove_prefix(colon + 1);
        std::string value = takeYamlValue(data, oneLine);
        if (value == "|" || value == "|-" || value == ">" || value == ">-") {
            value = takeYamlBlock(data);
        }
        if (withoutPair(key, '"') == "label") {
            return value;
        }
    }
    return std::nullopt;
}

} // namespace rectiplan
