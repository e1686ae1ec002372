// Lists the regular labelings of a plan, lazily and each once, in an order that depends only on the plan. It
// combines the cases, the corner search and the enumerator of matchings.
#pragma once

#include "core/drawing/angles/corner_search.h"
#include "core/drawing/angles/labeler.h"
#include "core/drawing/matching/enumerator.h"

namespace rectiplan {

/// The delay between two labelings is polynomial: that of matching::Enumerator, and for a T, U, Z or
/// staircase that of CornerSearch on top whenever the outline changes.
class LabelingStream {
public:
    /// `first` is a labeling that obeys `rules` and `outline`. `embedding` must outlive the stream.
    /// `sparesAlike` says that neighbouring spare vertices (see `isSpare`) are interchangeable. The stream
    /// may then skip labelings that have a corner on a spare vertex and none on the spare vertex after it.
    LabelingStream(const Embedding& embedding, AngleRules rules, const Outline& outline, Labeling first,
                   bool sparesAlike = false);
    LabelingStream(const LabelingStream&) = delete;
    LabelingStream& operator=(const LabelingStream&) = delete;
    ~LabelingStream() = default;

    /// The next labeling, starting with `first`; nothing after the last. A stream cannot be used again after
    /// it was cancelled.
    std::optional<Labeling> next();
    /// Lets the stream leave out further labelings with the last one's outline, of which there can be
    /// exponentially many.
    void skipOutline();

private:
    bool openNextFamily();
    std::vector<RimSite> sitesOf(const AngleNetwork& network) const;

    const Embedding* embedding_;
    AngleRules rules_;
    Outline outline_;
    Labeling first_;
    Cases cases_;
    bool sparesAlike_;
    std::size_t nextCase_ = 0;
    bool started_ = false;
    std::optional<AngleNetwork> network_;
    std::optional<CornerSearch> outlines_;
    std::optional<matching::Enumerator> family_;
};

} // namespace rectiplan
