#include "ui/document/export_queue.h"

#include "ui/export/files.h"

#include <QEventLoop>

namespace rectiplan::ui {

ExportQueue::ExportQueue() {
    for (const Background* stage : {&work_, &writing_}) {
        connect(stage, &Background::failed, this, [this](const QString& why) {
            emit failed(why);
            advance();
        });
    }
    connect(&work_, &Background::cancelled, this, [this] {
        emit reported(tr("Did not export %1").arg(jobs_.front().path));
        advance();
    });
}

void ExportQueue::add(ExportJob job) {
    jobs_.push_back(std::move(job));
    if (jobs_.size() == 1) {
        startFirst();
    }
}

void ExportQueue::finish() {
    QEventLoop loop;
    connect(this, &ExportQueue::emptied, &loop, &QEventLoop::quit);
    if (!jobs_.empty()) {
        loop.exec(QEventLoop::ExcludeUserInputEvents);
    }
}

void ExportQueue::startFirst() {
    work_.run(
        tr("Exporting"), [job = jobs_.front()] { return job.bytes(); },
        [this](const QByteArray& bytes) { writeFirst(bytes); });
}

void ExportQueue::writeFirst(const QByteArray& bytes) {
    writing_.run(
        {},
        [path = jobs_.front().path, bytes] {
            writeAtomically(path, bytes);
            return path;
        },
        [this](const QString& path) {
            emit reported(tr("Exported %1").arg(path));
            advance();
        });
}

void ExportQueue::advance() {
    jobs_.pop_front();
    if (jobs_.empty()) {
        emit emptied();
    } else {
        startFirst();
    }
}

} // namespace rectiplan::ui
