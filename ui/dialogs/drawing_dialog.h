// Shows the rooms that a CAD drawing gives, and lets the user say how to read it.
#pragma once

#include "ui/dialogs/drawing_view.h"
#include "ui/dialogs/import_dialog.h"

class QComboBox;
class QListWidget;

namespace rectiplan::ui {

class DrawingDialog : public ImportDialog {
    Q_OBJECT

public:
    // What `exec` gives if the user wants only the footprint, for the plan that is open, or `sketchToTrace`.
    static constexpr int footprintOnly = 2;
    static constexpr int traceOver = 3;

    /// Throws InputError if the file is no DXF. `theme` must outlive this.
    DrawingDialog(const FileContent& file, const LoadOptions& options, const Theme& theme, QWidget* parent);

    const DxfDrawing& drawing() const { return *drawing_; }
    /// An empty sketch with the drawing behind it, at its true size.
    WallsPlan sketchToTrace() const;

private:
    struct Trial {
        std::optional<Survey> survey;
        std::vector<DrawingView::Room> rooms;
        QString outcome;
        bool failed = false;
    };
    static Trial tried(const DxfDrawing& drawing, const DrawingOptions& options);

    void fillChoices();
    void takeTickedLayers();
    void toggleGapAt(Point at);
    /// With `refit`, the view goes to the rooms that are found.
    void follow(bool refit);
    void present(Trial trial);

    std::shared_ptr<const DxfDrawing> drawing_;
    std::optional<Survey> survey_;
    QListWidget* layers_;
    QComboBox* unit_;
    QComboBox* part_;
    QComboBox* footprint_;
    QPushButton* trace_;
    DrawingView* view_;
    Background trials_;
};

} // namespace rectiplan::ui
