#include "core/io/graphs/drawio_page.h"

#include "core/base/control.h"
#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/words.h"
#include "core/io/text/markup.h"

namespace rectiplan {
namespace {

/// A cell that has data of its own is wrapped in an element that holds its id and its label.
struct CellElement {
    pugi::xml_node outer;
    pugi::xml_node cell;

    std::string_view id() const { return outer.attribute("id").value(); }
    std::string_view get(const char* attribute) const { return cell.attribute(attribute).value(); }
    std::string_view label() const { return outer == cell ? get("value") : outer.attribute("label").value(); }
    pugi::xml_node geometry() const { return cell.child("mxGeometry"); }
    pugi::xml_node pointAs(const char* role) const {
        return geometry().find_child_by_attribute("mxPoint", "as", role);
    }
};

Point pointIn(pugi::xml_node element, const char* x = "x", const char* y = "y") {
    const auto number = [&](std::string_view text) { return text.empty() ? 0 : readCoordinate(text); };
    return {number(element.attribute(x).value()), number(element.attribute(y).value())};
}

/// "ellipse;html=1;" names a shape by its first word, and "shape=ellipse;" by a key, which wins.
void readStyle(std::string_view style, DiagramCell& cell) {
    while (!style.empty()) {
        const std::string_view part = trimmed(style.substr(0, style.find(';')));
        style.remove_prefix(std::min(style.find(';'), style.size() - 1) + 1);
        if (const std::size_t equals = part.find('='); equals != std::string_view::npos) {
            cell.style[std::string(part.substr(0, equals))] = part.substr(equals + 1);
        } else if (!part.empty()) {
            cell.style.emplace("shape", part);
        }
    }
}

CellKind kindOfStencil(std::string_view name) {
    if (name == "wall" || name == "wallCorner" || name == "wallU") {
        return CellKind::Wall;
    }
    if (name.starts_with("door") || name.starts_with("window") || name == "opening") {
        return CellKind::Opening;
    }
    return name == "room" || name.starts_with("stairs") || name == "elevator" ? CellKind::Shape
                                                                              : CellKind::Fitting;
}

CellKind kindOfVertex(const DiagramCell& cell) {
    constexpr std::string_view floorPlans = "mxgraph.floorplan.";
    const std::string_view shape = cell.styleOf("shape");
    const auto isOneOf = [&](std::initializer_list<std::string_view> names) {
        return std::ranges::count(names, shape) > 0;
    };
    const bool isBare = cell.styleOf("strokeColor") == "none" && cell.styleOf("fillColor") == "none";
    const bool isDot =
        cell.text.empty() && shape == "ellipse" && cell.frame.diagonal() > 0 && cell.frame.diagonal() < 20;
    if (shape.starts_with(floorPlans)) {
        return kindOfStencil(shape.substr(floorPlans.size()));
    }
    if (shape == "group") {
        return CellKind::Holder;
    }
    if (shape == "waypoint" || isDot) {
        return CellKind::Junction;
    }
    if (isOneOf({"note", "note2", "callout", "table", "dimension", "curlyBracket", "line"})) {
        return CellKind::Remark;
    }
    if (isOneOf({"image", "umlActor", "actor"}) ||
        (shape.starts_with("mxgraph.") && !shape.starts_with("mxgraph.basic.") &&
         !shape.starts_with("mxgraph.flowchart."))) {
        return CellKind::Icon;
    }
    return isBare || isOneOf({"text", "edgeLabel"}) ? CellKind::Text : CellKind::Shape;
}

std::vector<Point> outlineOfCell(const DiagramCell& cell) {
    constexpr int ellipseCorners = 48;
    const std::string_view shape = cell.styleOf("shape");
    const int count =
        shape == "ellipse" || shape == "doubleEllipse" ? ellipseCorners : (shape == "rhombus" ? 4 : 0);
    std::vector<Point> outline;
    for (int i = 0; i < count; ++i) {
        const Point way = turnedBy({0.5, 0}, 4.0 * i / count);
        outline.push_back(cell.frame.centre() +
                          Point{way.x * cell.frame.width(), way.y * cell.frame.height()});
    }
    if (count == 0) {
        std::ranges::copy(cornersOfBox(cell.frame), std::back_inserter(outline));
    }
    for (Point& p : outline) {
        p = cell.turned(p);
    }
    return outline;
}

class PageReader {
public:
    PageReader(pugi::xml_node model, std::string_view pageName) : pageName_(pageName) {
        for (const pugi::xml_node outer : model.child("root").children()) {
            const CellElement element{outer, isCalled(outer, "mxCell") ? outer : outer.child("mxCell")};
            if (!element.cell) {
                continue;
            }
            // Nothing refers to a line but its labels, so its id need not be its own.
            if (!element.id().empty() && !byId_.emplace(element.id(), elements_.size()).second &&
                element.get("edge") != "1") {
                throw InputError("The id " + inQuotes(element.id()) + " is used twice.");
            }
            elements_.push_back(element);
        }
    }

