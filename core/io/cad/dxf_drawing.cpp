#include "core/io/cad/dxf_drawing.h"

#include "core/base/control.h"
#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/base/words.h"
#include "core/io/cad/dxf_file.h"
#include "core/io/graphs/graph_builder.h"
#include "core/io/text/spelling.h"
#include "core/io/text/text.h"

#include <map>
#include <set>
#include <unordered_map>

namespace rectiplan {
namespace {

/// From a block's coordinates to the drawing's.
struct Placement {
    Point x{1, 0};
    Point y{0, 1};
    Point origin{};

    Point direction(Point way) const { return x * way.x + y * way.y; }
    Point operator()(Point p) const { return origin + direction(p); }
    Placement after(const Placement& inner) const {
        return {direction(inner.x), direction(inner.y), (*this)(inner.origin)};
    }
};

struct LayerLook {
    bool isHidden = false;
    bool isDashed = false;
};

struct BlockDefinition {
    Point base;
    std::span<const DxfRecord> entities;
    bool isOpen = false; ///< It is being put in, and so cannot hold itself.
};

/// Where entities are read.
struct Within {
    Placement placement;
    std::string layer = "0"; ///< What lies on layer 0 of a block takes that of its insertion.
    std::optional<std::size_t> block;
    std::size_t depth = 0;
};

bool isDashedType(std::string_view lineType) {
    const std::string key = spellingKey(lineType);
    return std::ranges::any_of(std::array{"dash", "hidden", "center", "phantom", "dot", "divide"},
                               [&](const char* word) { return key.find(word) != std::string::npos; });
}

class DrawingReader {
public:
    DrawingReader(std::string_view text, DxfDrawing& drawing)
        : text_(text), tags_(dxfTagsOf(text)), drawing_(drawing) {
        for (auto start = std::ranges::find(tags_, 0, &DxfTag::code); start != tags_.end();) {
            const auto end = std::ranges::find(std::next(start), tags_.end(), 0, &DxfTag::code);
            records_.push_back({{std::exchange(start, end), end}});
        }
    }

    void read() {
        std::vector<std::span<const DxfRecord>> sections;
        for (auto record = records_.begin(); record != records_.end(); ++record) {
            const auto upTo = [&](std::string_view type) {
                return std::span<const DxfRecord>(
                    std::next(record), std::ranges::find(record, records_.end(), type, &DxfRecord::type));
            };
            at(*record, [&] {
                if (record->type() == "SECTION" && record->get(2) == "HEADER") {
                    readUnit(*record);
                } else if (record->type() == "SECTION" && record->get(2) == "ENTITIES") {
                    sections.push_back(upTo("ENDSEC"));
                } else if (record->type() == "LAYER") {
                    looks_[spellingKey(plainTextOfDxf(record->get(2)))] = {
                        record->number(62) < 0 || record->hasFlag(1), isDashedType(record->get(6))};
                } else if (record->type() == "BLOCK") {
                    definitions_[spellingKey(record->get(2))] = {record->point(10), upTo("ENDBLK")};
                }
            });
            if (record->type() == "BLOCK" || (record->type() == "SECTION" && record->get(2) == "ENTITIES")) {
                record += std::ssize(upTo(record->type() == "BLOCK" ? "ENDBLK" : "ENDSEC"));
            }
        }
        for (const auto entities : sections) {
            readEntities(entities, {});
        }
        drawing_.hiddenLayers.assign(hidden_.begin(), hidden_.end());
    }

private:
    void at(const DxfRecord& record, const std::function<void()>& read) const {
        atPlace(
            [&] {
                return lineAt(text_,
                              static_cast<std::size_t>(record.tags.front().value.data() - text_.data()));
            },
            read);
    }

    void readUnit(const DxfRecord& header) {
        const auto name =
            std::ranges::find(header.tags, "$INSUNITS", [](const DxfTag& tag) { return trimmed(tag.value); });
        const auto* known = header.tags.end() - name > 1
                                ? std::ranges::find(drawingUnits, readCoordinate(name[1].value),
                                                    [](const DrawingUnit& unit) { return 1.0 * unit.code; })
                                : drawingUnits.end();
        drawing_.unit = known == drawingUnits.end() ? nullptr : known;
    }

