#include "ui/window/import_flow.h"
#include "core/io/cad/drawn_site.h"

#include "ui/dialogs/drawing_dialog.h"
#include "ui/dialogs/table_dialog.h"
#include "ui/document/edits.h"

namespace rectiplan::ui {
namespace {

/// By the extension alone where that can tell, as a table may be in an encoding that only the user knows.
const Format* likelyFormat(std::string_view bytes, std::string_view extension, const LoadOptions& options) {
    const Format* named = readerFor(extension);
    return named != nullptr ? named : contentOf(std::string(bytes), extension, options.encoding).format;
}

} // namespace

bool needsAsking(std::string_view bytes, std::string_view extension, const LoadOptions& options) {
    const TableOptions& table = options.table;
    if (!table.readings.empty() || !table.roles.empty() || table.columns || !options.drawing.walls.empty() ||
        options.isConfirmed) {
        return false;
    }
    const Format* format = likelyFormat(bytes, extension, options);
    return format->sheetsOf != nullptr || format == readerFor("dxf");
}

ImportAnswer askHowToImport(std::string bytes, const std::string& extension, const LoadOptions& options,
                            Workspace& workspace, QWidget* parent) {
    if (likelyFormat(bytes, extension, options)->sheetsOf != nullptr) {
        TableDialog dialog(std::move(bytes), extension, options, parent);
        return dialog.exec() == QDialog::Accepted ? ImportAnswer(dialog.options()) : ImportAnswer();
    }
    DrawingDialog dialog(contentOf(std::move(bytes), extension, options.encoding), options, workspace.theme(),
                         parent);
    const int answer = dialog.exec();
    if (answer == DrawingDialog::traceOver) {
        return dialog.sketchToTrace();
    }
    if (answer == DrawingDialog::footprintOnly) {
        Plan plan = workspace.document.plan();
        Notes notes;
        putOnSite(plan, siteOfDrawing(dialog.drawing(), dialog.options().drawing, plan.base().unit(), notes),
                  notes);
        workspace.document.apply(Document::tr("Import Footprint"), std::move(plan));
        return notes;
    }
    return answer == QDialog::Accepted ? ImportAnswer(dialog.options()) : ImportAnswer();
}

} // namespace rectiplan::ui
