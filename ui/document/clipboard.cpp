#include "ui/document/clipboard.h"

#include "core/base/words.h"
#include "core/edit/pieces.h"
#include "core/edit/plan_editor.h"
#include "core/io/formats/load.h"
#include "core/io/plan/plan_file.h"
#include "core/rooms/placement.h"

#include <QClipboard>
#include <QGuiApplication>

#include <map>

namespace rectiplan::ui {
namespace {

/// Rooms are matched by name, so a list can add links between rooms that are there already.
Plan withPairs(const Plan& plan, const Plan& pairs) {
    std::map<std::string, VertexIndex> byTitle;
    for (const VertexIndex v : plan.vertices.indices()) {
        byTitle.emplace(plan.title(v), v);
    }
    PlanEditor editor(plan);
    for (const VertexIndex v : pairs.vertices.indices()) {
        if (VertexIndex& room = byTitle[pairs.title(v)]; !room.valid()) {
            room = editor.addVertex({});
        }
    }
    for (const Edge& edge : pairs.edges) {
        editor.addEdge(byTitle[pairs.title(edge.from)], byTitle[pairs.title(edge.to)]);
    }
    Plan joined = std::move(editor).finish();
    for (const VertexIndex v : pairs.vertices.indices()) {
        RoomInfo& room = joined.rooms[byTitle[pairs.title(v)]];
        room.name = pairs.title(v);
        if (const auto area = pairs.rooms[v].sizes.area) {
            room.sizes.area =
                *area *
                std::pow(metresIn(pairs.settings.unit.value_or(plan.unit())) / metresIn(plan.unit()), 2);
        }
    }
    if (joined.vertices.size() > plan.vertices.size()) {
        layOut(joined);
    }
    return joined;
}

} // namespace

void copySelection(const Document& document) {
    if (!document.selection().empty()) {
        const Plan piece = pieceOf(document.plan(), verticesOf(document.sketch(), document.selection()));
        QGuiApplication::clipboard()->setText(QString::fromStdString(writePlan(piece)));
    }
}

void paste(Document& document, const TableOptions& options) {
    const std::string text = QGuiApplication::clipboard()->text().toStdString();
    if (trimmed(text).empty()) {
        throw InputError("The clipboard holds no part of a plan, and no list of rooms.");
    }
    const Loaded loaded = loadBytes(text, "", {PlanKind::Rooms, options});
    const Plan& piece = loaded.plan;
    Plan plan = document.plan();
    if (plan.vertices.empty()) {
        plan.settings.kind = piece.settings.kind;
    }
    if (plan.holdsRooms() != piece.holdsRooms()) {
        throw InputError(
            plan.holdsRooms()
                ? "Walls cannot be pasted into a bubble diagram. Paste them into a new plan."
                : "Rooms and their links cannot be pasted among walls. Paste them into a new plan.");
    }
    if (loaded.imported || !piece.isPlaced()) {
        document.apply(Document::tr("Paste Rooms"), withPairs(plan, piece));
        return;
    }
    const double gap = plan.typicalWallLength() * (plan.holdsRooms() ? 1 : 0.5);
    const Point offset{plan.vertices.empty() ? 0 : plan.bounds().high.x + gap - piece.bounds().low.x, 0};
    const VertexIndex first(plan.vertices.size());
    document.apply(Document::tr("Paste"),
                   withPiece(std::move(plan), piece, piece.vertices.empty() ? Point{} : offset));
    const IndexRange added(first, VertexIndex(document.base().vertices.size()));
    document.select({added.begin(), added.end()});
}

} // namespace rectiplan::ui
