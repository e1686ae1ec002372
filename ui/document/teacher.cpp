#include "ui/document/teacher.h"

namespace rectiplan::ui {
namespace {

// In milliseconds. Many steps are alike, so this is less than it takes to read a sentence for the first time.
constexpr int leastStepTime = 600;
constexpr int timeForALetter = 18;

} // namespace

Teacher::Teacher(const Document& document, const LiveSolver& solver, const Preferences& preferences)
    : document_(document), solver_(solver), preferences_(preferences), overlays_(overlays()) {
    connect(&solver, &LiveSolver::solved, this, &Teacher::rebuild);
    connect(&document, &Document::replaced, this, [this] {
        open(topic_ && std::ranges::count(topics(), *topic_) == 0 ? topics().front() : topic_);
    });
    connect(&preferences, &Preferences::changed, this, [this] {
        if (const Overlays before = std::exchange(overlays_, overlays()); before != overlays_) {
            rebuild();
            emit switched();
        }
    });
    connect(&timer_, &QTimer::timeout, this, [this] { show(step_ + 1); });
}

Overlays Teacher::overlays() const {
    return {preferences_[Preference::AngleLabels], preferences_[Preference::DecisionGraphOverlay],
            preferences_[Preference::FlowNetworkOverlay]};
}

Preference Teacher::namesPreference() const {
    return document_.sketch().kind() == SketchKind::PlaneGraph ? Preference::NamesInGraphs
                                                               : Preference::NamesInBuildings;
}

bool Teacher::showsNames() const {
    return document_.walls() != nullptr && preferences_[namesPreference()];
}

std::vector<Topic> Teacher::topics() const {
    return document_.walls() != nullptr ? std::vector{Topic::Matching, Topic::LinearTime, Topic::Duality}
                                        : std::vector{Topic::Duality};
}

void Teacher::open(std::optional<Topic> topic) {
    timer_.stop();
    topic_ = topic;
    step_ = 0;
    lesson_ = {};
    rebuild();
    emit switched();
}

void Teacher::rebuild() {
    const Solution& solution = solver_.solution();
    const bool wasAtEnd = step_ > 0 && step_ + 1 == lesson_.steps.size();
    const bool isEmpty = document_.base().vertices.empty();
    // A lesson has the sketch to itself.
    const Overlays wanted = topic_ ? Overlays{.labels = overlays_.labels} : overlays_;
    illustration_ = document_.walls() != nullptr && !isEmpty ? illustrate(solution, wanted, Pane::Sketch)
                                                             : Illustration();
    lesson_ = topic_ ? lessonOn(*topic_, solution) : Lesson();
    show(wasAtEnd ? lesson_.steps.size() : step_);
}

void Teacher::show(std::size_t step) {
    if (!lesson_.steps.empty()) {
        step_ = std::min(step, lesson_.steps.size() - 1);
        illustration_.ofSketch = std::make_shared<const Figure>(lesson_.steps[step_].figure());
        timer_.setInterval(leastStepTime +
                           timeForALetter * static_cast<int>(lesson_.steps[step_].sentence.size()));
    }
    if (step_ + 1 >= lesson_.steps.size()) {
        timer_.stop();
    }
    emit changed();
}

void Teacher::goTo(std::size_t step) {
    timer_.stop();
    show(step);
}

void Teacher::play(bool on) {
    on ? timer_.start() : timer_.stop();
    const bool atEnd = step_ + 1 >= lesson_.steps.size();
    show(!on ? step_ : (atEnd ? 0 : step_ + 1));
}

} // namespace rectiplan::ui