    /// Layers do not differ by case, and keep the first spelling.
    struct KnownLayer {
        std::size_t place = 0;
        LayerLook look;
    };
    const KnownLayer& layerNamed(const std::string& name) {
        auto known = layers_.find(name);
        if (known == layers_.end()) {
            const auto [place, isNew] = placesByKey_.emplace(spellingKey(name), drawing_.layers.size());
            if (isNew) {
                drawing_.layers.push_back(name);
            }
            known = layers_.emplace(name, KnownLayer{place->second, looks_[place->first]}).first;
        }
        return known->second;
    }

    void spend(std::size_t points) {
        checkpoint();
        if (spent_ += points; spent_ > limits::drawingPoints) {
            throw InputError("with its blocks put in, the drawing has more than the limit of " +
                             counted(limits::drawingPoints, "point") + ".");
        }
    }

    void readEntities(std::span<const DxfRecord> entities, const Within& within) {
        for (auto entity = entities.begin(); entity != entities.end();) {
            // A polyline's vertices and an insertion's attributes follow it.
            const auto end = std::find_if(std::next(entity), entities.end(), [](const DxfRecord& next) {
                return next.type() != "VERTEX" && next.type() != "ATTRIB";
            });
            const auto read = [&] { readEntity(*entity, {std::next(entity), end}, within); };
            within.depth == 0 ? at(*entity, read) : read();
            entity = end;
        }
    }

    void readEntity(const DxfRecord& entity, std::span<const DxfRecord> parts, Within within) {
        spend(1);
        if (const std::string_view own = entity.get(8); !own.empty() && own != "0") {
            within.layer = plainTextOfDxf(own);
        }
        const auto [layer, look] = layerNamed(within.layer);
        if (entity.number(67) != 0 || entity.number(60) != 0) { // On paper, or invisible.
            return;
        }
        if (look.isHidden) {
            hidden_.insert(drawing_.layers[layer]);
            return;
        }
        const std::string_view type = entity.type();
        const Placement placement = entity.number(230) < 0 && liesInOwnPlane(type)
                                        ? within.placement.after({{-1, 0}})
                                        : within.placement;
        if (type == "INSERT") {
            readInsertion(entity, placement, within);
            for (const DxfRecord& attribute : parts) {
                readEntity(attribute, {}, within);
            }
        } else if (type == "TEXT" || type == "MTEXT" || (type == "ATTRIB" && !entity.hasFlag(1)) ||
                   (type == "ATTDEF" && entity.hasFlag(2) && !entity.hasFlag(1))) {
            readText(entity, placement, layer); // Flag 1 hides an attribute, and flag 2 makes it constant.
        }
        const std::string_view lineType = entity.get(6);
        for (DxfShape& shape : shapesOf(entity, parts)) {
            spend(shape.points.size());
            std::ranges::transform(shape.points, shape.points.begin(),
                                   [&](Point p) { return withinLimit(placement(p)); });
            shape.centre = shape.centre ? std::optional(placement(*shape.centre)) : std::nullopt;
            if (within.block) {
                drawing_.blocks[*within.block].bounds.add(Box::around(shape.points));
            }
            drawing_.paths.push_back(
                {std::move(shape), layer, within.block,
                 lineType.empty() || sameWord(lineType, "ByLayer") ? look.isDashed : isDashedType(lineType),
                 ownNotesOf(entity)});
        }
    }

    static Point withinLimit(Point p) {
        if (!(std::abs(p.x) + std::abs(p.y) <= 2 * limits::number)) {
            throw InputError("a point lies too far out.");
        }
        return p;
    }

    static std::vector<std::string> ownNotesOf(const DxfRecord& entity) {
        std::vector<std::string> notes;
        bool isOwn = false;
        for (const auto [code, value] : entity.tags) {
            isOwn = code == 1001 ? value == "RECTIPLAN" : isOwn;
            if (code == 1000 && isOwn) {
                notes.push_back(plainTextOfDxf(value));
            }
        }
        return notes;
    }

