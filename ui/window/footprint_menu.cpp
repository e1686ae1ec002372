#include "ui/window/footprint_menu.h"

#include "ui/document/footprint_edits.h"
#include "ui/window/menus.h"

namespace rectiplan::ui {

void addFootprintCommands(Workspace& workspace, QMenu* menu) {
    Document& document = workspace.document;
    const LiveSolver& solver = workspace.solver;
    const auto offer = [&](const ActionSpec& spec, const QString& shortText,
                           const std::function<bool()>& possible, const std::function<void()>& act) {
        QAction* action = enabledWhile(addCommand(menu, spec, act), &solver, &LiveSolver::solved, possible);
        enabledWhile(action, &document, &Document::changed, possible)->setIconText(shortText);
    };
    offer(
        {ActionId::FixFootprint,
         QMenu::tr("&Make Footprint"),
         {Qt::SHIFT | Qt::Key_P},
         "footprint",
         QMenu::tr("Make this outline exact, to drag its sides or type their lengths")},
        QMenu::tr("Footprint"),
        [&] { return canFixFootprint(document.base(), solver.solution().floorplan().get()); },
        [&] {
            if (solver.upToDate()) {
                fixFootprint(document, solver.solution().floorplan().get());
            }
        });
    offer(
        {ActionId::RemoveFootprint,
         QMenu::tr("R&elease Footprint"),
         {},
         "loop",
         QMenu::tr("Keep the footprint's shape, and let its lengths give way")},
        QMenu::tr("Release"), [&] { return document.base().settings.site.footprint.has_value(); },
        [&] { releaseFootprint(document); });
    const auto offerPen = [&](const ActionSpec& spec, SitePart part) {
        const auto possible = [&, part] {
            return document.bubbles() != nullptr &&
                   (document.base().settings.site.footprint ||
                    (part != SitePart::Courtyard && solver.scene() && solver.scene()->building() != nullptr));
        };
        offer(spec, {}, possible, [&workspace, part] { workspace.sitePen.take(part); });
    };
    offerPen({ActionId::DrawCourtyard,
              QMenu::tr("Draw Co&urtyard"),
              {},
              {},
              QMenu::tr("Drag a courtyard inside the footprint")},
             SitePart::Courtyard);
    offerPen({ActionId::DrawFixedRoom,
              QMenu::tr("Draw Fi&xed Room"),
              {},
              {},
              QMenu::tr("Drag where the selected room, or a new stair, must be")},
             SitePart::FixedRoom);
    offerPen({ActionId::DrawColumns,
              QMenu::tr("Draw Colum&ns"),
              {},
              {},
              QMenu::tr("Drag one bay of a grid of columns")},
             SitePart::Columns);
}

} // namespace rectiplan::ui
