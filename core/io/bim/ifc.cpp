#include "core/io/bim/ifc.h"

#include "core/base/errors.h"
#include "core/base/words.h"
#include "core/io/bim/ifc_structure.h"

namespace rectiplan {
namespace {

using step::list;
using step::unset;

// In metres.
constexpr double doorHead = 2.1;
constexpr double windowHead = 2.25;
constexpr double windowSill = 0.9;
constexpr double panelThickness = 0.05;
/// The storey that those are for. In a lower one they shrink with it.
constexpr double lowestUsualStorey = 2.4;

/// Plans with the same rooms are taken for versions of one project.
std::string identityOf(const Floorplans& storeys) {
    std::vector<std::string> keys;
    for (const auto& storey : storeys) {
        for (const FaceIndex room : storey->graph->roomsInOrder()) {
            keys.push_back(storey->graph->keyOf(room));
        }
    }
    std::ranges::sort(keys);
    std::string all;
    for (const std::string& key : keys) {
        all.append(key).append(" ");
    }
    return std::to_string(hashOf(all));
}

struct IfcBuilding {
    StepValue entity;
    StepValue placement;
};

IfcBuilding addProject(IfcModel& model) {
    StepFile& file = model.file();
    const auto unitOf = [&](const char* quantity, const char* name) {
        return file.add("IFCSIUNIT", {"*", quantity, unset, name});
    };
    const StepValue units =
        file.add("IFCUNITASSIGNMENT",
                 {list({unitOf(".LENGTHUNIT.", ".METRE."), unitOf(".AREAUNIT.", ".SQUARE_METRE."),
                        unitOf(".VOLUMEUNIT.", ".CUBIC_METRE."), unitOf(".PLANEANGLEUNIT.", ".RADIAN.")})});
    const StepValue project =
        model.addRooted("IFCPROJECT", "", "Project", {unset, unset, unset, list({model.context()}), units});
    const StepValue onSite = model.placement(unset);
    const StepValue site = model.addRooted(
        "IFCSITE", "", "Site", {unset, onSite, unset, unset, ".ELEMENT.", unset, unset, unset, unset, unset});
    const StepValue inBuilding = model.placement(onSite);
    const StepValue building = model.addRooted(
        "IFCBUILDING", "", "Building", {unset, inBuilding, unset, unset, ".ELEMENT.", unset, unset, unset});
    model.addRooted("IFCRELAGGREGATES", "", "", {project, list({site})});
    model.addRooted("IFCRELAGGREGATES", "", "", {site, list({building})});
    return {building, inBuilding};
}

class StoreyWriter {
public:
    StoreyWriter(const Building& building, IfcModel& model)
        : building_(building), graph_(*building.floorplan().graph), stacking_(graph_.plan->settings.stacking),
          metre_(1 / metresIn(graph_.plan->unit())),
          height_(graph_.plan->settings.construction.heightOfStorey(graph_.plan->unit()) -
                  (stacking_ ? slabThicknessOf(building) : 0)),
          model_(model) {}

    /// `above` may be null.
    StepValue write(const StepValue& inBuilding, const Building* above) {
        const double elevation = stacking_ ? stacking_->elevation : 0;
        floor_ = model_.placement(inBuilding, {}, elevation);
        StepValue storey =
            model_.addRooted("IFCBUILDINGSTOREY", "", stacking_ ? stacking_->name : "Ground floor",
                             {unset, floor_, unset, unset, ".ELEMENT.", model_.length(elevation)});
        std::vector<StepValue> spaces;
        for (const FaceIndex room : graph_.roomsInOrder()) {
            spaces.push_back(addSpace(room));
        }
        model_.addRooted("IFCRELAGGREGATES", "spaces", "", {storey, list(spaces)});
        for (const SolidWall& wall : building_.walls()) {
            if (wall.body.length() > 0 && wall.depth > 0) {
                addWall(wall);
            }
        }
        for (const Box& column : building_.shell().columns()) {
            elements_.push_back(model_.addRooted(
                "IFCCOLUMN", "Column", "Column",
                {unset, model_.placement(floor_), model_.prism(column, height_), unset, ".COLUMN."}));
        }
        if (stacking_) {
            std::ranges::move(addStructure(model_, floor_, building_, above), std::back_inserter(elements_));
        }
        if (!elements_.empty()) {
            model_.addRooted("IFCRELCONTAINEDINSPATIALSTRUCTURE", "", "", {list(elements_), storey});
        }
        return storey;
    }

private:
    void describe(const StepValue& product, const std::string& key, const StepValue& definition) {
        model_.addRooted("IFCRELDEFINESBYPROPERTIES", key, "", {list({product}), definition});
    }

    StepValue addSpace(FaceIndex room) {
        const std::string key = graph_.keyOf(room);
        const std::string title =
            graph_.titleOf(room).empty() ? "Room " + std::to_string(++unnamed_) : graph_.titleOf(room);
        const Polygon& outline = building_.shell().clearOutline(room);
        const double net = std::max(signedArea(outline), 0.0);
        StepValue space = model_.addRooted(
            "IFCSPACE", key, title,
            {unset, model_.placement(floor_), net > 0 ? model_.prism(outline, height_) : unset,
             step::text(title), ".ELEMENT.", graph_.roomOf(room).open ? ".EXTERNAL." : ".INTERNAL.", unset});
        StepFile& file = model_.file();
        describe(space, key,
                 model_.addRooted(
                     "IFCELEMENTQUANTITY", key, "Qto_SpaceBaseQuantities",
                     {unset, list({file.add("IFCQUANTITYAREA",
                                            {"'NetFloorArea'", unset, unset, model_.area(net), unset}),
                                   file.add("IFCQUANTITYLENGTH",
                                            {"'Height'", unset, unset, model_.length(height_), unset})})}));
        return space;
    }

