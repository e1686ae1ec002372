// Prints a floorplan as a sheet, with a page for each storey.
#pragma once

#include "ui/paint/storey_row.h"

class QPrinter;
class QWidget;

namespace rectiplan::ui {

/// On the printer's paper, turned as suits the plan. Throws InputError.
void printSheet(QPrinter& printer, const Scenes& storeys, const QString& title);
/// Asks for the printer and the paper first.
void askAndPrint(const Scenes& storeys, const QString& title, QWidget* parent);

} // namespace rectiplan::ui
