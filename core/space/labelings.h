// Lists and counts the drawings of one space.
#pragma once

#include "core/space/options.h"

#include <memory>
#include <optional>

namespace rectiplan {

class LabelingStream;

/// Lists a plan's drawings lazily, each once. The first is the one nearest the sketch, and the order does not
/// depend on which one the plan has chosen. See LabelingStream for the delay.
class Alternatives {
public:
    /// `space` comes from a Solution; if it is null there are no drawings.
    explicit Alternatives(std::shared_ptr<const DrawingSpace> space, SolveOptions options = {});
    Alternatives(const Alternatives&) = delete;
    Alternatives& operator=(const Alternatives&) = delete;
    ~Alternatives();

    /// Nothing after the last.
    std::optional<Labeling> next();
    /// On the compact grid.
    Drawn onGrid(Labeling labeling) const;
    Floorplan draw(const Labeling& labeling) const;
    /// With the lengths that the plan and the options ask for, or the reason why its sizes conflict here.
    Solution solution(Labeling labeling) const;

private:
    std::shared_ptr<const DrawingSpace> space_;
    SolveOptions options_;
    std::unique_ptr<Resemblance> sketch_;
    std::unique_ptr<LabelingStream> stream_;
};

struct DrawingCount {
    std::uint64_t count = 0;
    bool exact = true; ///< If not, the limit or a cancel ended the count, and there are at least `count`.
    std::optional<std::uint64_t> position{}; ///< Where `sought` came in the list, from 0, if it was met.
};

/// Counts up to `limit` drawings. When cancelled, it returns the count so far and does not throw.
DrawingCount countDrawings(const std::shared_ptr<const DrawingSpace>& space, std::uint64_t limit,
                           const std::optional<Labeling>& sought = {});

} // namespace rectiplan
