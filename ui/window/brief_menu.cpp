#include "ui/window/brief_menu.h"

#include "ui/document/brief_edits.h"
#include "ui/window/menus.h"
#include "ui/window/storey_menu.h"

namespace rectiplan::ui {

QList<QAction*> addBriefEdits(Workspace& workspace, QMenu* menu) {
    Document& document = workspace.document;
    QList<QAction*> actions;
    const std::array<ActionSpec, allTies.size()> specs{
        {{ActionId::MustTouch, QMenu::tr("Must Touc&h"), {Qt::Key_4}},
         {ActionId::KeepNear, QMenu::tr("K&eep Near"), {Qt::Key_5}},
         {ActionId::KeepApart, QMenu::tr("Keep Apart"), {Qt::Key_6}}}};
    for (const Tie tie : allTies) {
        QAction* action = addCommand(menu, specs[static_cast<std::size_t>(tie)],
                                     [&document, tie] { setTie(document, tie); });
        checkedWhile(action, &document, &Document::selectionChanged, [&document, tie] {
            return selectedPair(document) && selectedPair(document)->tie == tie;
        });
        actions.append(enabledWhile(action, &document, &Document::selectionChanged,
                                    [&document] { return selectedPair(document).has_value(); }));
    }
    QAction* lock =
        addCommand(menu,
                   {ActionId::LockRoom,
                    QMenu::tr("Lock Room"),
                    {Qt::CTRL | Qt::Key_L},
                    {},
                    QMenu::tr("Keep it as it is, and search on round it")},
                   [&workspace] { lockSelection(workspace, !isSelectionLocked(workspace.document)); });
    const auto possible = [&workspace] { return canLockSelection(workspace); };
    checkedWhile(lock, &document, &Document::selectionChanged,
                 [&document] { return isSelectionLocked(document); });
    enabledWhile(lock, &workspace.solver, &LiveSolver::solved, possible);
    actions.append(enabledWhile(lock, &document, &Document::selectionChanged, possible));
    actions.append(addSendToStorey(document, menu));
    return actions;
}

void addBriefCommands(Workspace& workspace, QMenu* menu) {
    Document& document = workspace.document;
    const auto isAuto = [&document] {
        return document.bubbles() != nullptr &&
               document.bubbles()->bubbles().circulation == Circulation::Auto;
    };
    QAction* corridors = addCommand(
        menu,
        {ActionId::AddCorridors,
         QMenu::tr("Add Corri&dors and Doors"),
         {},
         {},
         QMenu::tr("Let Rectiplan make a way to every room")},
        [&document, isAuto] { setCirculation(document, isAuto() ? Circulation::Given : Circulation::Auto); });
    checkedWhile(corridors, &document, &Document::changed, isAuto);
    enabledWhile(corridors, &document, &Document::changed,
                 [&document] { return document.bubbles() != nullptr; });
    enabledWhile(addCommand(menu,
                            {ActionId::TypesFromNames,
                             QMenu::tr("T&ypes from Names"),
                             {},
                             {},
                             QMenu::tr("Give rooms the types that their names suggest")},
                            [&document] { typeRoomsByName(document); }),
                 &document, &Document::selectionChanged,
                 [&document] { return !roomsToType(document).empty(); });
}

} // namespace rectiplan::ui