    DiagramPage read() && {
        std::vector<const CellElement*> shown;
        for (const CellElement& element : elements_) {
            const bool isHidden = std::ranges::any_of(
                lineageOf(element), [](const CellElement* any) { return any->get("visible") == "0"; });
            if (!isHidden) {
                indices_.emplace(element.id(), page_.cells.add({std::string(element.id())}));
                shown.push_back(&element);
            }
            page_.hidden += isHidden && element.geometry() ? 1 : 0;
        }
        for (const CellIndex c : page_.cells.indices()) {
            const CellElement& element = *shown[c.value()];
            atPlace(
                [&] {
                    return "The shape " + inQuotes(element.label().empty()
                                                       ? std::string(element.id())
                                                       : plainTextOfHtml(element.label()));
                },
                [&] { fill(page_.cells[c], element); });
        }
        return std::move(page_);
    }

private:
    using Lineage = std::vector<const CellElement*>;

    /// The element, and those that hold it, up to the root.
    Lineage lineageOf(const CellElement& element) const {
        Lineage lineage{&element};
        for (auto parent = byId_.find(element.get("parent")); parent != byId_.end();
             parent = byId_.find(lineage.back()->get("parent"))) {
            if (lineage.size() > limits::nesting) {
                throw InputError("The shape " + inQuotes(element.id()) +
                                 " lies within itself, or within more than " +
                                 counted(limits::nesting, "group") + ".");
            }
            lineage.push_back(&elements_[parent->second]);
        }
        return lineage;
    }

    CellIndex indexOf(std::string_view id) const {
        const auto found = indices_.find(id);
        return found == indices_.end() || id.empty() ? CellIndex() : found->second;
    }

    /// A placeholder takes the data of the nearest cell that has it.
    std::optional<std::string> valueOf(const std::string& name, const Lineage& lineage) const {
        for (const CellElement* any : lineage) {
            if (const auto value = any->outer.attribute(name.c_str());
                value && any->outer != any->cell && name != "label") {
                return value.value();
            }
        }
        if (const auto size = lineage.front()->geometry().attribute(name.c_str())) {
            return size.value();
        }
        return name == "page" ? std::optional<std::string>(pageName_) : std::nullopt;
    }

    std::string labelOf(const Lineage& lineage) const {
        constexpr std::size_t longestLabel = 100'000;
        const pugi::xml_node outer = lineage.front()->outer;
        std::string_view rest = lineage.front()->label();
        if (!outer.attribute("placeholders").as_bool()) {
            return std::string(rest);
        }
        if (const auto whole = valueOf(outer.attribute("placeholder").value(), lineage)) {
            return *whole;
        }
        std::string label;
        for (; !rest.empty() && label.size() < longestLabel; rest.remove_prefix(1)) {
            const std::size_t end = rest.starts_with('%') ? rest.find('%', 1) : std::string_view::npos;
            const auto value = end == std::string_view::npos
                                   ? std::nullopt
                                   : valueOf(std::string(rest.substr(1, end - 1)), lineage);
            label += value ? std::string_view(*value) : rest.substr(0, 1);
            rest.remove_prefix(value ? end : 0);
        }
        return label;
    }

