#include "core/io/graphs/attributes.h"

#include "core/base/numbers.h"
#include "core/io/text/json.h"

namespace rectiplan {
namespace {

template <class Owner, std::size_t Count>
void addSizes(const std::array<SizeField<Owner>, Count>& fields, const Owner& sizes,
              std::vector<Attribute>& attributes) {
    for (const SizeField<Owner>& field : fields) {
        if (const auto& size = sizes.*field.member) {
            attributes.push_back({field.key, numberText(*size), true});
        }
    }
}

/// The name and area that an import has left with a vertex of a walls plan.
void addImported(const UnknownKeys& unknown, std::vector<Attribute>& attributes) {
    const std::string object = "{" + unknown + "}";
    const JsonDocument document(object);
    JsonMembers members(document.root(), "a vertex");
    if (const auto name = members.take("name"); name && name->type() == JsonType::String) {
        attributes.push_back({"label", std::string(name->text())});
    }
    if (const auto area = members.take("area"); area && area->type() == JsonType::Number) {
        attributes.push_back({"area", std::string(area->text()), true});
    }
}

std::vector<Attribute> attributesOf(const WallsPlan& plan, VertexIndex v) {
    std::vector<Attribute> attributes;
    if (const auto mark = plan.vertices[v].mark) {
        attributes.push_back({"mark", std::string(nameOf(*mark))});
    }
    if (!plan.vertices[v].unknown.empty()) {
        addImported(plan.vertices[v].unknown, attributes);
    }
    return attributes;
}

std::vector<Attribute> attributesOf(const RoomsPlan& plan, VertexIndex v) {
    std::vector<Attribute> attributes;
    if (!plan.rooms[v].name.empty()) {
        attributes.push_back({"label", plan.rooms[v].name});
    }
    addSizes(roomSizeFields, plan.rooms[v].sizes, attributes);
    for (const WishField& field : wishFields) {
        if (std::string text = field.textOf(plan.rooms[v].wishes); !text.empty()) {
            attributes.push_back({field.key, std::move(text)});
        }
    }
    return attributes;
}

} // namespace

std::vector<Attribute> graphAttributes(const Plan& plan) {
    std::vector<Attribute> attributes{{"rectiplan", plan.kind() == PlanKind::Rooms ? "rooms" : "walls"}};
    if (plan.base().settings.unit) {
        attributes.push_back({"unit", std::string(nameOf(*plan.base().settings.unit))});
    }
    if (const auto* shape = std::get_if<Shape>(&plan.base().settings.site.outline)) {
        attributes.push_back({"outline", std::string(nameOf(*shape))});
    }
    if (const auto bends = plan.base().settings.bends) {
        attributes.push_back({"bends", std::string(nameOf(*bends))});
    }
    addSizes(planSizeFields, plan.base().settings.sizes, attributes);
    return attributes;
}

std::vector<Attribute> vertexAttributes(const Plan& plan, VertexIndex v) {
    return plan.visit([&](const auto& either) { return attributesOf(either, v); });
}

} // namespace rectiplan
