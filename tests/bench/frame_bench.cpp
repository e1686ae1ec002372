// The time that the interface thread spends on one frame of a gesture in the real window, from the event to
// the painted pixels, against painting the whole sketch without a cache.
#include "core/base/stopwatch.h"
#include "tests/bench/harness.h"
#include "tests/ui/driver.h"
#include "ui/paint/thumbnail.h"

namespace rectiplan::bench {
namespace {

using testing::Driver;
using Gesture = std::function<void(Driver&, QPoint)>;

Run frames(const Subject& subject, const Gesture& begin, const Gesture& step) {
    const auto driver = std::make_shared<Driver>();
    driver->load(*subject.plan());
    driver->trigger(ui::ActionId::Select);
    const Graph& plan = driver->plan();
    const QPoint centre = driver->at(
        std::ranges::min(plan.vertices, {}, [](const Vertex& v) { return length(v.position); }).position);
    driver->settle();
    begin(*driver, centre);
    return [=, frame = 0]() mutable {
        // Frames come at the pace of a display, so that the other threads get their turn.
        QTest::qWait(8);
        const double phase = ++frame / 8.0;
        Stopwatch watch;
        step(*driver, centre + QPointF(40 * std::sin(phase), 25 * std::cos(phase)).toPoint());
        QCoreApplication::processEvents();
        return watch.lap();
    };
}

Run uncached(const Subject& subject) {
    return timed([sketch = ui::Sketch::of(std::make_shared<const Plan>(*subject.plan()))] {
        ui::thumbnailOf(sketch->bounds(), [&](const ui::Stage& stage) { sketch->paint(stage, nullptr); },
                        {550, 740}, 1, {});
    });
}

} // namespace

void addFrameBenchmarks() {
    const Gesture nothing = [](Driver& /*driver*/, QPoint /*at*/) {};
    const Gesture move = [](Driver& driver, QPoint at) { Driver::moveTo(&driver.sketch(), at); };
    for (const std::size_t vertices : {10'000U, 100'000U}) {
        const Subject subject{Family::Cubic, Marks::All, vertices};
        const std::string prefix = "frames/" + std::to_string(vertices) + "/";
        const auto addGesture = [&](const char* name, const Gesture& begin, const Gesture& step) {
            add(prefix + name, [=] { return frames(subject, begin, step); }, prefix + "uncached");
        };
        add(prefix + "uncached", [=] { return uncached(subject); });
        addGesture("hover", nothing, move);
        addGesture(
            "pan",
            [](Driver& driver, QPoint at) { QTest::mousePress(&driver.sketch(), Qt::MiddleButton, {}, at); },
            move);
        addGesture("zoom", nothing, [](Driver& driver, QPoint at) {
            Driver::scroll(&driver.sketch(), at, at.x() % 2 == 0 ? 1 : -1);
        });
        addGesture(
            "drag",
            [](Driver& driver, QPoint at) { QTest::mousePress(&driver.sketch(), Qt::LeftButton, {}, at); },
            move);
    }
}

} // namespace rectiplan::bench
