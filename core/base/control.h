// How a caller watches and stops a long computation.
#pragma once

#include <atomic>
#include <cstdint>
#include <exception>
#include <memory>

namespace rectiplan {

/// Thrown out of a computation whose Control was cancelled.
class Cancelled : public std::exception {
public:
    const char* what() const noexcept override { return "cancelled"; }
};

/// Copies share their state, and any thread may use one.
class Control {
public:
    void cancel() const { state_->cancelled = true; }
    bool cancelled() const { return state_->cancelled; }

    /// How many candidates the computation has tried so far.
    std::uint64_t steps() const { return state_->steps; }

    /// Throws Cancelled once `cancel` has been called.
    void checkpoint() const {
        if (cancelled()) {
            throw Cancelled();
        }
    }

    /// Counts one candidate, and is a checkpoint.
    void step() const {
        state_->steps.fetch_add(1, std::memory_order_relaxed);
        checkpoint();
    }

private:
    struct State {
        std::atomic<bool> cancelled = false;
        std::atomic<std::uint64_t> steps = 0;
    };
    std::shared_ptr<State> state_ = std::make_shared<State>();
};

/// While it lives, the free `checkpoint` on this thread is that of a Control. So the passes that go over a
/// whole plan can be stopped without each being handed one. Where several live, the first counts.
class Obeying {
public:
    explicit Obeying(Control control) : control_(std::move(control)) {
        if (obeyed() == nullptr) {
            obeyed() = &control_;
        }
    }
    Obeying(const Obeying&) = delete;
    Obeying& operator=(const Obeying&) = delete;
    ~Obeying() {
        if (obeyed() == &control_) {
            obeyed() = nullptr;
        }
    }

    /// For a callback of a C library, which may not throw.
    static bool cancelled() { return obeyed() != nullptr && obeyed()->cancelled(); }

private:
    static const Control*& obeyed() {
        static thread_local const Control* control = nullptr;
        return control;
    }

    Control control_;
};

/// Throws Cancelled if this thread is Obeying a Control that was cancelled.
inline void checkpoint() {
    if (Obeying::cancelled()) {
        throw Cancelled();
    }
}

} // namespace rectiplan
