#include "core/io/bim/ifc_model.h"

#include <boost/uuid/name_generator_sha1.hpp>

namespace rectiplan {

using step::list;
using step::real;
using step::unset;

IfcModel::IfcModel(double metresInUnit, std::string identity)
    : metres_(metresInUnit), identity_(std::move(identity)), up_(file_.add("IFCDIRECTION", {"(0.,0.,1.)"})) {
    const StepValue world = frame({}, 0, Heading::East);
    context_ = file_.add("IFCGEOMETRICREPRESENTATIONCONTEXT",
                         {unset, "'Model'", "3", "1.E-05", world, file_.add("IFCDIRECTION", {"(0.,1.)"})});
    body_ = file_.add("IFCGEOMETRICREPRESENTATIONSUBCONTEXT",
                      {"'Body'", "'Model'", "*", "*", "*", "*", context_, unset, ".MODEL_VIEW.", unset});
}

/// A UUID made from a name, in IFC's own base 64: two bits, and then 21 times six.
StepValue IfcModel::newId(const std::string& key) {
    constexpr std::string_view digits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";
    const boost::uuids::uuid id = boost::uuids::name_generator_sha1(boost::uuids::ns::oid())(
        identity_ + '\n' + key + '\n' + std::to_string(++uses_[key]));
    std::string text = "'";
    unsigned bits = 0;
    unsigned count = 4;
    for (const std::uint8_t byte : id) {
        bits = (bits << 8U | byte) & 0xFFFFU;
        for (count += 8; count >= 6; count -= 6) {
            text += digits[bits >> (count - 6) & 63U];
        }
    }
    return text + '\'';
}

StepValue IfcModel::addRooted(std::string_view type, const std::string& key, std::string_view name,
                              std::initializer_list<StepValue> rest) {
    std::vector<StepValue> attributes{newId(std::string(type) + ' ' + key), unset,
                                      name.empty() ? unset : step::text(name), unset};
    attributes.insert(attributes.end(), rest);
    return file_.addList(type, list(attributes));
}

StepValue IfcModel::frame(Point origin, double height, Heading ahead) {
    const Point x = unitVector(ahead);
    return file_.add(
        "IFCAXIS2PLACEMENT3D",
        {file_.add("IFCCARTESIANPOINT", {list({length(origin.x), length(origin.y), length(height)})}), up_,
         file_.add("IFCDIRECTION", {list({real(x.x), real(x.y), "0."})})});
}

StepValue IfcModel::placement(const StepValue& parent, Point origin, double height, Heading ahead) {
    return file_.add("IFCLOCALPLACEMENT", {parent, frame(origin, height, ahead)});
}

StepValue IfcModel::prisms(std::span<const Prism> parts) {
    std::vector<StepValue> solids;
    for (const auto& [outline, heights] : parts) {
        std::vector<StepValue> points;
        for (const Point p : outline) {
            points.push_back(file_.add("IFCCARTESIANPOINT", {list({length(p.x), length(p.y)})}));
        }
        points.push_back(points.front());
        const StepValue profile = file_.add("IFCARBITRARYCLOSEDPROFILEDEF",
                                            {".AREA.", unset, file_.add("IFCPOLYLINE", {list(points)})});
        solids.push_back(file_.add("IFCEXTRUDEDAREASOLID", {profile, frame({}, heights.low, Heading::East),
                                                            up_, length(heights.length())}));
    }
    return file_.add(
        "IFCPRODUCTDEFINITIONSHAPE",
        {unset, unset,
         list({file_.add("IFCSHAPEREPRESENTATION", {body_, "'Body'", "'SweptSolid'", list(solids)})})});
}

} // namespace rectiplan
