#include "ui/window/walls_menu.h"

#include "core/base/errors.h"
#include "core/edit/details.h"
#include "ui/document/edits.h"
#include "ui/document/walls_edits.h"
#include "ui/paint/backdrop.h"
#include "ui/window/menus.h"

#include <QFileDialog>
#include <QInputDialog>
#include <QMenu>

namespace rectiplan::ui {

WallsMenu::WallsMenu(Workspace& workspace, QMenu* menu) : QObject(menu), workspace_(workspace), menu_(menu) {
    Document& document = workspace.document;
    const auto isRectangular = [&document] { return document.base().settings.bends != Bends::AsDrawn; };
    menu->addSeparator();
    offerWhile(addCommand(menu,
                          {ActionId::EditAsBuilding,
                           tr("Edit as B&uilding"),
                           {},
                           "walls",
                           tr("Go on with rooms, sizes and doors")},
                          [&document] { showAsPlaneGraph(document, false); }),
               [](const WallsPlan& plan) { return plan.isPlaneGraph(); })
        ->setIconText(tr("Building"));
    offerWhile(addCommand(menu,
                          {ActionId::EditAsPlaneGraph,
                           tr("Edit as Plane Grap&h"),
                           {},
                           "graph",
                           tr("Go on with vertices and edges, as in the paper")},
                          [&document] { showAsPlaneGraph(document, true); }),
               [](const WallsPlan& plan) { return !plan.isPlaneGraph(); });
    QAction* rectangular =
        addCommand(menu,
                   {ActionId::RectangularRooms,
                    tr("Rectangular Rooms &Only"),
                    {},
                    {},
                    tr("Rooms bend only where they are marked, as in the paper")},
                   [&document, isRectangular] { setRectangularRooms(document, !isRectangular()); });
    offerWhile(checkedWhile(rectangular, &document, &Document::changed, isRectangular),
               [](const WallsPlan& /*plan*/) { return true; });
    offerWhile(addCommand(menu, {ActionId::RemoveDoors, tr("Remove &Doors")},
                          [&document] {
                              WallsPlan plan = document.walls()->walls();
                              clearDoors(plan);
                              document.apply(tr("Remove Doors"), std::move(plan));
                          }),
               [](const WallsPlan& plan) { return !plan.doors.empty(); });

    addPicture();
}

QAction* WallsMenu::offerWhile(QAction* action, const std::function<bool(const WallsPlan&)>& applies) {
    const auto possible = [this, applies] {
        return workspace_.document.walls() != nullptr && applies(workspace_.document.walls()->walls());
    };
    enabledWhile(action, &workspace_.solver, &LiveSolver::solved, possible);
    return enabledWhile(action, &workspace_.document, &Document::changed, possible);
}

void WallsMenu::addPicture() {
    menu_->addSeparator();
    const auto choose = [this] {
        if (const QString path =
                QFileDialog::getOpenFileName(menu_->parentWidget(), tr("Trace over a Picture"), {},
                                             tr("Pictures (*.png *.jpg *.jpeg *.pdf)"));
            !path.isEmpty()) {
            traceOver(path);
        }
    };
    offerWhile(addCommand(menu_,
                          {ActionId::TracePicture,
                           tr("Trace over a P&icture\u2026"),
                           {Qt::CTRL | Qt::Key_I},
                           "picture",
                           tr("Put a PNG, a JPEG or a page of a PDF behind the sketch")},
                          choose),
               [](const WallsPlan& /*plan*/) { return true; })
        ->setIconText(tr("Picture"));
    const auto remove = [this] {
        editSettings(workspace_.document, tr("Remove Picture"),
                     [](PlanSettings& settings) { settings.backdrop.reset(); });
    };
    offerWhile(addCommand(menu_, {ActionId::RemovePicture, tr("Remo&ve Picture")}, remove),
               [](const WallsPlan& plan) { return plan.settings.backdrop.has_value(); });
}

void WallsMenu::traceOver(const QString& path) {
    if (workspace_.document.walls() == nullptr) {
        emit remark(
            tr("A picture goes behind a sketch of walls. Start one with File > New Building Sketch."));
        return;
    }
    try {
        const int pages = pageCountOf(path);
        bool chosen = true;
        const int page =
            pages > 1 ? QInputDialog::getInt(menu_->parentWidget(), tr("Trace over a Picture"),
                                             tr("Which of the %1 pages?").arg(pages), 1, 1, pages, 1, &chosen)
                      : 1;
        const Box& sketched = workspace_.document.sketch().bounds();
        const Box frame = sketched.diagonal() > 0 ? sketched.grown(0.15 * sketched.diagonal())
                                                  : Box{{-400, -400}, {400, 400}};
        if (chosen) {
            editSettings(workspace_.document, tr("Add Picture"), [&](PlanSettings& settings) {
                settings.backdrop = backdropFrom(path, page - 1, frame);
            });
            emit pictureAdded();
        }
    } catch (const InputError& error) {
        emit remark(QString::fromUtf8(error.what()));
    }
}

} // namespace rectiplan::ui
