// Runs the core's work for a client of the library, with the client's options and errors.
#pragma once

#include "core/api/rectiplan.h"
#include "core/base/control.h"
#include "core/base/errors.h"
#include "core/space/options.h"

namespace rectiplan::api {

template <class Work>
auto withPublicErrors(const Work& work) {
    try {
        return work();
    } catch (const InputError& error) {
        throw Error(error.what());
    } catch (const NumericalFailure& failure) {
        throw Error(failure.what());
    } catch (const Cancelled&) {
        throw Stopped();
    }
}

/// Runs work with the solver's options for the client's, and cancels it when the client's stop token fires.
class Supervised {
public:
    explicit Supervised(const Options& asked)
        : options_{.lengths = asked.sketchLengths ? Lengths::Sketch : Lengths::Compact,
                   .effort = asked.effort},
          onStop_(asked.stop, [control = control_] { control.cancel(); }) {
        if (std::isnan(asked.effort) || asked.effort < 0.01 || asked.effort > 1000) {
            throw Error("The effort must be from 0.01 to 1000.");
        }
    }

    /// Throws Stopped after a cancel, even if the work has returned a partial result.
    template <class Work>
    auto run(const Work& work) const {
        return withPublicErrors([&] {
            const Obeying obeying(control_);
            checkpoint();
            auto result = work(options_);
            checkpoint();
            return result;
        });
    }

private:
    SolveOptions options_;
    Control control_;
    std::stop_callback<std::function<void()>> onStop_;
};

} // namespace rectiplan::api
