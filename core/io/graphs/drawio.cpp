#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/base/words.h"
#include "core/io/graphs/graph_formats.h"
#include "core/io/graphs/ratings.h"
#include "core/io/text/markup.h"
#include "core/io/text/packed.h"
#include "core/io/text/xml.h"

#include <charconv>

namespace rectiplan {
namespace {

std::string withoutPercentEscapes(std::string_view text) {
    std::string plain;
    for (std::size_t i = 0; i < text.size(); ++i) {
        unsigned char byte = 0;
        const std::string_view digits = text.substr(i + 1, 2);
        const bool escaped = text[i] == '%' && digits.size() == 2 &&
                             std::from_chars(digits.begin(), digits.end(), byte, 16).ptr == digits.end();
        plain += escaped ? static_cast<char>(byte) : text[i];
        i += escaped ? 2 : 0;
    }
    return plain;
}

/// A shape or a line. One that has data of its own is wrapped in an element that holds its id and its label.
struct DiagramCell {
    pugi::xml_node outer;
    pugi::xml_node cell;

    std::string_view id() const { return outer.attribute("id").value(); }
    std::string_view get(const char* attribute) const { return cell.attribute(attribute).value(); }
    bool hasStyle(std::string_view part) const {
        return (';' + std::string(get("style")) + ';').find(';' + std::string(part) + ';') !=
               std::string::npos;
    }
    std::string text() const {
        const std::string_view label = outer == cell ? get("value") : outer.attribute("label").value();
        return hasStyle("html=1") ? plainTextOfHtml(label) : singleSpaced(label);
    }
    double geometry(const char* attribute) const {
        return readCoordinate(cell.child("mxGeometry").attribute(attribute).as_string("0"));
    }
};

class DiagramReader {
public:
    DiagramReader(pugi::xml_node root, GraphBuilder& graph) : graph_(graph) {
        for (const pugi::xml_node outer : root.children()) {
            const DiagramCell& cell = cells_.emplace_back(
                DiagramCell{outer, isCalled(outer, "mxCell") ? outer : outer.child("mxCell")});
            byId_.emplace(cell.id(), cell);
            linked_.insert({cell.get("source"), cell.get("target")});
            if (cell.hasStyle("text") || cell.hasStyle("edgeLabel")) {
                captionOf_[cell.get("parent")] += cell.text();
            } else if (cell.get("vertex") == "1" && !cell.text().empty()) {
                holders_.insert(cell.get("parent"));
            }
        }
    }

    void read(Notes& notes) {
        long long strays = 0;
        for (const DiagramCell& cell : cells_) {
            if (cell.get("vertex") == "1") {
                atPlace([&] { return "The shape " + inQuotes(cell.text()); },
                        [&] { strays += readShape(cell) ? 0 : 1; });
            }
        }
        long long loose = 0;
        for (const DiagramCell& cell : cells_) {
            loose += cell.get("edge") == "1" && !readLine(cell) ? 1 : 0;
        }
        if (strays > 0) {
            notes.push_back("Passed over " + counted(strays, "shape") +
                            ": texts, frames, and what has neither a name nor a line.");
        }
        if (loose > 0) {
            notes.push_back("Passed over " + counted(loose, "line") + " that did not end on two rooms.");
        }
    }

private:
    std::string captionOf(const DiagramCell& cell) const {
        const auto inner = captionOf_.find(cell.id());
        return cell.text().empty() && inner != captionOf_.end() ? inner->second : cell.text();
    }

    /// Returns false for one that is passed over.
    bool readShape(const DiagramCell& shape) {
        const auto parent = byId_.find(shape.get("parent"));
        if (parent != byId_.end() && parent->second.get("edge") == "1") {
            return true;
        }
        if (holders_.contains(shape.id()) ||
            (!linked_.contains(shape.id()) && (shape.text().empty() || shape.hasStyle("text")))) {
            return false;
        }
        const VertexIndex v = graph_.newNode(shape.id());
        graph_.setCaption(v, captionOf(shape));
        for (const pugi::xml_attribute data :
             shape.outer == shape.cell ? pugi::xml_node().attributes() : shape.outer.attributes()) {
            if (!sameWord(data.name(), "label")) {
                graph_.setAttribute(v, data.name(), data.value());
            }
        }
        Point centre{shape.geometry("width") / 2, shape.geometry("height") / 2};
        auto frame = byId_.find(shape.id());
        for (std::size_t depth = 0; frame != byId_.end() && depth < limits::nesting;
             ++depth, frame = byId_.find(frame->second.get("parent"))) {
            centre = centre + Point{frame->second.geometry("x"), frame->second.geometry("y")};
        }
        graph_.setPosition(v, {centre.x, -centre.y});
        return true;
    }

    bool readLine(const DiagramCell& line) {
        const VertexIndex from = graph_.find(line.get("source"));
        const VertexIndex to = graph_.find(line.get("target"));
        const Rating byLook{line.hasStyle("dashed=1") ? Tie::Near : Tie::Adjacent};
        const Rating rating =
            captionOf(line).empty() ? byLook : ratingOf(captionOf(line), Cross::IsApart).value_or(byLook);
        if (from.valid() && to.valid() && rating.tie) {
            graph_.addTie(from, to, *rating.tie, rating.weight);
        }
        return from.valid() && to.valid();
    }

    GraphBuilder& graph_;
    std::vector<DiagramCell> cells_;
    std::map<std::string_view, DiagramCell> byId_;
    std::set<std::string_view> linked_;
    std::set<std::string_view> holders_;                ///< The cells that have rooms within them.
    std::map<std::string_view, std::string> captionOf_; ///< The texts within a cell.
};

} // namespace

void readDrawIo(std::string_view text, GraphBuilder& graph, Notes& notes) {
    pugi::xml_document file;
    parseXml(text, file);
    const pugi::xml_node page = firstWithin(file, "diagram");
    pugi::xml_document unpacked;
    pugi::xml_node model = firstWithin(page ? page : file, "mxGraphModel");
    if (!model && !trimmed(page.text().get()).empty()) {
        parseXml(decodeText(withoutPercentEscapes(inflated(page.text().get())), notes), unpacked);
        model = unpacked.child("mxGraphModel");
    }
    if (page.next_sibling("diagram")) {
        notes.emplace_back("Read the first page, and passed over the others.");
    }
    DiagramReader(model.child("root"), graph).read(notes);
    graph.suggest(PlanKind::Rooms);
    graph.loosenOrder();
}

} // namespace rectiplan
