#include "ui/document/autosave.h"

#include "core/base/errors.h"
#include "core/io/plan/plan_file.h"
#include "ui/export/files.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace rectiplan::ui {
namespace {

constexpr int delayInMilliseconds = 1500;

void writeCopy(const QString& copy, const QString& original, const Stack& stack) {
    writeAtomically(copy + ".origin", original.toUtf8());
    writeAtomically(copy, writeStack(stack));
}

} // namespace

Autosave::Autosave(Document& document, const LiveSolver& solver)
    : document_(document), solver_(solver),
      copy_(folder() + '/' + QUuid::createUuid().toString(QUuid::Id128) + ".rectiplan"),
      lock_(copy_ + ".lock") {
    QDir().mkpath(folder());
    lock_.tryLock();
    timer_.setSingleShot(true);
    // Not restarted by further edits, or steady work would never be saved.
    const auto schedule = [this] {
        if (!timer_.isActive()) {
            timer_.start(delayInMilliseconds);
        }
    };
    connect(&document.history(), &QUndoStack::indexChanged, this, schedule);
    connect(&document.history(), &QUndoStack::cleanChanged, this,
            [this, schedule](bool clean) { clean ? update() : schedule(); });
    connect(&solver, &LiveSolver::solved, this, schedule);
    connect(&timer_, &QTimer::timeout, this, &Autosave::update);
    connect(work_.get(), &Background::failed, this, &Autosave::failed);
}

Autosave::~Autosave() {
    work_.reset();
    discard(copy_);
}

void Autosave::update() {
    work_->run(
        {},
        [copy = copy_, original = original_,
         stack = document_.modified() ? std::optional(solver_.stackToKeep()) : std::nullopt] {
            stack ? writeCopy(copy, original, *stack) : discard(copy);
            return true;
        },
        [](bool /*written*/) {});
}

bool Autosave::writeNow() {
    try {
        writeCopy(copy_, original_, solver_.stackToKeep());
        return true;
    } catch (const InputError& error) {
        emit failed(QString::fromUtf8(error.what()));
        return false;
    }
}

QString Autosave::folder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/autosave";
}

std::optional<Autosave::Orphan> Autosave::findOrphan() {
    for (const QFileInfo& copy : QDir(folder()).entryInfoList({"*.rectiplan"}, QDir::Files, QDir::Time)) {
        QLockFile lock(copy.filePath() + ".lock");
        lock.setStaleLockTime(0);
        if (lock.tryLock()) {
            QFile origin(copy.filePath() + ".origin");
            return Orphan{copy.filePath(),
                          origin.open(QIODevice::ReadOnly) ? QString::fromUtf8(origin.readAll()) : QString()};
        }
    }
    return std::nullopt;
}

void Autosave::discard(const QString& copy) {
    QFile::remove(copy);
    QFile::remove(copy + ".origin");
}

} // namespace rectiplan::ui
