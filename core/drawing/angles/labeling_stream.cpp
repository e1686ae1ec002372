#include "core/drawing/angles/labeling_stream.h"

namespace rectiplan {

LabelingStream::LabelingStream(const Embedding& embedding, AngleRules rules, const Outline& outline,
                               Labeling first, bool sparesAlike)
    : embedding_(&embedding), rules_(std::move(rules)), outline_(outline), first_(std::move(first)),
      cases_(allCases(embedding, rules_)), sparesAlike_(sparesAlike) {
    if (std::holds_alternative<FewestConcave>(outline)) {
        const auto concave = std::ranges::count(outlineCorners(embedding, first_), Corner::Concave);
        outline_ = ConcaveCount{static_cast<int>(concave)};
    }
}

std::optional<Labeling> LabelingStream::next() {
    if (!std::exchange(started_, true)) {
        return first_;
    }
    while (true) {
        const matching::Assignment* solution = family_ ? family_->next() : nullptr;
        if (solution != nullptr && network_) {
            if (Labeling labeling = network_->labelingOf(*solution); labeling != first_) {
                return labeling;
            }
        } else if (!openNextFamily()) {
            return std::nullopt;
        }
    }
}

void LabelingStream::skipOutline() {
    if (outlines_) {
        family_.reset();
    }
}

std::vector<RimSite> LabelingStream::sitesOf(const AngleNetwork& network) const {
    std::vector<RimSite> sites = rimSites(*embedding_, network);
    const auto isFree = [&](const RimSite& site) {
        return site.corner == Corner::Convex && isSpare(*embedding_, rules_, site.angle);
    };
    for (std::size_t s = 0; sparesAlike_ && s + 1 < sites.size(); ++s) {
        sites[s].needsNext = isFree(sites[s]) && isFree(sites[s + 1]) &&
                             embedding_->head(sites[s].angle) == embedding_->tail(sites[s + 1].angle);
    }
    return sites;
}

/// A family is the solutions of one matching: a case, or one outline within a case.
bool LabelingStream::openNextFamily() {
    family_.reset();
    while (true) {
        if (outlines_ && network_) {
            if (const auto solution = outlines_->next()) {
                family_.emplace(network_->problem, *solution, outlines_->keepingOutline(*solution));
                return true;
            }
            outlines_.reset();
        }
        if (nextCase_ == cases_.size()) {
            return false;
        }
        const AngleRules rules = cases_[nextCase_++];
        const auto order = orderToSearch(outline_);
        const AngleNetwork& network =
            network_.emplace(*embedding_, order ? rules : withOutlineCount(*embedding_, rules, outline_));
        if (order) {
            outlines_.emplace(network.problem, AngleNetwork::binOf(embedding_->outer()), sitesOf(network),
                              *order, network.assignmentOf(first_));
            continue;
        }
        matching::Matcher matcher(network.problem, network.assignmentOf(first_));
        if (matcher.balance(network.problem.allowAll())) {
            family_.emplace(network.problem, matcher.assignment(), network.problem.allowAll());
            return true;
        }
    }
}

} // namespace rectiplan
