#include "core/io/cad/survey.h"

#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/base/words.h"
#include "core/geometry/free_space.h"
#include "core/io/cad/layer_hints.h"
#include "core/io/text/spelling.h"
#include "core/trace/bearings.h"
#include "core/trace/tracer.h"

#include <set>

namespace rectiplan {
namespace {

using LayerSet = std::set<std::size_t>;

// In metres and square metres.
constexpr double largestSymbol = 3.5;
constexpr double thickestWindow = 0.6;
constexpr double largestObject = 5;
constexpr double narrowestOutline = 0.6;
constexpr double largerThanFurniture = 6;
/// A taller text is a heading or out of scale, and its width says nothing.
constexpr double tallestName = 0.7;
/// By this much less oddness, the lines overrule the header.
constexpr double trustInHeader = 3;
constexpr std::size_t mostLayersTriedAlone = 3;
/// Of the diagonal of the whole drawing.
constexpr double frameShare = 0.95;

void forLines(const DxfPath& path, const auto& visit) {
    for (std::size_t i = 1; i < path.points.size() + (path.closed ? 1 : 0); ++i) {
        visit(Line{path.points[i - 1], path.points[i % path.points.size()]});
    }
}

double lengthOf(const DxfPath& path) {
    double sum = 0;
    forLines(path, [&](const Line& line) { sum += distance(line.from, line.to); });
    return sum;
}

/// How good one choice of layers is.
struct Yield {
    double named = 0;
    double rooms = 0;
    double area = 0;

    /// A later choice has more clutter, so it must be clearly better.
    bool beats(const Yield& earlier, bool earlierIsHinted) const {
        constexpr double clearly = 1.15;
        constexpr double far = 1.6;
        if (named != earlier.named) {
            return named > clearly * earlier.named;
        }
        return area > far * earlier.area
                   ? rooms >= earlier.rooms
                   : named == 0 && rooms > far * earlier.rooms && (!earlierIsHinted || earlier.rooms < 2);
    }
};

class Surveyor {
public:
    Surveyor(const DxfDrawing& drawing, const DrawingOptions& options)
        : drawing_(drawing), options_(options), lengths_(drawing.layers.size()) {
        std::ranges::transform(drawing.layers, std::back_inserter(hints_), hintOf);
        std::ranges::transform(drawing.blocks, std::back_inserter(blockHints_), hintOf, &DxfBlock::name);
        for (const DxfPath& path : drawing.paths) {
            lengths_[path.layer] += lengthOf(path);
            bounds_.add(Box::around(path.points));
        }
        for (const std::string& name : options.walls) {
            asked_.insert(layerNamed(drawing, name));
        }
    }

    Survey run() && {
        takeBearings();
        survey_.texts = roomTextsOf(drawing_, survey_.squaring);
        findOutlineLayers();
        const auto names = static_cast<double>(std::ranges::count_if(survey_.texts, &RoomText::mayBeName));
        Yield best;
        bool isHinted = false;
        for (LayerSet layers : choices()) {
            if (!options_.footprint.empty() && asked_.empty()) {
                layers.insert(layerNamed(drawing_, options_.footprint));
            }
            Tracing tracing = traceRooms(lineworkOn(layers));
            if (const Yield yield = yieldOf(tracing); survey_.layers.empty() || yield.beats(best, isHinted)) {
                isHinted = survey_.layers.empty() && !hinted(Hint::Walls).empty();
                best = yield;
                survey_.layers.assign(layers.begin(), layers.end());
                survey_.tracing = std::move(tracing);
            }
            if (best.named > 0 && best.named == names) {
                break;
            }
        }
        if (names == 0 && outlineLayers_.size() > 1) {
            nameOutlinesByLayer();
        }
        return std::move(survey_);
    }

private:
    LayerSet hinted(Hint hint) const {
        LayerSet layers;
        for (std::size_t layer = 0; layer < hints_.size(); ++layer) {
            if (hints_[layer] == hint && lengths_[layer] > 0) {
                layers.insert(layer);
            }
        }
        return layers;
    }

