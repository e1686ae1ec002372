// What the readers of XML formats share.
#pragma once

#include <pugixml.hpp>
#include <string>

namespace rectiplan {

/// `text` is UTF-8. No entity that a DOCTYPE declares is expanded. Throws InputError with the line at fault.
void parseXml(std::string_view text, pugi::xml_document& document);

/// Whatever its namespace.
bool isCalled(pugi::xml_node element, std::string_view name);
pugi::xml_node firstWithin(pugi::xml_node element, std::string_view name);
std::string_view attributeOf(pugi::xml_node element, std::string_view name);

} // namespace rectiplan
