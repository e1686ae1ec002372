#include "core/drawing/matching/matcher.h"

#include "core/base/control.h"
#include "core/base/platform.h"

#include <algorithm>
#include <utility>

namespace rectiplan::matching {
namespace {

/// A chase follows a surplus from bin to bin for this many steps, while the bins around it are in the cache.
constexpr int stepsPerChase = 512;
/// A bin with more tokens than this is slow to search, so it waits for the next round and gathers more
/// surplus.
constexpr std::uint32_t crowd = 32;

/// An option and the height that it leads to, in one word, so that the lowest is found without a branch.
/// Among equals the order is scrambled: options go round their vertex, and always taking the first would wind
/// a large drawing into a spiral.
class Exit {
public:
    Exit() = default;
    Exit(std::uint32_t height, OptionIndex option)
        : word_(std::uint64_t{height} << 32U | static_cast<std::uint32_t>(option.value() * scramble)) {}

    std::uint32_t height() const { return static_cast<std::uint32_t>(word_ >> 32U); }
    OptionIndex option() const { return OptionIndex(word_ * unscramble); }
    bool operator<(Exit other) const { return word_ < other.word_; }
    void lowerTo(Exit other) { word_ = std::min(word_, other.word_); }

private:
    static constexpr std::uint32_t scramble = 2654435761U;
    static constexpr std::uint32_t unscramble = 244002641U;
    static_assert(scramble * unscramble == 1);