    static LayerSet united(LayerSet some, const LayerSet& more) {
        some.insert(more.begin(), more.end());
        return some;
    }

    LayerSet allLayers() const {
        const std::vector<std::size_t> all = layersWithLines(drawing_);
        return {all.begin(), all.end()};
    }

    void takeBearings() {
        LayerSet layers = asked_;
        for (const LayerSet& fallback :
             {hinted(Hint::Walls), united(hinted(Hint::None), hinted(Hint::Rooms)), allLayers()}) {
            layers = layers.empty() ? fallback : layers;
        }
        std::vector<Line> lines;
        std::vector<Arc> arcs;
        for (const DxfPath& path : drawing_.paths) {
            if (path.centre) {
                arcs.push_back({*path.centre, path.points});
            } else if (layers.contains(path.layer)) {
                forLines(path, [&](const Line& line) { lines.push_back(line); });
            }
        }
        Squaring& squaring = survey_.squaring;
        squaring.skew = skewOf(lines);
        for (Line& line : lines) {
            line = {squaring.toMetres(line.from), squaring.toMetres(line.to)};
        }
        Yardsticks yardsticks = yardsticksOf(lines, arcs);
        std::vector<std::pair<double, double>> heights;
        std::ranges::transform(drawing_.texts, std::back_inserter(heights),
                               [](const DxfText& text) { return std::pair(text.height, 1.0); });
        yardsticks.text = weightedMedian(std::move(heights));
        survey_.unit = options_.unit != nullptr ? options_.unit : likeliestUnit(yardsticks);
        // A chip's blocks are traced as if they were rooms.
        constexpr double usualRoom = 3.3;
        squaring.metres = survey_.unit->ofPlan == Unit::Micrometre && yardsticks.room > 0
                              ? usualRoom / yardsticks.room
                              : survey_.unit->metres;
    }

    const DrawingUnit* likeliestUnit(const Yardsticks& yardsticks) const {
        const DrawingUnit* stated = drawing_.unit;
        if (stated != nullptr && (stated->ofPlan == Unit::Micrometre || yardsticks.room == 0)) {
            return stated;
        }
        // Sizes such as 13'-8" in the texts speak for inches or feet, and without them the metric units are
        // likelier.
        const bool hasFeet = std::ranges::any_of(drawing_.texts, [](const DxfText& text) {
            const std::size_t mark = text.text.find('\'');
            return mark != std::string::npos && mark > 0 && text.text[mark - 1] >= '0' &&
                   text.text[mark - 1] <= '9';
        });
        const auto oddness = [&](const DrawingUnit& unit) {
            return yardsticks.oddness(unit.metres) + ((unit.ofPlan == Unit::Foot) == hasFeet ? 0 : 1) -
                   (&unit == stated ? trustInHeader : 0);
        };
        const DrawingUnit* best = std::ranges::min_element(
            drawingUnits.begin(), drawingUnits.begin() + usualDrawingUnits, {}, oddness);
        return stated != nullptr && oddness(*stated) <= oddness(*best) ? stated : best;
    }

    /// In square metres; 0 unless it is closed, wide enough for a room, and no frame.
    double outlineArea(const DxfPath& path) const {
        const double metres = survey_.squaring.metres;
        const double area = isRing(path) ? std::abs(signedArea(path.points)) * metres * metres : 0;
        const bool isFrame = Box::around(path.points).diagonal() > frameShare * bounds_.diagonal();
        return !isFrame && 2 * area > narrowestOutline * lengthOf(path) * metres ? area : 0;
    }

