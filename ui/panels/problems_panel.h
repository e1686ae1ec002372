// Says why there is no floorplan, and offers the fixes. Hovering an entry highlights its culprits, a click
// zooms to them, and hovering a fix previews it.
#pragma once

#include "ui/document/workspace.h"

#include <QFrame>
#include <QVBoxLayout>

namespace rectiplan::ui {

class ProblemCard : public QFrame {
    Q_OBJECT
public:
    /// `tone` is error, hint or remark.
    ProblemCard(const QString& message, const QString& advice, const char* tone);

signals:
    void hovered(bool on);
    void clicked();

protected:
    bool event(QEvent* event) override;
};

class ProblemsPanel : public QWidget {
    Q_OBJECT
public:
    explicit ProblemsPanel(Workspace& workspace);

signals:
    void stressed(std::optional<std::size_t> reason);
    void lit(const Selection& rooms);
    void zoomWanted(std::size_t reason);

private:
    QString said(const std::string& text) const;
    void rebuild();
    void addReason(std::size_t index, const Reason& reason, std::vector<const Fix*>& offered);
    void addWalk(const Scene& scene);
    void addNotes(const Floorplan& floorplan);
    /// Resting on it lights the rooms, which are of the present floorplan, and a click selects them.
    void addNote(const QString& message, const QString& advice, const std::vector<FaceIndex>& rooms);
    QWidget* fixButton(const std::shared_ptr<const Fix>& fix);

    Workspace& workspace_;
    QVBoxLayout* list_;
};

} // namespace rectiplan::ui
