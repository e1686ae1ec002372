// Prints a floorplan as a sheet.
#pragma once

#include "ui/paint/scene.h"

class QPrinter;
class QWidget;

namespace rectiplan::ui {

/// On the printer's paper, turned as suits the plan. Throws InputError.
void printSheet(QPrinter& printer, const std::shared_ptr<const Scene>& scene, const QString& title);
/// Asks for the printer and the paper first.
void askAndPrint(const std::shared_ptr<const Scene>& scene, const QString& title, QWidget* parent);

} // namespace rectiplan::ui