    /// Those that hold little but closed shapes the size of rooms.
    void findOutlineLayers() {
        constexpr double mostOfLength = 0.8;
        std::vector<double> largest(hints_.size());
        std::vector<double> inOutlines(hints_.size());
        for (const DxfPath& path : drawing_.paths) {
            if (const double area = outlineArea(path); area > 0) {
                largest[path.layer] = std::max(largest[path.layer], area);
                inOutlines[path.layer] += lengthOf(path);
            }
        }
        for (const std::size_t layer : united(hinted(Hint::None), hinted(Hint::Rooms))) {
            if (inOutlines[layer] > mostOfLength * lengths_[layer] &&
                (hints_[layer] == Hint::Rooms || largest[layer] >= largerThanFurniture)) {
                outlineLayers_.insert(layer);
            }
        }
    }

    Point middleOf(const DxfPath& outline) const {
        Polygon corners;
        std::ranges::transform(outline.points, std::back_inserter(corners),
                               [&](Point p) { return survey_.squaring.toMetres(p); });
        const Point centre = Box::around(corners).centre();
        return polygonContains(corners, centre) ? centre : labelBoxOf(corners).centre();
    }

    /// A drawing without names may have a layer for each room, or for each use.
    void nameOutlinesByLayer() {
        for (const DxfPath& path : drawing_.paths) {
            if (outlineLayers_.contains(path.layer) && outlineArea(path) > 0) {
                const DxfText name{path.layer, {}, {}, 0, drawing_.layers[path.layer], {}};
                if (auto text = roomTextOf(drawing_, name, middleOf(path), 0);
                    text && text->name + text->number != "0") {
                    survey_.texts.push_back(std::move(*text));
                }
            }
        }
    }

    /// The cleanest first.
    std::vector<LayerSet> choices() const {
        if (!asked_.empty()) {
            return {asked_};
        }
        const LayerSet sure = united(hinted(Hint::Walls), outlineLayers_);
        const LayerSet unknown = united(hinted(Hint::None), hinted(Hint::Rooms));
        std::vector<std::size_t> longest(unknown.begin(), unknown.end());
        std::erase_if(longest, [&](std::size_t layer) { return sure.contains(layer); });
        std::ranges::stable_sort(longest, std::greater(), [&](std::size_t layer) { return lengths_[layer]; });
        longest.resize(std::min(longest.size(), mostLayersTriedAlone));
        std::vector<LayerSet> sets;
        const auto add = [&](const LayerSet& layers) {
            if (!layers.empty() && std::ranges::count(sets, layers) == 0) {
                sets.push_back(layers);
            }
        };
        add(hinted(Hint::Walls).empty() ? LayerSet() : sure);
        for (const std::size_t layer : longest) {
            add(united(sure, {layer}));
        }
        add(united(sure, unknown));
        if (sets.empty()) {
            add(allLayers());
        }
        return sets;
    }

    /// A small block on a layer that says nothing is a symbol: a window if it is thin, and else a door or
    /// furniture.
    Hint hintOfPath(const DxfPath& path) const {
        const Hint layer = hints_[path.layer];
        if (!path.block || isOpening(layer)) {
            return layer;
        }
        if (const Hint block = blockHints_[*path.block]; isOpening(block)) {
            return block;
        }
        const Box& bounds = drawing_.blocks[*path.block].bounds;
        const double metres = survey_.squaring.metres;
        if (layer == Hint::None && blockHints_[*path.block] != Hint::Walls &&
            bounds.diagonal() * metres < largestSymbol) {
            return thicknessOf(bounds) * metres < thickestWindow ? Hint::Windows : Hint::Other;
        }
        return layer;
    }

