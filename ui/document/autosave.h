// Keeps a copy of unsaved work, so that a crash loses seconds at most.
//
// Each window holds a lock on its copy. A copy whose lock nobody holds is left from a crash.
#pragma once

#include "ui/document/background.h"
#include "ui/document/document.h"
#include "ui/document/live_solver.h"

#include <QLockFile>
#include <QTimer>

namespace rectiplan::ui {

class Autosave : public QObject {
    Q_OBJECT
public:
    Autosave(Document& document, const LiveSolver& solver);
    /// Removes the copy: by now the user has saved the work or given it up.
    ~Autosave() override;

    /// The file that the document belongs to; empty if it is untitled.
    void setOriginal(const QString& path) { original_ = path; }

    struct Orphan {
        QString copy;
        QString original;
    };
    /// The newest, if any.
    static std::optional<Orphan> findOrphan();
    static void discard(const QString& copy);
    static QString folder();

    /// Writes the copy now, on this thread. Returns whether that worked.
    bool writeNow();

signals:
    void failed(const QString& message);

private:
    void update();

    Document& document_;
    const LiveSolver& solver_;
    QString original_;
    QString copy_;
    QLockFile lock_;
    QTimer timer_;
    std::unique_ptr<Background> work_ = std::make_unique<Background>();
};

} // namespace rectiplan::ui
