#include "ui/document/background.h"

#include "core/base/control.h"

#include <QCoreApplication>
#include <QEvent>

namespace rectiplan::ui {

Background::~Background() {
    control_.cancel();
    worker_ = {};
}

void Background::start(const QString& activity, Job job) {
    {
        const std::scoped_lock lock(mutex_);
        std::exchange(control_, Control()).cancel();
        ++generation_;
        finished_ = meanwhile_ = nullptr;
        waiting_ = std::move(job);
    }
    if (!worker_.joinable()) {
        worker_ = std::jthread([this](const std::stop_token& stop) { serve(stop); });
    }
    wake_.notify_one();
    activity_ = activity;
    setBusy(true);
}

void Background::cancel() {
    control_.cancel();
    if (stopping_ == Stopping::AtOnce && busy_) {
        abandon();
        emit cancelled();
    }
}

void Background::abandon() {
    {
        const std::scoped_lock lock(mutex_);
        control_.cancel();
        ++generation_;
        finished_ = meanwhile_ = nullptr;
        waiting_ = nullptr;
    }
    setBusy(false);
}

void Background::setBusy(bool busy) {
    if (std::exchange(busy_, busy) != busy) {
        emit busyChanged();
    }
}

Background::Delivery Background::attempt(const Job& job, const Control& control) {
    try {
        const Obeying obeying(control);
        return job();
    } catch (const Cancelled&) {
        return [this] { emit cancelled(); };
    } catch (const std::bad_alloc&) {
        return [this] { emit failed(tr("There is not enough memory for this plan.")); };
    } catch (const std::exception& error) {
        return [this, message = std::string(error.what())] { emit failed(QString::fromStdString(message)); };
    }
}

void Background::serve(const std::stop_token& stop) {
    std::unique_lock lock(mutex_);
    while (wake_.wait(lock, stop, [this] { return waiting_ != nullptr; }) && !stop.stop_requested()) {
        const Job job = std::exchange(waiting_, nullptr);
        const Control control = control_;
        running_ = generation_;
        lock.unlock();
        Delivery delivery = attempt(job, control);
        lock.lock();
        if (running_ == generation_) {
            finished_ = std::move(delivery);
            QCoreApplication::postEvent(this, new QEvent(QEvent::User));
        }
    }
}

void Background::deliverMeanwhile(std::function<void()> show) {
    const std::scoped_lock lock(mutex_);
    if (running_ == generation_) {
        meanwhile_ = std::move(show);
        QCoreApplication::postEvent(this, new QEvent(QEvent::User));
    }
}

void Background::customEvent(QEvent* /*event*/) {
    std::unique_lock lock(mutex_);
    const Delivery meanwhile = std::exchange(meanwhile_, nullptr);
    const Delivery delivery =
        meanwhile ? nullptr : std::exchange(finished_, nullptr); // It has its own event.
    lock.unlock();
    if (meanwhile) {
        meanwhile();
    }
    if (delivery) {
        setBusy(false);
        delivery();
    }
}

} // namespace rectiplan::ui
