#include "core/io/cad/dxf_import.h"

#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/words.h"
#include "core/edit/details.h"
#include "core/io/cad/drawn_site.h"
#include "core/io/cad/own_drawing.h"
#include "core/io/cad/traced_plan.h"
#include "core/io/graphs/tiled_rooms.h"

#include <set>

namespace rectiplan {
namespace {

constexpr std::size_t mostNamed = 6;

/// A long list ends in "and 7 more".
std::string shortList(std::vector<std::string> items) {
    if (const std::size_t count = items.size(); count > mostNamed + 1) {
        items.resize(mostNamed);
        items.push_back(std::to_string(count - mostNamed) + " more");
    }
    return listed(items);
}

std::string layerList(const DxfDrawing& drawing, const std::vector<std::size_t>& layers) {
    std::vector<std::string> names;
    std::ranges::transform(layers, std::back_inserter(names),
                           [&](std::size_t layer) { return inQuotes(drawing.layers[layer]); });
    return shortList(std::move(names));
}

std::string whatWasSeen(const DxfDrawing& drawing, const Survey& survey) {
    const std::string hidden =
        drawing.hiddenLayers.empty() ? "" : " Frozen or off: " + shortList(drawing.hiddenLayers) + ".";
    if (drawing.paths.empty()) {
        return "The drawing shows no lines in model space." + hidden;
    }
    return "The lines on " + layerList(drawing, survey.layers) + " enclose no room, taken in " +
           survey.unit->spelled() + ". The drawing has " + counted(std::ssize(drawing.paths), "line") +
           " or polylines on " + layerList(drawing, layersWithLines(drawing)) + ", and " +
           counted(std::ssize(drawing.texts), "text") + "." + hidden +
           " Choose other layers or another unit, or open it in the editor to close gaps or trace over it.";
}

std::string unitSentence(const DxfDrawing& drawing, const Survey& survey) {
    const std::string taken =
        "going by the sizes of its rooms, walls and doors, it is in " + survey.unit->spelled() + ".";
    return drawing.unit == nullptr ? "The file names no unit; " + taken
                                   : "The file says " + drawing.unit->spelled() + ", but " + taken;
}

/// Names the rooms whose walls were slanted or curved.
std::optional<std::string> squaringSentence(const Survey& survey, const TracedPlan& rooms,
                                            const WallsPlan& plan) {
    constexpr double nearWall = 0.5;
    constexpr double shortestTold = 0.25;
    std::vector<std::string> places;
    for (std::size_t i = 0; i < rooms.size(); ++i) {
        const Polygon& corners = rooms[i].corners;
        const auto line = std::ranges::find_if(
            survey.tracing.slanted, [&, bounds = Box::around(corners).grown(nearWall)](const Line& slanted) {
                const Point middle = lerp(slanted.from, slanted.to, 0.5);
                const Point off = leftNormal(unit(slanted.to - slanted.from)) * nearWall;
                return bounds.contains(middle) && distance(slanted.from, slanted.to) > shortestTold &&
                       (polygonContains(corners, middle + off) || polygonContains(corners, middle - off));
            });
        if (line != survey.tracing.slanted.end()) {
            const Point at = survey.squaring.toDrawing(lerp(line->from, line->to, 0.5));
            const int decimals = survey.unit->metres < 0.1 ? 0 : 1;
            places.push_back(inQuotes(plan.faces[SpecIndex(i)].id) + " (at " + roundedText(at.x, decimals) +
                             ", " + roundedText(at.y, decimals) + ")");
        }
    }
    return places.empty()
               ? std::nullopt
               : std::optional("Squared the slanted or curved walls of " + shortList(places) + ".");
}

void addNotes(const DxfDrawing& drawing, const Survey& survey, const DrawingOptions& options,
              const WallsPlan& plan, Notes& notes) {
    std::vector<std::size_t> others = layersWithLines(drawing);
    std::erase_if(others, [&](std::size_t layer) { return std::ranges::count(survey.layers, layer) > 0; });
    const std::size_t openings = plan.settings.openings.size();
    notes.push_back("Read " + counted(std::ssize(plan.faces), "room") +
                    (openings > 0 ? " and " + counted(static_cast<long long>(openings), "opening") : "") +
                    " from " + layerList(drawing, survey.layers) + ", in " + survey.unit->spelled() + "." +
                    (others.empty() ? "" : " Took no walls from " + layerList(drawing, others) + "."));
    if (options.unit == nullptr && survey.unit != drawing.unit) {
        notes.push_back(unitSentence(drawing, survey));
    }
    if (survey.squaring.skew != 0) {
        notes.push_back("The plan lay askew, and was turned by " +
                        roundedText(std::abs(90 * survey.squaring.skew), 1) + " degrees.");
    }
    if (const auto sentence = squaringSentence(survey, survey.tracing.plans[options.part], plan)) {
        notes.push_back(*sentence);
    }
    if (const std::size_t count = survey.tracing.plans.size(); count > 1) {
        notes.push_back("The sheet has " + std::to_string(count) + " separate plans, and this is " +
                        (options.part == 0 ? "the largest; --part reads another."
                                           : "number " + std::to_string(options.part + 1) + "."));
    }
}

/// `placed` takes a point of the drawing to the plan.
WallsPlan planOfSurvey(const DxfDrawing& drawing, const Survey& survey, const DrawingOptions& options,
                       Notes& notes) {
    const std::vector<TracedPlan>& plans = survey.tracing.plans;
    if (plans.empty()) {
        throw InputError(whatWasSeen(drawing, survey));
    }
    if (options.part >= plans.size()) {
        throw InputError("There is no part " + std::to_string(options.part + 1) + ": the sheet has " +
                         counted(std::ssize(plans), "plan") + ".");
    }
    const TracedPlan& traced = plans[options.part];
    std::vector<Polygon> rooms;
    std::ranges::transform(traced, std::back_inserter(rooms), &TracedRoom::corners);
    const std::vector<RoomLabel> labels = labelsOf(rooms, survey.texts);
    const Unit unit = survey.unit->ofPlan;
    const double metre = survey.metreInPlan();
    // To a hundredth of a millimetre, which drops the noise of turning and keeps sixteenths of an inch near
    // enough.
    const auto inPlan = [=](double metres) { return tidied(std::round(metres * 1e5) / 1e5 * metre, 14); };
    for (Polygon& room : rooms) {
        std::ranges::transform(room, room.begin(), [&](Point p) { return Point{inPlan(p.x), inPlan(p.y)}; });
    }
    if (!std::ranges::all_of(rooms, isRectilinear)) {
        throw InputError("The plan lies too far from the drawing's origin to compute with. Move it nearer.");
    }
    WallsPlan plan = sketchOfRooms(rooms, labels, unit);
    if (const auto [inner, outer] = survey.tracing.thickness; inner + outer > 0) {
        plan.settings.construction.wall = tidied((inner > 0 ? inner : outer) * metre, 3);
        plan.settings.construction.outerWall =
            outer > 0 ? std::optional(tidied(outer * metre, 3)) : std::nullopt;
    }
    addOpenings(traced, survey.tracing, metre, plan);
    if (!options.footprint.empty()) {
        plan.settings.site.footprint = outlineOfSite(
            drawing, options.footprint, metre, [&](Point p) { return survey.squaring.toMetres(p) * metre; });
    }
    addNotes(drawing, survey, options, plan, notes);
    return plan;
}

} // namespace

Plan planOfDrawing(const DxfDrawing& drawing, const DrawingOptions& options, PlanKind kind, Notes& notes,
                   const std::function<void(const Survey&)>& onSurvey) {
    const bool isAsked = (!options.walls.empty() && options.walls != std::vector<std::string>{"ROOMS"}) ||
                         (options.unit != nullptr && options.unit != drawing.unit) || options.part > 0 ||
                         !options.closedGaps.empty();
    std::optional<WallsPlan> plan = isAsked ? std::nullopt : planOfOwnDrawing(drawing);
    if (plan) {
        notes.push_back("Read " + counted(std::ssize(plan->faces), "room") +
                        " from the outlines on \"ROOMS\"" +
                        (drawing.unit != nullptr ? ", in " + drawing.unit->spelled() + "."
                                                 : "; the file names no unit."));
        if (Notes ofIslands; !options.footprint.empty()) { // Its islands are rooms of the plan already.
            plan->settings.site.footprint = {
                siteOfDrawing(drawing, options, plan->unit(), ofIslands).footprint.corners};
        }
    } else {
        const Survey survey = surveyOf(drawing, options);
        if (onSurvey) {
            onSurvey(survey);
        }
        plan = planOfSurvey(drawing, survey, options, notes);
    }
    if (kind == PlanKind::Rooms) {
        return roomsOfWalls(*plan);
    }
    if (plan->doors.empty() && plan->settings.openings.empty()) {
        clearDoors(*plan);
    }
    return std::move(*plan);
}

} // namespace rectiplan
