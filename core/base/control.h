// How a caller watches and stops a long computation.
//
// The caller makes a Control, and the working thread creates an `Obeying` for it. The work calls `checkpoint`
// or `countStep` now and then. Both find the Control through the thread, so it is not passed down.
#pragma once

#include <atomic>
#include <cstdint>
#include <exception>
#include <memory>
#include <utility>

namespace rectiplan {

/// Thrown out of a computation whose Control was cancelled.
class Cancelled : public std::exception {
public:
    const char* what() const noexcept override { return "cancelled"; }
};

/// A handle to cancel a computation and to read its progress. Copies share their state, and any thread may
/// use one.
class Control {
public:
    void cancel() const { state_->cancelled = true; }
    bool cancelled() const { return state_->cancelled; }
    /// How many candidates the computation has tried so far.
    std::uint64_t steps() const { return state_->steps; }

private:
    friend class Obeying;
    struct State {
        std::atomic<bool> cancelled = false;
        std::atomic<std::uint64_t> steps = 0;
    };
    std::shared_ptr<State> state_ = std::make_shared<State>();
};

/// While this object lives, checkpoints on its thread answer to the Control, as well as to any Controls that
/// the thread obeyed before.
class Obeying {
public:
    explicit Obeying(Control control) : Obeying(std::move(control), innermost()) {}
    /// For a worker thread, which then obeys the same Controls as the thread that started it. `employer` is
    /// that thread's `ofThisThread()`. It may be null, and must outlive this object.
    explicit Obeying(const Obeying* employer) : Obeying(Control(), employer) {}
    Obeying(const Obeying&) = delete;
    Obeying& operator=(const Obeying&) = delete;
    ~Obeying() { innermost() = before_; }

    static const Obeying* ofThisThread() { return innermost(); }
    /// Tests for cancellation without throwing, as a callback of a C library must.
    static bool cancelled() {
        const Obeying* link = innermost();
        while (link != nullptr && !link->control_.cancelled()) {
            link = link->outer_;
        }
        return link != nullptr;
    }
    static void countStep() {
        for (const Obeying* link = innermost(); link != nullptr; link = link->outer_) {
            link->control_.state_->steps.fetch_add(1, std::memory_order_relaxed);
        }
    }

private:
    Obeying(Control control, const Obeying* outer)
        : control_(std::move(control)), outer_(outer), before_(std::exchange(innermost(), this)) {}
    static const Obeying*& innermost() {
        static thread_local const Obeying* link = nullptr;
        return link;
    }

    Control control_;
    const Obeying* outer_;
    const Obeying* before_; ///< The innermost link of this thread before, which the destructor restores.
};

/// Throws Cancelled if a Control that this thread obeys was cancelled.
inline void checkpoint() {
    if (Obeying::cancelled()) {
        throw Cancelled();
    }
}

/// Counts one candidate as tried, and is a checkpoint.
inline void countStep() {
    Obeying::countStep();
    checkpoint();
}

} // namespace rectiplan
