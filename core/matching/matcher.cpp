#include "core/matching/matcher.h"

#include <algorithm>
#include <utility>

namespace rectiplan::matching {

Matcher::Matcher(const Problem& problem, Assignment start)
    : problem_(&problem), entrances_(problem.bins().size(),
                                     [&](const auto& add) {
                                         for (const OptionIndex o : problem.options()) {
                                             add(problem.bin(o), Entrance{o, problem.token(o)});
                                         }
                                     }),
      assignment_(std::move(start)), holder_(assignment_.size()), surplus_(problem.surplus(assignment_)),
      height_(problem.bins().size()), unreachable_(static_cast<Height>(problem.bins().size())) {
    for (const TokenIndex t : problem.tokens()) {
        holder_[t] = problem.bin(assignment_[t]);
    }
}

int Matcher::misplaced() const {
    int total = 0;
    for (const int surplus : surplus_) {
        total += std::max(surplus, 0);
    }
    return total;
}

bool Matcher::balance(const Allowed& allowed, const Control& control) {
    if (!leaveForbiddenOptions(allowed)) {
        return false;
    }
    std::vector<BinIndex> round;
    while (misplaced() > 0) {
        control.checkpoint();
        measureHeights(allowed);
        if (waiting_.empty()) {
            return false;
        }
        // Heights go stale as bins fill up; measure again after about as much work as measuring takes.
        for (work_ = 0; !waiting_.empty() && work_ <= problem_->options().size();) {
            round.swap(waiting_);
            waiting_.clear();
            for (const BinIndex bin : round) {
                discharge(bin, allowed);
            }
        }
    }
    return true;
}

bool Matcher::leaveForbiddenOptions(const Allowed& allowed) {
    for (const TokenIndex t : problem_->tokens()) {
        if (allowed[assignment_[t]] != 0) {
            continue;
        }
        const auto options = problem_->optionsOf(t);
        const auto open = std::ranges::find_if(options, [&](OptionIndex o) { return allowed[o] != 0; });
        if (open == options.end()) {
            return false;
        }
        move(*open);
    }
    return true;
}

void Matcher::move(OptionIndex to) {
    const TokenIndex token = problem_->token(to);
    --surplus_[std::exchange(holder_[token], problem_->bin(to))];
    ++surplus_[problem_->bin(to)];
    assignment_[token] = to;
}

/// A bin's height is the number of moves that it takes to pass a token on to a bin with room.
void Matcher::measureHeights(const Allowed& allowed) {
    std::vector<BinIndex> queue;
    queue.reserve(height_.size());
    for (const BinIndex bin : problem_->bins()) {
        height_[bin] = surplus_[bin] < 0 ? 0 : unreachable_;
        if (surplus_[bin] < 0) {
            queue.push_back(bin);
        }
    }
    waiting_.clear();
    for (std::size_t next = 0; next < queue.size(); ++next) {
        const BinIndex bin = queue[next];
        for (const auto [o, token] : entrances_[bin]) {
            const BinIndex holder = holder_[token];
            if (height_[holder] == unreachable_ && allowed[o] != 0) {
                height_[holder] = height_[bin] + 1;
                queue.push_back(holder);
                if (surplus_[holder] > 0) {
                    waiting_.push_back(holder);
                }
            }
        }
    }
    // Farthest first, so that surplus gathers on its way down and travels together.
    std::ranges::reverse(waiting_);
}

/// One pass over the bin's tokens; if surplus remains, the bin rises and waits for the next round.
void Matcher::discharge(BinIndex bin, const Allowed& allowed) {
    Height lowest = unreachable_;
    for (const auto [held, t] : entrances_[bin]) {
        ++work_;
        if (holder_[t] != bin) {
            continue;
        }
        for (const OptionIndex o : problem_->optionsOf(t)) {
            if (o == held || allowed[o] == 0) {
                continue;
            }
            const BinIndex target = problem_->bin(o);
            if (height_[target] >= height_[bin]) {
                lowest = std::min(lowest, height_[target]);
                continue;
            }
            move(o);
            if (surplus_[target] == 1) {
                waiting_.push_back(target);
            }
            break;
        }
        if (surplus_[bin] <= 0) {
            return;
        }
    }
    height_[bin] = std::min(lowest + 1, unreachable_);
    if (height_[bin] < unreachable_) {
        waiting_.push_back(bin);
    }
}

} // namespace rectiplan::matching