    void addWall(const SolidWall& wall) {
        const char* name = wall.isOuter ? "Outer wall" : "Inner wall";
        const StepValue solid = elements_.emplace_back(model_.addRooted(
            "IFCWALL", name, name,
            {unset, model_.placement(floor_, wall.pointAt(wall.body.low), 0, forwardAlong(wall.axis)),
             model_.prism(Box{{0, -wall.depth}, {wall.body.length(), wall.depth}}, height_), unset,
             wall.isOuter ? ".SOLIDWALL." : ".PARTITIONING."}));
        const StepValue isExternal = model_.file().add(
            "IFCPROPERTYSINGLEVALUE",
            {"'IsExternal'", unset, wall.isOuter ? "IFCBOOLEAN(.T.)" : "IFCBOOLEAN(.F.)", unset});
        describe(solid, name,
                 model_.addRooted("IFCPROPERTYSET", name, "Pset_WallCommon", {list({isExternal})}));
        for (const std::size_t i : wall.openings) {
            addOpening(building_.openings()[i], solid);
        }
    }

    /// A door opens towards its own y axis, and its hand is as seen that way.
    void addOpening(const Opening& opening, const StepValue& wall) {
        const Heading ahead =
            turned(opening.opensOutward ? opening.wall.side : reversed(opening.wall.side), -1);
        const bool startsFar = ahead != forwardAlong(opening.wall.axis);
        const Point start = opening.wall.pointAt(startsFar ? opening.span.high : opening.span.low);
        const double metre = std::min(metre_, height_ / lowestUsualStorey);
        const bool isWindow = opening.kind == OpeningKind::Window;
        const double sill = isWindow ? windowSill * metre : 0;
        const double height = opening.kind == OpeningKind::Passage
                                  ? height_
                                  : (isWindow ? windowHead : doorHead) * metre - sill;
        const double width = opening.span.length();
        const std::string key = std::string(nameOf(opening.kind)) + ' ' + graph_.keyOf(opening.wall.room) +
                                ' ' + graph_.keyOf(opening.wall.other);
        const auto slab = [&](double depth) {
            return model_.prism(Box{{0, -depth}, {width, depth}}, height);
        };
        const StepValue place = model_.placement(floor_, start, sill, ahead);
        const StepValue hole =
            model_.addRooted("IFCOPENINGELEMENT", key, "Opening",
                             {unset, place, slab(1.1 * opening.wall.depth), unset, ".OPENING."});
        model_.addRooted("IFCRELVOIDSELEMENT", key, "", {wall, hole});
        if (opening.kind == OpeningKind::Passage) {
            return;
        }
        const std::array operations{".SLIDING_TO_LEFT.",
                                    opening.hingeAtFarEnd == startsFar ? ".SINGLE_SWING_LEFT."
                                                                       : ".SINGLE_SWING_RIGHT.",
                                    ".DOUBLE_DOOR_SINGLE_SWING."};
        const char* doorName = opening.kind == OpeningKind::Entrance ? "Front door" : "Door";
        const StepValue filling = elements_.emplace_back(model_.addRooted(
            isWindow ? "IFCWINDOW" : "IFCDOOR", key, isWindow ? "Window" : doorName,
            {unset, model_.placement(place), slab(std::min(panelThickness * metre / 2, opening.wall.depth)),
             unset, model_.length(height), model_.length(width), isWindow ? ".WINDOW." : ".DOOR.",
             isWindow ? ".SINGLE_PANEL." : operations[static_cast<std::size_t>(opening.leafCount)], unset}));
        model_.addRooted("IFCRELFILLSELEMENT", key, "", {hole, filling});
    }

    const Building& building_;
    const PlaneGraph& graph_;
    const std::optional<Stacking>& stacking_;
    double metre_;
    double height_; ///< Of the walls.
    IfcModel& model_;
    StepValue floor_;
    std::vector<StepValue> elements_;
    int unnamed_ = 0;
};

} // namespace

std::string writeIfc(const Floorplan& floorplan) {
    return writeIfcOfStoreys({{std::shared_ptr<void>(), &floorplan}});
}

std::string writeIfcOfStoreys(const Floorplans& storeys) {
    std::vector<std::shared_ptr<const Building>> buildings;
    for (const auto& storey : storeys) {
        if (!buildings.emplace_back(Building::of(storey))) {
            throw InputError(storey->measure == Measure::Real
                                 ? "IFC is for buildings, and this plan is a chip or a map."
                                 : "IFC needs a floorplan with sizes. Give a room an area or a width first.");
        }
    }
    IfcModel model(metresIn(storeys.front()->plan().unit()), identityOf(storeys));
    const IfcBuilding whole = addProject(model);
    std::vector<StepValue> parts;
    parts.reserve(buildings.size());
    for (std::size_t i = 0; i < buildings.size(); ++i) {
        parts.push_back(
            StoreyWriter(*buildings[i], model)
                .write(whole.placement, i + 1 < buildings.size() ? buildings[i + 1].get() : nullptr));
    }
    model.addRooted("IFCRELAGGREGATES", "", "", {whole.entity, list(parts)});
    return model.file().finish("ViewDefinition [DesignTransferView_V1.0]", "IFC4");
}

} // namespace rectiplan
