// The texts within a Mermaid flowchart. Each function is O(n).
#pragma once

#include <optional>
#include <string>

namespace rectiplan {

/// The lines that a label shows: without its quotation marks, Markdown, icons, tags and entities.
std::string linesOfMermaidLabel(std::string_view label);

/// The value of `label` in what stands between "@{" and "}", which is YAML.
std::optional<std::string> labelInShapeData(std::string_view data);

} // namespace rectiplan
