#include "core/io/text/xml.h"

#include "core/base/errors.h"
#include "core/io/text/text.h"

namespace rectiplan {
namespace {

bool hasLocalName(std::string_view full, std::string_view name) {
    return full.substr(full.find(':') + 1) == name;
}

} // namespace

void parseXml(std::string_view text, pugi::xml_document& document, Gaps gaps) {
    const unsigned spaces = gaps == Gaps::Kept ? pugi::parse_ws_pcdata : pugi::parse_ws_pcdata_single;
    if (const auto result =
            document.load_buffer(text.data(), text.size(), pugi::parse_default | spaces, pugi::encoding_utf8);
        !result) {
        throw InputError(lineAt(text, static_cast<std::size_t>(result.offset)) + ": not valid XML. " +
                         result.description() + ".");
    }
}

bool isCalled(pugi::xml_node element, std::string_view name) {
    return element.type() == pugi::node_element && hasLocalName(element.name(), name);
}

pugi::xml_node firstWithin(pugi::xml_node element, std::string_view name) {
    return element.find_node([&](pugi::xml_node inner) { return isCalled(inner, name); });
}

std::string_view attributeOf(pugi::xml_node element, std::string_view name) {
    return element
        .find_attribute([&](pugi::xml_attribute attribute) { return hasLocalName(attribute.name(), name); })
        .value();
}

} // namespace rectiplan