    void readInsertion(const DxfRecord& insertion, const Placement& placement, Within within) {
        const auto found = definitions_.find(spellingKey(insertion.get(2)));
        if (found == definitions_.end() || found->second.isOpen) {
            return;
        }
        if (++within.depth > limits::nesting) {
            throw InputError("its blocks are nested too deeply.");
        }
        BlockDefinition& block = found->second;
        const Point east = turnedBy({1, 0}, insertion.number(50) / 90);
        const Placement scaled{east * insertion.number(41, 1), leftNormal(east) * insertion.number(42, 1)};
        const auto repeats = [&](int code) {
            return static_cast<int>(std::clamp(insertion.number(code), 1.0, 32'767.0));
        };
        block.isOpen = true;
        for (int row = 0; row < repeats(71); ++row) {
            for (int column = 0; column < repeats(70); ++column) {
                spend(blockCost);
                const Point at = insertion.point(10) + east * (column * insertion.number(44)) +
                                 leftNormal(east) * (row * insertion.number(45));
                within.placement = placement.after({scaled.x, scaled.y, at - scaled(block.base)});
                within.block = drawing_.blocks.size();
                drawing_.blocks.push_back({plainTextOfDxf(insertion.get(2))});
                readEntities(block.entities, within);
            }
        }
        block.isOpen = false;
    }

    void readText(const DxfRecord& whole, const Placement& placement, std::size_t layer) {
        // An attribute of several lines holds an MTEXT, which has the full text.
        const auto embedded = std::ranges::find(whole.tags, 101, &DxfTag::code);
        const bool hasMtext = whole.type() != "MTEXT" && embedded != whole.tags.end();
        const DxfRecord record =
            hasMtext ? DxfRecord{{embedded, whole.tags.end()}} : DxfRecord{{whole.tags.begin(), embedded}};
        const bool isFormatted = hasMtext || whole.type() == "MTEXT";
        std::string source;
        for (const auto [code, value] : record.tags) {
            source += code == 1 || (code == 3 && isFormatted) ? value : "";
        }
        spend(source.size() / blockCost);
        DxfText text{layer,
                     record.point(10),
                     {},
                     record.number(40),
                     plainTextOfDxf(source, isFormatted),
                     std::string(whole.get(2)),
                     source.find("%%u") != std::string::npos || source.find("%%U") != std::string::npos ||
                         source.find("\\L") != std::string::npos};
        // How far the middle lies from the anchor, in widths and in heights.
        Point shift{0.5, 0.5};
        Point east = turnedBy({1, 0}, record.number(50) / 90);
        if (isFormatted) {
            const double attachment = std::clamp(record.number(71, 1), 1.0, 9.0) - 1;
            shift = {0.5 - std::fmod(attachment, 3) / 2, std::floor(attachment / 3) / 2 - 0.5};
            east = record.get(11).empty() ? east : unit(record.point(11));
        } else if (const double across = record.number(72);
                   !record.get(11).empty() &&
                   (across != 0 || record.number(whole.type() == "TEXT" ? 73 : 74) != 0)) {
            const bool isFitted = across == 3 || across == 5; // Between its two points.
            text.anchor = isFitted ? lerp(text.anchor, record.point(11), 0.5) : record.point(11);
            shift = {across <= 2 ? 0.5 - across / 2 : 0, 0};
        }
        const double width = widthOfText(std::string_view(text.text).substr(0, text.text.find('\n')));
        text.middle = withinLimit(
            placement(text.anchor + (east * (shift.x * width) + leftNormal(east) * shift.y) * text.height));
        text.anchor = withinLimit(placement(text.anchor));
        text.height *= length(placement.direction(leftNormal(east)));
        drawing_.texts.push_back(std::move(text));
    }

    /// In points, by the memory that it takes.
    static constexpr std::size_t blockCost = 4;

    std::string_view text_;
    std::vector<DxfTag> tags_;
    std::vector<DxfRecord> records_;
    DxfDrawing& drawing_;
    std::map<std::string, LayerLook> looks_;
    std::map<std::string, BlockDefinition> definitions_;
    std::unordered_map<std::string, KnownLayer> layers_;
    std::map<std::string, std::size_t> placesByKey_;
    std::set<std::string> hidden_;
    std::size_t spent_ = 0;
};

} // namespace

const DrawingUnit* drawingUnitNamed(std::string_view name) {
    const auto known = unitNamed(name);
    const std::string_view symbol =
        sameWord(name, "inch") || sameWord(name, "inches") ? "in" : (known ? nameOf(*known) : name);
    const auto* found = std::ranges::find_if(
        drawingUnits, [&](const DrawingUnit& unit) { return sameWord(unit.name, symbol); });
    return found == drawingUnits.end() ? nullptr : found;
}

DxfDrawing::DxfDrawing(std::string_view text) {
    DrawingReader(text, *this).read();
}

} // namespace rectiplan
