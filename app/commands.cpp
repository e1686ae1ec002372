#include "app/commands.h"

#include "app/console.h"
#include "core/base/numbers.h"
#include "core/base/platform.h"
#include "core/base/stopwatch.h"
#include "core/base/words.h"
#include "core/building/building.h"
#include "core/drawing/layout/annotations.h"
#include "core/edit/bare_lists.h"
#include "core/io/cad/drawn_site.h"
#include "core/io/plan/outline_file.h"
#include "core/io/results/result_file.h"
#include "core/repair/repair.h"
#include "core/rooms/placement.h"
#include "core/solve/alternatives.h"
#include "core/solve/best_fit.h"
#include "ui/export/files.h"

#include <QGuiApplication>

namespace rectiplan::app {
namespace {

constexpr std::size_t mostSentencesTold = 20;

struct Input {
    std::shared_ptr<const Plan> plan;
    std::vector<std::string> changes;
    double readTime = 0;
};

template <class Item, class Sentence>
void tellSome(const std::vector<Item>& items, const Sentence& sentenceOf) {
    for (const Item& item : std::span(items).first(std::min(items.size(), mostSentencesTold))) {
        tell(std::invoke(sentenceOf, item));
    }
    if (items.size() > mostSentencesTold) {
        tell("... and " + std::to_string(items.size() - mostSentencesTold) + " more.");
    }
}

DrawnSite siteIn(const Arguments& arguments, Loaded& loaded) {
    try {
        const std::filesystem::path path = ui::pathOf(arguments.footprintFile);
        const FileContent file = contentOf(readBytes(path), extensionOf(path));
        return file.format == readerFor("dxf")
                   ? siteOfDrawing(DxfDrawing(file.content), arguments.load.drawing,
                                   loaded.plan.base().unit(), loaded.notes)
                   : DrawnSite{readFootprintFile(file.content, loaded.notes)};
    } catch (const InputError& error) {
        throw InputError(arguments.footprintFile.toStdString() + ": " + error.what());
    }
}

void applyOptions(const Arguments& arguments, Loaded& loaded) {
    PlanSettings& settings = loaded.plan.base().settings;
    settings.bends = arguments.bends ? arguments.bends : settings.bends;
    for (const auto& [text, size] :
         {std::pair(&arguments.module, &settings.construction.module),
          std::pair(&arguments.storeyHeight, &settings.construction.storeyHeight)}) {
        *size = text->empty() ? *size : parseSize(*text, loaded.plan.base().unit(), 1);
    }
    if (arguments.outline) {
        settings.site.outline = *arguments.outline;
        if (std::exchange(settings.site.footprint, std::nullopt)) {
            loaded.notes.emplace_back("The outline asked for takes the place of the plan's footprint.");
        }
    } else if (!arguments.footprintFile.isEmpty()) {
        putOnSite(loaded.plan, siteIn(arguments, loaded), loaded.notes);
    }
    if (auto* rooms = std::get_if<RoomsPlan>(&loaded.plan.content);
        rooms != nullptr && arguments.circulation) {
        rooms->circulation = *arguments.circulation;
        if (rooms->circulation == Circulation::Auto) {
            takeTypesFromNames(*rooms);
        }
    } else if (arguments.circulation == Circulation::Auto) {
        throw InputError("--circulation is for a list of rooms, and this is a plan of walls. An imported "
                         "graph can be read with --as rooms.");
    }
}

/// A large plan takes several times its file's size in memory. A small one gains nothing from having it at
/// once.
void reserveHeapFor(const std::filesystem::path& path) {
    constexpr std::uintmax_t leastSize = 500'000;
    constexpr std::uintmax_t bytesForEach = 12;
    std::error_code unknown;
    if (const std::uintmax_t size = std::filesystem::file_size(path, unknown);
        !unknown && size >= leastSize) {
        reserveHeap(bytesForEach * size);
    }
}

Input read(const Arguments& arguments) {
    reserveHeapFor(ui::pathOf(arguments.file));
    Stopwatch watch;
    LoadOptions load = arguments.load;
    if (!arguments.footprintFile.isEmpty()) {
        load.drawing.footprint.clear(); // It is a layer of that file.
    }
    Loaded loaded;
    try {
        loaded = loadFile(ui::pathOf(arguments.file), load);
    } catch (const InputError& error) {
        throw InputError(arguments.file.toStdString() + ": " + error.what());
    }
    const double readTime = watch.lap();
    if (arguments.load.as && arguments.load.as != loaded.plan.kind()) {
        loaded.notes.emplace_back(
            "--as does not apply: a plan file says itself whether it holds walls or rooms.");
    }
    applyOptions(arguments, loaded);
    tellSome(loaded.notes, std::identity());
    RevisionOf<Plan> revision{std::move(loaded.plan)};
    if (arguments.repair) {
        const Supervisor supervisor;
        revision = repair(std::move(revision.plan));
    }
    tellSome(revision.changes, std::identity());
    return {std::make_shared<const Plan>(std::move(revision.plan)), std::move(revision.changes), readTime};
}

Solution solveAsAsked(const Input& input, const Arguments& arguments) {
    const Supervisor supervisor;
    Solution solution = solve(input.plan, arguments.solve);
    solution.timings.read = input.readTime;
    if (arguments.alternative) {
        return nthAlternative(input.plan, solution, *arguments.alternative, arguments.solve);
    }
    if (arguments.bestFit) {
        const BestFits fits = findBestFits(input.plan, solution, arguments.solve);
        if (!fits.ranked.empty()) {
            solution.state = fits.ranked.front();
            solution.reasons.clear();
            tell("This is the best of " + std::string(fits.triedAll ? "all " : "") +
                 counted(static_cast<long long>(fits.tried), "drawing") + ".");
        }
    }
    return solution;
}

void tellOutcome(const Solution& solution) {
    tellSome(solution.reasons, [](const Reason& reason) { return reason.message + " " + reason.advice; });
    if (solution.floorplan()) {
        tellSome(solution.floorplan()->remarks, &Remark::message);
        tellSome(solution.floorplan()->unmet, &Unmet::message);
        if (const auto building = Building::of(solution.floorplan())) {
            tellSome(building->notes(), &BuildingNote::message);
        }
    }
    if (const std::string note = solution.floorplan() ? areaScaleNote(*solution.floorplan()) : "";
        !note.empty()) {
        tell(note);
    }
    if (solution.floorplan() && solution.floorplan()->sizingWasCutShort) {
        tell(cutShortNote);
    }
    if (solution.floorplan() && solution.floorplan()->missesAnArea()) {
        tell("This drawing misses a target area by " +
             roundedText(100 * solution.floorplan()->worstAreaMiss(), 1) + "%.");
    }
}

std::shared_ptr<const Proof> explanationOf(const Solution& solution) {
    if (const std::string why = whyNoProof(solution); !why.empty()) {
        tell("There is no explanation. " + why);
        return nullptr;
    }
    const Supervisor supervisor;
    return Proof::of(solution);
}

/// Without a drawing, the overlays go over the sketch, where they show why.
ui::PageOptions pageFor(const Solution& solution, const Arguments& arguments) {
    ui::PageOptions page = arguments.page;
    if (!solution.floorplan() && (arguments.overlays.any() || page.names)) {
        page.content = ui::Content::SketchOnly;
    }
    page.illustration =
        illustrate(solution, arguments.overlays,
                   page.content == ui::Content::FloorplanOnly ? Pane::Floorplan : Pane::Sketch);
    if (const Illustration& made = page.illustration; !made.note.empty()) {
        tell((made.ofSketch || made.ofFloorplan ? "" : "There is no overlay. ") + made.note);
    }
    return page;
}

/// Text needs fonts, and so an application, but never a display.
QByteArray pictureOf(const Input& input, const Solution& solution, const ui::PageOptions& options,
                     PictureWriter writer) {
    int count = 3;
    std::array<std::string, 3> words{"rectiplan", "-platform", "offscreen"};
    std::array<char*, 4> pointers{words[0].data(), words[1].data(), words[2].data(), nullptr};
    qunsetenv("QT_QPA_PLATFORMTHEME");
    qputenv("QT_LOGGING_RULES", "*.warning=false");
    const QGuiApplication application(count, pointers.data());
    std::shared_ptr<const ui::Sketch> sketch;
    if (options.content != ui::Content::FloorplanOnly) {
        const auto plan = std::make_shared<Plan>(*input.plan);
        layOutForShow(*plan);
        sketch = ui::Sketch::of(plan);
    }
    return ui::pictureBytes(
        {sketch, solution.floorplan() ? std::make_shared<const ui::Scene>(solution.floorplan()) : nullptr,
         options, solution.reasons},
        writer);
}

} // namespace

ExitStatus draw(const Arguments& arguments) {
    const Input input = read(arguments);
    const Solution solution = solveAsAsked(input, arguments);
    tellOutcome(solution);
    const ResultOptions extras{arguments.timings, input.changes,
                               arguments.explain ? explanationOf(solution) : nullptr};
    const ui::PageOptions page = pageFor(solution, arguments);
    if (arguments.outputs.empty()) {
        print(writeResult(*input.plan, solution, extras));
    }
    for (const QString& output : arguments.outputs) {
        const FormatWriter& writer = outputFormat(arguments, output)->write;
        const auto* picture = std::get_if<PictureWriter>(&writer);
        if (const auto* result = std::get_if<ResultWriter>(&writer)) {
            ui::writeAtomically(output, (*result)(*input.plan, solution, extras));
        } else if (std::holds_alternative<PlanWriter>(writer)) {
            Plan plan = *input.plan;
            if (solution.floorplan() && (arguments.alternative || arguments.bestFit)) {
                choose(plan, *solution.drawn());
            }
            ui::writeAtomically(output, std::get<PlanWriter>(writer)(plan));
        } else if (picture != nullptr && (solution.floorplan() || page.content == ui::Content::SketchOnly)) {
            ui::writeAtomically(output, pictureOf(input, solution, page, *picture));
        } else if (solution.floorplan()) {
            ui::writeAtomically(output, std::get<FloorplanWriter>(writer)(*solution.floorplan()));
        } else {
            tell("Did not write " + output.toStdString() + ", as there is no drawing.");
        }
    }
    return solution.floorplan() ? Done : NoDrawing;
}

ExitStatus count(const Arguments& arguments) {
    const Input input = read(arguments);
    const Supervisor supervisor;
    const DrawingCount drawings = countAlternatives(input.plan, arguments.limit, arguments.solve);
    if (!drawings.exact) {
        tell("There are at least " + counted(static_cast<long long>(drawings.count), "drawing") +
             "; the count stopped there.");
    }
    if (supervisor.wasInterrupted()) {
        return Interrupted;
    }
    print(std::to_string(drawings.count) + '\n');
    return Done;
}

ExitStatus convert(const Arguments& arguments) {
    const Input input = read(arguments);
    for (const QString& output : arguments.outputs) {
        const FormatWriter& writer = outputFormat(arguments, output)->write;
        if (std::holds_alternative<FloorplanWriter>(writer)) {
            const Solution solution = solveAsAsked(input, arguments);
            tellOutcome(solution);
            if (!solution.floorplan()) {
                return NoDrawing;
            }
            ui::writeAtomically(output, std::get<FloorplanWriter>(writer)(*solution.floorplan()));
            continue;
        }
        ui::writeAtomically(output, std::get<PlanWriter>(writer)(*input.plan));
        if (const auto* walls = std::get_if<WallsPlan>(&input.plan->content);
            writer != planFormat().write && walls != nullptr && !walls->faces.empty()) {
            tell(output.toStdString() +
                 " holds the graph alone: the format has no place for the names and sizes of faces.");
        }
        if (const auto* rooms = std::get_if<RoomsPlan>(&input.plan->content);
            writer != planFormat().write && rooms != nullptr &&
            !(rooms->pairWishes.empty() && rooms->weights.empty())) {
            tell(output.toStdString() +
                 " holds the adjacencies alone, without their weights and the pairs that are near or apart.");
        }
    }
    return Done;
}

} // namespace rectiplan::app
