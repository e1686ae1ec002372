#include "ui/document/clipboard.h"

#include "core/base/numbers.h"
#include "core/base/words.h"
#include "core/edit/bare_lists.h"
#include "core/edit/pieces.h"
#include "core/edit/rooms_editor.h"
#include "core/io/formats/load.h"
#include "core/io/plan/plan_file.h"
#include "core/rooms/placement.h"
#include "ui/document/storey_commands.h"

#include <QClipboard>
#include <QGuiApplication>

#include <map>

namespace rectiplan::ui {
namespace {

/// Rooms are matched by name, so a list can add links between rooms that are there already.
RoomsPlan withPairs(const RoomsPlan& plan, const RoomsPlan& pairs) {
    std::map<std::string, VertexIndex> byTitle;
    for (const VertexIndex v : plan.vertices.indices()) {
        byTitle.emplace(plan.title(v), v);
    }
    RoomsEditor editor(plan);
    for (const VertexIndex v : pairs.vertices.indices()) {
        if (VertexIndex& room = byTitle[pairs.title(v)]; !room.valid()) {
            room = editor.addRoom({});
        }
    }
    for (const Edge& edge : pairs.edges) {
        editor.link(byTitle[pairs.title(edge.from)], byTitle[pairs.title(edge.to)]);
    }
    for (const auto [from, to, tie] : pairs.pairWishes) {
        editor.tie(byTitle[pairs.title(from)], byTitle[pairs.title(to)], tie);
    }
    RoomsPlan joined = std::move(editor).finish();
    for (const auto& [pair, weight] : pairs.weights) {
        joined.weights[std::minmax(byTitle[pairs.title(pair.first)], byTitle[pairs.title(pair.second)])] =
            weight;
    }
    for (const VertexIndex v : pairs.vertices.indices()) {
        RoomInfo& room = joined.rooms[byTitle[pairs.title(v)]];
        room.name = pairs.title(v);
        room.colour = room.colour ? room.colour : pairs.rooms[v].colour;
        room.number = pairs.rooms[v].number.empty() ? room.number : pairs.rooms[v].number;
        for (const WishField& wish : wishFields) {
            if (const std::string text = wish.textOf(pairs.rooms[v].wishes); !text.empty()) {
                wish.assign(room.wishes, text);
            }
        }
        const double factor = metresIn(pairs.settings.unit.value_or(plan.unit())) / metresIn(plan.unit());
        for (const auto& field : roomSizeFields) {
            if (const auto size = pairs.rooms[v].sizes.*field.member) {
                room.sizes.*field.member = tidied(*size * std::pow(factor, field.kind.dimension()));
            }
        }
    }
    if (joined.vertices.size() > plan.vertices.size()) {
        layOut(joined);
        joined.looseOrder = true; // Nobody chose these positions.
    }
    if (pairs.circulation == Circulation::Auto && leavesRoomsUnconnected(joined)) {
        joined.circulation = Circulation::Auto;
    }
    return joined;
}

template <class Kind>
void pasteBeside(Document& document, const Kind& plan, const Kind& piece, double gap) {
    const Point offset{plan.vertices.empty() ? 0 : plan.bounds().high.x + gap - piece.bounds().low.x, 0};
    const VertexIndex first(plan.vertices.size());
    document.apply(Document::tr("Paste"), withPiece(plan, piece, piece.vertices.empty() ? Point{} : offset));
    const IndexRange added(first, VertexIndex(document.base().vertices.size()));
    document.select({added.begin(), added.end()});
}

struct Paster {
    Document& document;
    bool isList = false;

    void operator()(const WallsPlan& plan, const WallsPlan& piece) const {
        pasteBeside(document, plan, piece, plan.typicalWallLength() / 2);
    }
    void operator()(const RoomsPlan& plan, const RoomsPlan& piece) const {
        if (isList || !piece.isPlaced()) {
            document.apply(Document::tr("Paste Rooms"), withPairs(plan, piece));
        } else {
            pasteBeside(document, plan, piece, plan.typicalWallLength());
        }
    }
    void operator()(const RoomsPlan& /*plan*/, const WallsPlan& /*piece*/) const {
        throw InputError("Walls cannot be pasted into a bubble diagram. Paste them into a new plan.");
    }
    void operator()(const WallsPlan& /*plan*/, const RoomsPlan& /*piece*/) const {
        throw InputError("Rooms and their links cannot be pasted among walls. Paste them into a new plan.");
    }
};

} // namespace

void copySelection(const Document& document) {
    if (!document.selection().empty()) {
        const Plan piece = document.plan().visit([&](const auto& plan) {
            return Plan(pieceOf(plan, verticesOf(document.sketch(), document.selection())));
        });
        QGuiApplication::clipboard()->setText(QString::fromStdString(writePlan(piece)));
    }
}

Notes paste(Document& document, const TableOptions& options, const std::function<void()>& beforeList) {
    const std::string text = QGuiApplication::clipboard()->text().toStdString();
    if (trimmed(text).empty()) {
        throw InputError("The clipboard holds no part of a plan, and no list of rooms.");
    }
    LoadOptions wanted{PlanKind::Rooms, options};
    wanted.table.usualUnit = document.base().unit();
    Loaded loaded = loadBytes(text, "", wanted);
    if (loaded.imported) {
        beforeList();
    }
    // Into an empty document, a list brings the storeys that it names.
    const bool isEmpty = !document.hasStoreys() && document.base().vertices.empty();
    if (isEmpty && loaded.imported && !loaded.stack) {
        wanted.table.splitsStoreys = true;
        loaded = loadBytes(text, "", wanted);
    }
    if (loaded.stack && !isEmpty) {
        throw InputError("The clipboard holds several storeys. Paste them into a new plan.");
    }
    if (loaded.stack) {
        layOutStoreys(*loaded.stack, loaded.imported);
        document.apply(Document::tr("Paste"), std::move(*loaded.stack), 0);
        return loaded.notes;
    }
    Plan plan = document.plan();
    if (plan.base().vertices.empty()) {
        plan = loaded.plan.kind() == plan.kind() ? plan : Plan::empty(loaded.plan.kind());
        plan.base().settings = document.base().settings;
    }
    if (plan.base().vertices.empty() && loaded.plan.base().settings.unit &&
        plan.base().settings.sizes == PlanSizes() && !plan.base().settings.site.footprint) {
        plan.base().settings.unit = loaded.plan.base().settings.unit;
    }
    std::visit(Paster{document, loaded.imported}, plan.content, loaded.plan.content);
    return loaded.notes;
}

} // namespace rectiplan::ui