    /// A vertex counts from the corner of the one that holds it or, if it is relative, in shares of its size.
    static Box frameOf(Lineage lineage) {
        std::ranges::reverse(lineage);
        Point corner;
        Point size;
        for (const CellElement* any : lineage) {
            if (const pugi::xml_node geometry = any->geometry(); any->get("vertex") == "1") {
                const Point at = pointIn(geometry);
                corner = corner + (geometry.attribute("relative").as_bool()
                                       ? Point{at.x * size.x, at.y * size.y} + pointIn(any->pointAs("offset"))
                                       : at);
                size = pointIn(geometry, "width", "height");
            }
        }
        return Box::around(corner, corner + size);
    }

    void fill(DiagramCell& cell, const CellElement& element) const {
        const Lineage lineage = lineageOf(element);
        cell.parent = indexOf(element.get("parent"));
        readStyle(element.get("style"), cell);
        cell.text = cell.styleOf("html") == "1" ? plainLinesOfHtml(labelOf(lineage)) : labelOf(lineage);
        cell.text = trimmed(cell.text);
        for (const pugi::xml_attribute data :
             (element.outer == element.cell ? pugi::xml_node() : element.outer).attributes()) {
            if (!sameWord(data.name(), "label")) {
                cell.data.emplace_back(data.name(), data.value());
            }
        }
        cell.frame = frameOf(lineage);
        if (element.get("edge") == "1") {
            cell.kind = CellKind::Line;
            const auto endAt = [&](const char* glued, const char* loose) {
                const pugi::xml_node point =
                    element.get(glued).empty() ? element.pointAs(loose) : pugi::xml_node();
                return DiagramCell::End{indexOf(element.get(glued)),
                                        point ? std::optional(cell.frame.low + pointIn(point))
                                              : std::nullopt};
            };
            cell.ends = {endAt("source", "sourcePoint"), endAt("target", "targetPoint")};
            if (cell.ends[0].point && cell.ends[1].point) {
                cell.path = {*cell.ends[0].point};
                for (const pugi::xml_node bend : element.geometry().child("Array").children("mxPoint")) {
                    cell.path.push_back(cell.frame.low + pointIn(bend));
                }
                cell.path.push_back(*cell.ends[1].point);
            }
        } else if (element.get("vertex") == "1") {
            const bool inTable = std::ranges::any_of(lineage, [](const CellElement* any) {
                return any->get("style").starts_with("shape=table;");
            });
            const bool onLine = lineage.size() > 1 && lineage[1]->get("edge") == "1";
            cell.kind = inTable ? CellKind::Remark : (onLine ? CellKind::Text : kindOfVertex(cell));
            cell.outline = outlineOfCell(cell);
            cell.bounds = Box::around(cell.outline);
        }
    }

    std::string_view pageName_;
    std::vector<CellElement> elements_;
    std::map<std::string_view, std::size_t> byId_;
    std::map<std::string_view, CellIndex> indices_; ///< Of those that are shown.
    DiagramPage page_;
};

} // namespace

std::string_view DiagramCell::styleOf(std::string_view key) const {
    const auto found = style.find(key);
    return found == style.end() ? std::string_view() : found->second;
}

double DiagramCell::numberOf(std::string_view key, double usual) const {
    const double number = parseNumber(styleOf(key)).value_or(usual);
    return std::abs(number) > limits::number ? usual : number;
}

Point DiagramCell::turned(Point p) const {
    const double degrees = numberOf("rotation", 0);
    return degrees == 0 ? p : frame.centre() + turnedBy(p - frame.centre(), degrees / 90);
}

void DiagramPage::forCellsWithin(double reach, std::vector<CellIndex> some, const CellVisit& visit) const {
    std::ranges::stable_sort(some, {}, [&](CellIndex c) { return cells[c].bounds.low.x; });
    for (auto a = some.begin(); a != some.end(); ++a) {
        checkpoint();
        const Box near = cells[*a].bounds.grown(reach);
        for (auto b = std::next(a); b != some.end() && cells[*b].bounds.low.x <= near.high.x; ++b) {
            if (near.meets(cells[*b].bounds)) {
                visit(*a, *b);
                visit(*b, *a);
            }
        }
    }
}

DiagramPage pageOfModel(pugi::xml_node model, std::string_view pageName) {
    return PageReader(model, pageName).read();
}

} // namespace rectiplan