    std::uint64_t word_ = std::numeric_limits<std::uint64_t>::max();
};

} // namespace

Matcher::Matcher(const Problem& problem, Assignment start)
    : problem_(&problem), entrances_(problem.bins().size(),
                                     [&](const auto& add) {
                                         for (const OptionIndex o : problem.options()) {
                                             add(problem.bin(o), Entrance{o, problem.token(o)});
                                         }
                                     }),
      assignment_(std::move(start)), holder_(assignment_.size()), bins_(problem.bins().size()),
      held_(problem.options().size()), height_(problem.bins().size()),
      unreachable_(static_cast<Height>(problem.bins().size())) {
    fillBins();
}

inline void Matcher::put(TokenIndex token) {
    holder_[token] = problem_->bin(assignment_[token]);
    Bin& bin = bins_[holder_[token]];
    held_[bin.first + bin.count++] = token;
    ++bin.surplus;
}

void Matcher::fillBins() {
    std::uint32_t first = 0;
    for (const BinIndex bin : problem_->bins()) {
        bins_[bin] = {first, 0, -problem_->demand(bin)};
        first += static_cast<std::uint32_t>(entrances_[bin].size());
    }
    for (const TokenIndex t : problem_->tokens()) {
        put(t);
    }
}

int Matcher::misplaced() const {
    int total = 0;
    for (const Bin& bin : bins_) {
        total += std::max(bin.surplus, 0);
    }
    return total;
}

bool Matcher::balance(const Allowed& allowed) {
    if (!leaveForbiddenOptions(allowed)) {
        return false;
    }
    std::ranges::fill(height_, 0);
    while (misplaced() > 0) {
        checkpoint();
        measureHeights(allowed);
        if (waiting_.empty()) {
            return false;
        }
        pushDownhill(allowed);
    }
    return true;
}

bool Matcher::leaveForbiddenOptions(const Allowed& allowed) {
    const auto isAllowed = [&](OptionIndex o) { return allowed[o] != 0; };
    if (std::ranges::all_of(assignment_, isAllowed)) {
        return true;
    }
    for (const TokenIndex t : problem_->tokens()) {
        if (!isAllowed(assignment_[t])) {
            assignment_[t] = std::ranges::max(problem_->optionsOf(t), {}, isAllowed);
        }
    }
    fillBins();
    return std::ranges::all_of(assignment_, isAllowed);
}

/// The global relabelling, by breadth-first search. A bin's height is the number of moves that it takes to
/// pass a token on to a bin with room. To avoid a branch that cannot be predicted, every bin is written to
/// the queue, but only a new one advances the queue's end.
void Matcher::measureHeights(const Allowed& allowed) {
    constexpr std::size_t lookAhead = 8;
    const Height unreachable = unreachable_;
    std::vector<BinIndex> queue(height_.size() + 1);
    const auto before = height_;
    std::size_t end = 0;
    waiting_.clear();
    for (const BinIndex bin : problem_->bins()) {
        if (bins_[bin].surplus > 0 && before[bin] < unreachable) {
            waiting_.push_back(bin);
        }
        const bool hasRoom = bins_[bin].surplus < 0;
        height_[bin] = hasRoom ? 0 : unreachable;
        queue[end] = bin;
        end += hasRoom ? 1U : 0U;
    }
    auto sought = waiting_.begin();
    for (std::size_t next = 0; next < end; ++next) {
        prefetch(entrances_[queue[std::min(next + lookAhead, end - 1)]].data());
        const Height above = height_[queue[next]] + 1;
        while (sought != waiting_.end() && height_[*sought] != unreachable) {
            ++sought;
        }
        if (sought == waiting_.end()) {
            // Every bin with a surplus has its height now. The bins not yet reached are at least this high,
            // and a height must never fall.
            std::ranges::transform(height_, before, height_.begin(), [&](Height now, Height was) {
                return now == unreachable ? std::max(was, above) : now;
            });
            return;
        }
        for (const auto [o, token] : entrances_[queue[next]]) {
            const BinIndex holder = holder_[token];
            const Height isNew =
                static_cast<Height>(height_[holder] == unreachable) & static_cast<Height>(allowed[o] != 0);
            height_[holder] -= isNew * (unreachable - above);
            queue[end] = holder;
            end += isNew;
        }
    }
    std::erase_if(waiting_, [&](BinIndex bin) { return height_[bin] == unreachable; });
}

/// Pushes surplus towards bins with room. Heights go stale as bins fill up, so this returns to have them
/// measured again once about as much work as a measurement has failed to halve the number of waiting bins.
void Matcher::pushDownhill(const Allowed& allowed) {
    std::vector<BinIndex> round;
    std::size_t goal = waiting_.size() / 2;
    for (work_ = 0; !waiting_.empty() && work_ <= bins_.size();) {
        round.swap(waiting_);
        waiting_.clear();
        for (const BinIndex bin : round) {
            chase(bin, allowed);
        }
        if (waiting_.size() <= goal) {
            goal = waiting_.size() / 2;
            work_ = 0;
        }
    }
}

void Matcher::chase(BinIndex start, const Allowed& allowed) {
    discharge(start, allowed);
    for (int left = stepsPerChase; !chased_.empty(); --left) {
        const BinIndex bin = chased_.back();
        chased_.pop_back();
        if (left > 0 && bins_[bin].count <= crowd) {
            discharge(bin, allowed);
        } else {
            waiting_.push_back(bin);
        }
    }
}

/// Raises the bin to just above the lowest bin that one of its tokens can go to, and passes surplus tokens on
/// to bins of that height.
void Matcher::discharge(BinIndex bin, const Allowed& allowed) {
    Bin& own = bins_[bin];
    const auto held = std::span(held_).subspan(own.first, own.count);
    const auto lowestExit = [&](TokenIndex token) {
        constexpr Height barred = 1U << 31U;
        Exit exit;
        for (const OptionIndex o : problem_->optionsOf(token)) {
            exit.lowerTo({height_[problem_->bin(o)] | (allowed[o] != 0 ? 0 : barred), o});
        }
        return exit;
    };
    work_ += held.size();
    height_[bin] = unreachable_;
    Exit best;
    std::size_t at = 0;
    for (std::size_t i = held.size(); i-- > 0;) {
        const Exit exit = lowestExit(held[i]);
        at = exit < best ? i : at;
        best.lowerTo(exit);
    }
    if (best.height() >= unreachable_ - 1) {
        return;
    }
    for (Exit exit = best;; exit = lowestExit(held[--at])) {
        if (exit.height() == best.height()) {
            const TokenIndex token = std::exchange(held[at], held[--own.count]);
            --own.surplus;
            assignment_[token] = exit.option();
            put(token);
            if (bins_[holder_[token]].surplus == 1) {
                chased_.push_back(holder_[token]);
            }
        }
        if (own.surplus == 0 || at == 0) {
            break;
        }
    }
    height_[bin] = best.height() + 1;
    if (own.surplus > 0) {
        chased_.push_back(bin);
    }
}

} // namespace rectiplan::matching
