// Runs work off the interface thread, one piece at a time. The newest wins: it cancels the one before, whose
// result is then never delivered.
#pragma once

#include "core/base/control.h"

#include <QObject>

#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>

namespace rectiplan::ui {

class Background : public QObject {
    Q_OBJECT
public:
    /// What `cancel` does. Work that has nothing to show until it ends need not be waited for, which matters
    /// where it calls a library that cannot be interrupted.
    enum class Stopping : std::uint8_t { KeepsWhatIsDone, AtOnce };

    explicit Background(Stopping stopping = Stopping::KeepsWhatIsDone) : stopping_(stopping) {}
    /// Cancels the work and waits for it.
    ~Background() override;

    /// `work()` runs on the worker, which obeys `cancel`, and must own all it uses. `done(result)` runs on
    /// this object's thread. `activity` names the work for the user.
    template <class Work, class Done>
    void run(const QString& activity, Work work, Done done) {
        start(activity, [work = std::move(work), done = std::move(done)]() -> Delivery {
            return [done, result = std::make_shared<decltype(work())>(work())] { done(std::move(*result)); };
        });
    }

    /// For the work to call, on its own thread: `show` runs on this object's, unless newer work has begun or
    /// a later call overtakes it.
    void deliverMeanwhile(std::function<void()> show);

    /// Asks the work to stop. If it returns what it has so far, that is delivered, unless it stops at once.
    void cancel();
    /// Cancels, and delivers nothing.
    void abandon();

    bool busy() const { return busy_; }
    const QString& activity() const { return activity_; }
    std::uint64_t steps() const { return control_.steps(); }

signals:
    void busyChanged();
    /// The work threw; `message` is for the user.
    void failed(const QString& message);
    void cancelled();

protected:
    void customEvent(QEvent* event) override;

private:
    using Delivery = std::function<void()>;
    using Job = std::function<Delivery()>;

    void start(const QString& activity, Job job);
    void serve(const std::stop_token& stop);
    Delivery attempt(const Job& job, const Control& control);
    void setBusy(bool busy);

    Stopping stopping_;
    bool busy_ = false;
    QString activity_;
    std::mutex mutex_;
    std::condition_variable_any wake_;
    Control control_;
    std::uint64_t generation_ = 0;
    std::uint64_t running_ = 0; ///< The generation of the work under way.
    Job waiting_;
    Delivery finished_;
    Delivery meanwhile_;
    std::jthread worker_;
};

} // namespace rectiplan::ui
