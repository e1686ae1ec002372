// The plan being edited, with its undo stack, its selection and what the pointer is over.
#pragma once

#include "ui/sketch/bubble_sketch.h"
#include "ui/sketch/pointing.h"
#include "ui/sketch/walls_sketch.h"

#include <QUndoStack>

namespace rectiplan::ui {

class Document : public QObject {
    Q_OBJECT
public:
    Document();

    /// What is on show: the preview of a gesture if there is one, and otherwise the committed plan.
    const std::shared_ptr<const Sketch>& shown() const { return shown_; }
    const Sketch& sketch() const { return *committed_; }
    const Plan& plan() const { return committed_->plan(); }
    const std::shared_ptr<const Plan>& sharedPlan() const { return committed_->sharedPlan(); }
    const PlanBase& base() const { return committed_->base(); }
    /// The committed sketch, for the tools and commands of one kind of plan; null while it is of the other.
    const WallsSketch* walls() const { return dynamic_cast<const WallsSketch*>(committed_.get()); }
    const BubbleSketch* bubbles() const { return dynamic_cast<const BubbleSketch*>(committed_.get()); }
    bool previewing() const { return shown_ != committed_; }

    /// Starts over, with nothing to undo.
    void reset(Plan plan);
    /// Commits one undo step, unless nothing changed. Ends any preview.
    void apply(const QString& title, Plan next);
    void preview(Plan next);
    void endPreview();

    /// In the middle of a gesture, each only ends it. What an undo takes away then, a redo brings back.
    void undo();
    void redo();
    QUndoStack& history() { return history_; }
    bool modified() const { return !history_.isClean(); }

    /// Selection and hover refer to the committed sketch.
    const Selection& selection() const { return selection_; }
    void select(Selection selection);
    const Element& hover() const { return hover_; }
    void setHover(const Element& element);

    /// What a note speaks of, while the pointer rests on it.
    const Selection& lit() const { return lit_; }
    void light(Selection elements);

    /// A tool sets this while it has a gesture under way, and abandons the gesture on `interrupted`.
    void setGestureActive(bool active) { gestureActive_ = active; }
    bool gestureActive() const { return gestureActive_; }
    /// Returns whether there was a gesture.
    bool interrupt();
    /// The same, but what the gesture has drawn so far is kept, as one step of undo.
    bool conclude();

signals:
    /// What is on show has changed.
    void changed();
    void replaced();
    void selectionChanged();
    void hoverChanged();
    /// An edit was not made, and this says why.
    void refused(const QString& why);
    void concluding();
    void interrupted();

private:
    class Step;
    void commit(Plan next);

    std::shared_ptr<const Sketch> committed_;
    std::shared_ptr<const Sketch> shown_;
    Selection selection_;
    Element hover_;
    Selection lit_;
    bool gestureActive_ = false;
    QUndoStack history_;
};

} // namespace rectiplan::ui
