// A tool turns pointer and key events in the sketch into edits. It stays active until another is chosen.
#pragma once

#include "core/drawing/layout/annotations.h"
#include "ui/document/workspace.h"
#include "ui/tools/typed_length.h"

namespace rectiplan::ui {

struct Pointer {
    QPointF screen;
    View view;
    Qt::KeyboardModifiers modifiers;
    std::vector<Point> guides{}; ///< The corners of the storey below.

    Point at() const { return view.toPlan(screen); }
    /// So many pixels, in the plan's coordinates.
    double pixels(double count) const { return count / view.scale; }
    bool shift() const { return modifiers.testFlag(Qt::ShiftModifier); }
};

/// A press becomes a drag beyond this many pixels.
constexpr double dragThreshold = 6;

class Tool : public QObject {
    Q_OBJECT
public:
    explicit Tool(Workspace& workspace) : workspace_(workspace) {}

    /// What a click does now.
    virtual QString hint() const = 0;
    virtual Qt::CursorShape cursor() const { return Qt::ArrowCursor; }

    virtual void press(const Pointer& /*pointer*/) {}
    /// With or without the button down.
    virtual void move(const Pointer& pointer) {
        document().setHover(elementAt(sketch(), pointer.view, pointer.screen));
    }
    virtual void release(const Pointer& /*pointer*/) {}
    /// Takes the place of the second press. Returns false to let the canvas name the room there.
    virtual bool doubleClick(const Pointer& /*pointer*/) { return false; }
    /// The length that the gesture under way can take from the keyboard, if any. Enter then goes to `key`.
    virtual TypedLength* typing() { return nullptr; }
    /// Returns whether it used the key.
    virtual bool key(int /*key*/) { return false; }
    /// For a tool that can be worked by the keyboard: the arrows have led here. Returns whether it is one.
    virtual bool movePen(const Pointer& /*to*/) { return false; }
    /// Nothing unless the keyboard was used last.
    virtual std::optional<Point> pen() const { return std::nullopt; }
    virtual void leave() { document().setHover({}); }
    /// Commits what the gesture under way has drawn so far, if that is anything.
    virtual void conclude() {}
    /// Forgets the gesture under way, without touching the document.
    virtual void abandon() {}
    /// Draws its preview over the sketch.
    virtual void paint(const Stage& /*stage*/) const {}

signals:
    /// Something to tell the user that is not worth a dialog.
    void remark(const QString& text);
    void nameWanted(const Element& room);
    /// Asks whether to make a change, which is on show meanwhile.
    void proposed(const QString& question, const QString& title, const std::shared_ptr<const Plan>& plan);
    /// The tool has done the one thing that it was chosen for.
    void finished();

protected:
    Workspace& workspace() const { return workspace_; }
    Document& document() const { return workspace_.document; }
    const Sketch& sketch() const { return workspace_.document.sketch(); }

    /// With its unit; empty if the sketch has no scale.
    QString lengthText(double inSketch) const {
        const auto scale = document().shown()->base().settings.scale;
        return scale ? QString::fromStdString(SizeText(sketch().base().unit(),
                                                       std::max(inSketch, sketch().typicalLength()) * *scale)
                                                  .length(inSketch * *scale))
                     : QString();
    }

    /// Ends the gesture and commits its result.
    void commit(const QString& title, Plan plan) {
        abandon();
        document().setGestureActive(false);
        document().apply(title, std::move(plan));
    }

private:
    Workspace& workspace_;
};

/// A tool that is only active while the plan holds walls.
class WallsTool : public Tool {
public:
    using Tool::Tool;

protected:
    const WallsSketch& sketch() const { return *document().walls(); }
    const WallsPlan& walls() const { return sketch().walls(); }
};

} // namespace rectiplan::ui
