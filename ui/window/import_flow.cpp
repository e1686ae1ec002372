#include "ui/window/import_flow.h"

#include "ui/dialogs/layer_dialog.h"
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
    if (!table.readings.empty() || !table.roles.empty() || table.columns || !options.layers.walls.empty()) {
        return false;
    }
    const Format* format = likelyFormat(bytes, extension, options);
    return format->sheetsOf != nullptr || format == readerFor("dxf");
}

std::optional<LoadOptions> askHowToImport(std::string bytes, const std::string& extension,
                                          const LoadOptions& options, Workspace& workspace, QWidget* parent) {
    if (likelyFormat(bytes, extension, options)->sheetsOf != nullptr) {
        TableDialog dialog(std::move(bytes), extension, options, parent);
        return dialog.exec() == QDialog::Accepted ? std::optional(dialog.options()) : std::nullopt;
    }
    LayerDialog dialog(contentOf(std::move(bytes), extension, options.encoding), options, workspace.theme(),
                       parent);
    const int answer = dialog.exec();
    if (answer == LayerDialog::footprintOnly) {
        editSettings(workspace.document, Document::tr("Import Footprint"), [&](PlanSettings& settings) {
            settings.site.footprint = footprintOfDrawing(dialog.drawing(), dialog.options().layers.footprint,
                                                         workspace.document.base().unit());
            settings.site.outline = AnyOutline{};
        });
    }
    return answer == QDialog::Accepted ? std::optional(dialog.options()) : std::nullopt;
}

} // namespace rectiplan::ui
