// Asks which layers of a CAD drawing hold the walls, and shows what they give.
#pragma once

#include "ui/dialogs/import_dialog.h"
#include "ui/paint/theme.h"

class QComboBox;
class QListWidget;

namespace rectiplan::ui {

class LayerDialog : public ImportDialog {
    Q_OBJECT
public:
    /// What `exec` gives if the user wants only the footprint, for the plan that is open.
    static constexpr int footprintOnly = 2;

    /// Throws InputError if the file is no DXF. `theme` must outlive this.
    LayerDialog(FileContent file, const LoadOptions& options, const Theme& theme, QWidget* parent);

    const DxfDrawing& drawing() const { return drawing_; }

private:
    void follow();
    void showPlan(const Plan* plan) override;

    std::shared_ptr<const FileContent> file_;
    DxfDrawing drawing_;
    const Theme& theme_;
    QListWidget* layers_;
    QComboBox* footprint_;
    QLabel* picture_;
};

} // namespace rectiplan::ui
