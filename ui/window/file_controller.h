// The document's life on disk: new, open, save, export, recent files, and recovery after a crash.
// An open or a save that fails leaves the document as it was.
#pragma once

#include "core/io/formats/load.h"
#include "ui/document/autosave.h"
#include "ui/document/export_queue.h"
#include "ui/document/workspace.h"
#include "ui/panels/banner.h"
#include "ui/panels/start_view.h"

#include <QDateTime>
#include <QFileSystemWatcher>

namespace rectiplan::ui {

class FileController : public QObject {
    Q_OBJECT
public:
    FileController(Workspace& workspace, Banner& banner, QWidget* window);

    /// Each of these asks what to do with unsaved work.
    void startNew(SketchKind kind);
    void openExample(const Example& example);
    void open(const QString& path, const LoadOptions& options = {});
    void chooseAndOpen();

    bool hasFile() const { return !path_.isEmpty(); }

    /// Each returns whether the document is now saved.
    bool save();
    bool saveAs();
    bool saveTo(const QString& path);
    /// Returns whether the document may be given up.
    bool mayDiscard();

    void exportAs();
    void print();
    void offerRecovery();

    const QString& title() const { return title_; }
    static QStringList recentFiles();
    Background& work() { return work_; }
    ExportQueue& exports() { return exports_; }

signals:
    void titleChanged();
    /// The user has opened or started a plan of their own.
    void started();
    void reported(const QString& text);

private:
    /// What the file looked like when it was last read or written.
    struct Stamp {
        QDateTime modified;
        qint64 size = 0;
        static Stamp of(const QString& path);
        bool operator==(const Stamp&) const = default;
    };

    void load(const QString& path, const LoadOptions& options);
    void ask(const QString& path, std::string bytes, const LoadOptions& options);
    void adopt(const QString& path, Loaded loaded, const LoadOptions& options);
    void noticeNewFloorplan();
    void restore(const Autosave::Orphan& orphan);
    /// `path` is empty unless the document is that plan file. Returns whether another window has it open.
    bool belongTo(const QString& path, const QString& title);
    /// Whether the floorplan is of the plan as it is now. If not, calls `again` when it may be.
    bool isSettledFor(void (FileController::*again)());
    void noticeOutsideChange();
    void complain(const QString& text);
    QString suggestedStem() const;

    Workspace& workspace_;
    Banner& banner_;
    QWidget* window_;
    QString path_;
    QString title_;
    Stamp stamp_;
    std::optional<Stack> saved_; ///< What the last save of this document wrote; null before that.
    std::unique_ptr<QLockFile> openLock_;
    QFileSystemWatcher watcher_;
    Autosave autosave_;
    Background work_{Background::Stopping::AtOnce};
    ExportQueue exports_;
};

} // namespace rectiplan::ui
