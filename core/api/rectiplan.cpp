#include "core/api/rectiplan.h"

#include "core/api/outcome.h"
#include "core/api/plan_values.h"
#include "core/base/control.h"
#include "core/base/errors.h"
#include "core/io/formats/load.h"
#include "core/io/plan/plan_file.h"
#include "core/repair/repair.h"
#include "core/solve/alternatives.h"

namespace rectiplan::api {
namespace {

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

rectiplan::Plan withChoice(rectiplan::Plan plan, const Solution& solution) {
    if (const Drawn* drawn = solution.drawn()) {
        choose(plan, *drawn);
    }
    return plan;
}

} // namespace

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

struct Outcomes::Walk {
    Walk(std::shared_ptr<const rectiplan::Plan> walked, const Options& options)
        : plan(std::move(walked)), supervised(options) {}

    std::shared_ptr<const rectiplan::Plan> plan;
    Supervised supervised;
    std::optional<AlternativeWalk> alternatives;
};

std::optional<Outcome> Outcomes::next() {
    return walk_->supervised.run([this](const SolveOptions& options) -> std::optional<Outcome> {
        if (!walk_->alternatives) {
            walk_->alternatives.emplace(walk_->plan, solve(walk_->plan, options), options);
        }
        if (!walk_->alternatives->advance()) {
            return std::nullopt;
        }
        const Solution solution = walk_->alternatives->solution();
        return outcomeOf(*walk_->plan, solution, Plan(withChoice(*walk_->plan, solution)));
    });
}

Plan::Plan(rectiplan::Plan plan) : plan_(std::make_shared<const rectiplan::Plan>(std::move(plan))) {}

Plan Plan::open(const std::filesystem::path& path) {
    return Plan(withPublicErrors([&] { return loadFile(path).plan; }));
}

Plan Plan::parse(std::string bytes, const std::string& extension) {
    return Plan(withPublicErrors([&] { return loadBytes(std::move(bytes), extension).plan; }));
}

Plan Plan::of(const Walls& walls) {
    return Plan(withPublicErrors([&] { return planOf(walls); }));
}

Plan Plan::of(const Brief& brief) {
    return Plan(withPublicErrors([&] { return planOf(brief); }));
}

Plan Plan::withShape(const std::string& shape) const {
    const auto known = shapeNamed(shape);
    if (!known) {
        throw Error("\"" + shape + "\" is no shape. The shapes are rectangle, L, T, U, Z and staircase.");
    }
    rectiplan::Plan shaped = *plan_;
    shaped.base().settings.site.outline = *known;
    return Plan(std::move(shaped));
}

Plan Plan::repaired() const {
    return repair().first;
}

std::pair<Plan, std::vector<std::string>> Plan::repair(const Options& options) const {
    auto revision =
        Supervised(options).run([&](const SolveOptions& /*own*/) { return rectiplan::repair(*plan_); });
    return {Plan(std::move(revision.plan)), std::move(revision.changes)};
}

Outcome Plan::solve(const Options& options) const {
    return Supervised(options).run([&](const SolveOptions& own) {
        const Solution solution = rectiplan::solve(plan_, own);
        return outcomeOf(*plan_, solution, Plan(withChoice(*plan_, solution)));
    });
}

Drawing Plan::draw() const {
    Outcome outcome = withPublicErrors([&] { return outcomeOf(*plan_, rectiplan::solve(plan_), *this); });
    Drawing drawing{{outcome.rooms.begin(), outcome.rooms.end()}, {}, std::move(outcome.json)};
    std::ranges::transform(outcome.reasons, std::back_inserter(drawing.reasons), &Obstacle::message);
    return drawing;
}

Outcomes Plan::alternatives(const Options& options) const {
    return Outcomes(std::make_shared<Outcomes::Walk>(plan_, options));
}

std::uint64_t Plan::count(std::uint64_t limit) const {
    return withPublicErrors([&] { return countAlternatives(plan_, limit).count; });
}

std::string Plan::text() const {
    return writePlan(*plan_);
}

} // namespace rectiplan::api
