#include "core/drawing/matching/violators.h"

#include "core/base/control.h"

#include <algorithm>
#include <optional>

namespace rectiplan::matching {
namespace {

/// Beyond this size a violator is not worth shrinking bin by bin.
constexpr std::size_t shrinkLimit = 200;

class ViolatorSearch {
public:
    ViolatorSearch(const Problem& problem, Assignment assignment, BinIndex exempt)
        : problem_(problem), optionsInto_(problem.optionsByBin()), assignment_(std::move(assignment)),
          surplus_(problem.surplus(assignment_)), inScope_(problem.bins().size(), 1),
          visit_(problem.bins().size()) {
        inScope_[exempt] = 0;
    }

    std::vector<BinIndex> unbalanced() const {
        std::vector<BinIndex> bins;
        std::ranges::copy_if(problem_.bins(), std::back_inserter(bins),
                             [&](BinIndex bin) { return inScope_[bin] != 0 && surplus_[bin] != 0; });
        return bins;
    }

    /// Tries to pass the imbalance of `root` on to other bins. If it is trapped, returns the bins that trap
    /// it, and leaves them out of later searches.
    std::optional<Violator> blame(BinIndex root, std::size_t radius) {
        const int sign = surplus_[root] > 0 ? 1 : -1;
        if (inScope_[root] == 0 || !isTrapped(root, sign, radius)) {
            return std::nullopt;
        }
        std::vector<BinIndex> bins = reached_;
        if (std::abs(surplusOf(bins)) > 1 && bins.size() <= shrinkLimit) {
            shrink(bins, sign);
        }
        setScope(bins, 0);
        return Violator{bins, surplusOf(bins)};
    }

private:
    struct Visit {
        std::uint32_t search = 0;
        BinIndex from{};
        OptionIndex move{};
    };

    int surplusOf(const std::vector<BinIndex>& bins) const {
        return std::accumulate(bins.begin(), bins.end(), 0,
                               [&](int sum, BinIndex b) { return sum + surplus_[b]; });
    }

    void setScope(const std::vector<BinIndex>& bins, std::uint8_t value) {
        for (const BinIndex bin : bins) {
            inScope_[bin] = value;
        }
    }

    /// Moves tokens until `root` is balanced. Returns true if that fails; `reached_` is then a violator.
    bool isTrapped(BinIndex root, int sign, std::size_t radius) {
        while (sign * surplus_[root] > 0) {
            BinIndex exit = findExit(root, sign, radius);
            if (!exit.valid()) {
                return true;
            }
            for (; exit != root; exit = visit_[exit].from) {
                OptionIndex& taken = assignment_[problem_.token(visit_[exit].move)];
                --surplus_[problem_.bin(taken)];
                taken = visit_[exit].move;
                ++surplus_[problem_.bin(taken)];
            }
        }
        return false;
    }

    /// The nearest bin that can absorb the imbalance, is out of scope, or makes the search exceed `radius`
    /// bins. Invalid if there is none.
    BinIndex findExit(BinIndex root, int sign, std::size_t radius) {
        visit_[root].search = ++search_;
        reached_.assign(1, root);
        BinIndex exit;
        const auto offer = [&](BinIndex from, BinIndex to, OptionIndex move) {
            if (exit.valid() || visit_[to].search == search_) {
                return;
            }
            visit_[to] = {search_, from, move};
            reached_.push_back(to);
            if (inScope_[to] == 0 || sign * surplus_[to] < 0 || reached_.size() > radius) {
                exit = to;
            }
        };
        for (std::size_t next = 0; next < reached_.size() && !exit.valid(); ++next) {
            const BinIndex bin = reached_[next];
            for (const OptionIndex o : optionsInto_[bin]) {
                const OptionIndex taken = assignment_[problem_.token(o)];
                if (sign < 0) {
                    offer(bin, problem_.bin(taken), o);
                } else if (taken == o) {
                    for (const OptionIndex other : problem_.optionsOf(problem_.token(o))) {
                        offer(bin, problem_.bin(other), other);
                    }
                }
            }
        }
        return exit;
    }

    /// Leaves out each bin in turn, and keeps the violator that is still found without it.
    void shrink(std::vector<BinIndex>& bins, int sign) {
        const std::vector<BinIndex> all = bins;
        for (auto candidate = all.rbegin(); candidate != all.rend(); ++candidate) {
            setScope(all, 0);
            setScope(bins, 1);
            if (std::exchange(inScope_[*candidate], 0) != 0 && std::ranges::any_of(bins, [&](BinIndex bin) {
                    return bin != *candidate && isTrapped(bin, sign, all.size());
                })) {
                bins = reached_;
            }
        }
        // The failed tries moved tokens about, but none in or out of `bins`.
        setScope(all, 1);
    }

    const Problem& problem_;
    Groups<BinIndex, OptionIndex> optionsInto_;
    Assignment assignment_;
    IndexedVector<BinIndex, int> surplus_;
    IndexedVector<BinIndex, std::uint8_t> inScope_;
    IndexedVector<BinIndex, Visit> visit_;
    std::vector<BinIndex> reached_;
    std::uint32_t search_ = 0;
};

} // namespace

std::vector<Violator> findViolators(const Problem& problem, Assignment assignment, BinIndex exempt,
                                    std::size_t largest) {
    ViolatorSearch search(problem, std::move(assignment), exempt);
    std::vector<Violator> violators;
    // Once the radius covers everything, each round either blames an imbalance or gets rid of it.
    for (std::size_t radius = 1; radius / 2 < largest || radius >= problem.bins().size();
         radius = std::min(2 * radius, problem.bins().size())) {
        const std::vector<BinIndex> roots = search.unbalanced();
        if (roots.empty()) {
            break;
        }
        for (const BinIndex root : roots) {
            checkpoint();
            if (auto violator = search.blame(root, radius)) {
                violators.push_back(std::move(*violator));
            }
        }
    }
    std::ranges::stable_sort(violators, {}, [](const Violator& violator) { return violator.bins.size(); });
    return violators;
}

} // namespace rectiplan::matching
