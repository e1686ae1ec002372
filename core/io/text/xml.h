// What the readers of XML formats share.
#pragma once

#include <cstdint>
#include <pugixml.hpp>
#include <string>

namespace rectiplan {

/// Whether white space between two elements is text, as between the spans of a paragraph.
enum class Gaps : std::uint8_t { Dropped, Kept };

/// `text` is UTF-8. No entity that a DOCTYPE declares is expanded. Throws InputError with the line at fault.
void parseXml(std::string_view text, pugi::xml_document& document, Gaps gaps = Gaps::Dropped);

/// Whatever its namespace.
bool isCalled(pugi::xml_node element, std::string_view name);
pugi::xml_node firstWithin(pugi::xml_node element, std::string_view name);
std::string_view attributeOf(pugi::xml_node element, std::string_view name);

} // namespace rectiplan
