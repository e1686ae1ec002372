#include "ui/dialogs/printing.h"

#include "core/base/errors.h"
#include "ui/export/page.h"

#include <QPrintDialog>
#include <QPrinter>

namespace rectiplan::ui {

void printSheet(QPrinter& printer, const Scenes& storeys, const QString& title) {
    const QPageSize paper = printer.pageLayout().pageSize();
    const Page page(nullptr, storeys,
                    {.colour = printer.colorMode() == QPrinter::Color,
                     .transparent = true,
                     .paper = Paper{paper.name(), paper.size(QPageSize::Millimeter)},
                     .title = title});
    printer.setFullPage(true);
    printer.setPageOrientation(page.millimetres().width() > page.millimetres().height()
                                   ? QPageLayout::Landscape
                                   : QPageLayout::Portrait);
    page.print(printer);
    if (printer.printerState() == QPrinter::Error) {
        throw InputError("The printer did not take the sheet.");
    }
}

void askAndPrint(const Scenes& storeys, const QString& title, QWidget* parent) {
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(title);
    QPrintDialog dialog(&printer, parent);
    dialog.setOption(QAbstractPrintDialog::PrintPageRange, false);
    if (dialog.exec() == QDialog::Accepted) {
        printSheet(printer, storeys, title);
    }
}

} // namespace rectiplan::ui