    Linework lineworkOn(const LayerSet& layers) const {
        Linework linework;
        for (DxfPath path : drawing_.paths) {
            const Hint hint = hintOfPath(path);
            const bool isSymbol = hint != hints_[path.layer];
            const bool isWall =
                layers.contains(path.layer) && !isSymbol &&
                (!path.isDashed || hint == Hint::Walls || outlineLayers_.contains(path.layer));
            const bool isOutline = isWall && outlineLayers_.contains(path.layer) && outlineArea(path) > 0;
            if (isOutline) {
                linework.names.push_back(middleOf(path));
            }
            std::ranges::transform(path.points, path.points.begin(),
                                   [&](Point p) { return survey_.squaring.toMetres(p); });
            if (path.centre) {
                if (isWall || hint != Hint::Other || isSymbol) {
                    linework.arcs.push_back({survey_.squaring.toMetres(*path.centre), path.points, isWall});
                }
            } else if (isWall) {
                forLines(path, [&](const Line& line) { linework.walls.push_back(line); });
                if (const Box bounds = Box::around(path.points);
                    !isOutline && isRing(path) && areaOf(bounds) < largestObject) {
                    linework.objects.push_back(bounds);
                }
            } else if (isOpening(hint)) {
                const OpeningKind kind = hint == Hint::Doors ? OpeningKind::Door : OpeningKind::Window;
                forLines(path, [&](const Line& line) {
                    linework.frames.push_back(
                        {line, hint == Hint::Openings ? std::nullopt : std::optional(kind)});
                });
            }
        }
        if (linework.walls.size() > limits::wallLines) {
            throw InputError("The layers that may hold the walls have more than the limit of " +
                             counted(limits::wallLines, "line") + ". Choose fewer of them.");
        }
        for (const RoomText& text : survey_.texts) {
            if (text.mayBeName()) {
                linework.names.push_back(text.at);
            }
        }
        std::ranges::transform(options_.closedGaps, std::back_inserter(linework.closedGaps),
                               [&](Point p) { return survey_.squaring.toMetres(p); });
        return linework;
    }

    Yield yieldOf(const Tracing& tracing) const {
        Yield yield;
        std::vector<Polygon> rooms;
        for (const TracedRoom& room : tracing.plans.empty() ? TracedPlan() : tracing.plans.front()) {
            yield.area += signedArea(rooms.emplace_back(room.corners));
        }
        for (const std::vector<RoomText>& texts : textsWithin(rooms, survey_.texts)) {
            yield.named += std::ranges::any_of(texts, &RoomText::mayBeName) ? 1 : 0;
            yield.rooms += 1;
        }
        return yield;
    }

    const DxfDrawing& drawing_;
    const DrawingOptions& options_;
    std::vector<Hint> hints_;
    std::vector<Hint> blockHints_;
    std::vector<double> lengths_; ///< Of each layer's lines.
    Box bounds_;
    LayerSet asked_;
    LayerSet outlineLayers_;
    Survey survey_;
};

} // namespace

std::vector<std::size_t> layersWithLines(const DxfDrawing& drawing) {
    LayerSet layers;
    std::ranges::transform(drawing.paths, std::inserter(layers, layers.end()), &DxfPath::layer);
    return {layers.begin(), layers.end()};
}

std::size_t layerNamed(const DxfDrawing& drawing, const std::string& name) {
    std::vector<std::string> present;
    for (const std::size_t layer : layersWithLines(drawing)) {
        if (spellingKey(drawing.layers[layer]) == spellingKey(name)) {
            return layer;
        }
        present.push_back(inQuotes(drawing.layers[layer]));
    }
    throw InputError("The drawing has no lines on a layer " + inQuotes(name) +
                     (present.empty() ? "." : ", only on " + listed(present) + "."));
}

std::vector<RoomText> roomTextsOf(const DxfDrawing& drawing, const Squaring& squaring) {
    std::vector<RoomText> texts;
    for (const DxfText& text : drawing.texts) {
        const double height = text.height * squaring.metres;
        if (auto found =
                roomTextOf(drawing, text,
                           squaring.toMetres(height <= tallestName ? text.middle : text.anchor), height)) {
            texts.push_back(std::move(*found));
        }
    }
    return texts;
}

Survey surveyOf(const DxfDrawing& drawing, const DrawingOptions& options) {
    return Surveyor(drawing, options).run();
}

} // namespace rectiplan
