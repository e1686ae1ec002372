// Writes exports one after the other. Nothing but the user's Cancel stops one.
#pragma once

#include "ui/document/background.h"
#include "ui/export/export_job.h"

#include <deque>

namespace rectiplan::ui {

class ExportQueue : public QObject {
    Q_OBJECT

public:
    ExportQueue();

    void add(ExportJob job);
    /// Returns when all are written or have failed.
    void finish();
    bool busy() const { return !jobs_.empty(); }
    Background& work() { return work_; }

signals:
    void reported(const QString& text);
    void failed(const QString& why);
    void emptied();

private:
    void startFirst();
    void writeFirst(const QByteArray& bytes);
    void advance();

    std::deque<ExportJob> jobs_; ///< The first is being written.
    Background work_{Background::Stopping::AtOnce};
    Background writing_; ///< It cannot be stopped, so an export that was stopped never touches its file.
};

} // namespace rectiplan::ui
