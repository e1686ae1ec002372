#include "core/drawing/matching/enumerator.h"

#include "core/base/control.h"

#include <algorithm>

namespace rectiplan::matching {

Enumerator::Enumerator(const Problem& problem, Assignment first, Allowed allowed)
    : problem_(&problem), optionsInto_(problem.optionsByBin()), current_(std::move(first)),
      allowed_(std::move(allowed)), frozen_(problem.tokens().size()) {}

const Assignment* Enumerator::next() {
    if (!std::exchange(started_, true)) {
        return &current_;
    }
    while (!finished_) {
        checkpoint();
        std::vector<OptionIndex> cycle = findCycle();
        if (cycle.empty()) {
            finished_ = !backtrack();
            continue;
        }
        shown_ = current_;
        for (const OptionIndex o : cycle) {
            shown_[problem_->token(o)] = o;
        }
        // The half that keeps the token comes first, so early solutions are one trade away from the first.
        frozen_[problem_->token(cycle.front())] = 1;
        splits_.push_back({std::move(cycle)});
        return &shown_;
    }
    return nullptr;
}

void Enumerator::trade(std::vector<OptionIndex>& cycle) {
    for (OptionIndex& o : cycle) {
        std::swap(current_[problem_->token(o)], o);
    }
}

bool Enumerator::backtrack() {
    while (!splits_.empty() && splits_.back().tokenMoved) {
        allowed_[splits_.back().cycle.front()] = 1;
        trade(splits_.back().cycle);
        splits_.pop_back();
    }
    if (splits_.empty()) {
        return false;
    }
    Split& split = splits_.back();
    frozen_[problem_->token(split.cycle.front())] = 0;
    trade(split.cycle);
    allowed_[split.cycle.front()] = 0;
    split.tokenMoved = true;
    return true;
}

bool Enumerator::advance(Step& step) const {
    for (const auto options = optionsInto_[step.bin]; step.held < options.size(); ++step.held) {
        const OptionIndex held = options[step.held];
        const TokenIndex t = problem_->token(held);
        if (current_[t] != held || frozen_[t] != 0) {
            continue;
        }
        for (const OptionIndex o : problem_->optionsOf(t)) {
            if (o != held && allowed_[o] != 0 && (!step.move.valid() || o > step.move)) {
                step.move = o;
                return true;
            }
        }
        step.move = {};
    }
    return false;
}

std::vector<OptionIndex> Enumerator::findCycle() {
    enum class Visit : std::uint8_t { Never, OnPath, Done };
    IndexedVector<BinIndex, Visit> visit(problem_->bins().size(), Visit::Never);
    path_.clear();
    for (const BinIndex root : problem_->bins()) {
        if (visit[root] == Visit::Never) {
            visit[root] = Visit::OnPath;
            path_.push_back({root});
        }
        while (!path_.empty()) {
            if (!advance(path_.back())) {
                visit[path_.back().bin] = Visit::Done;
                path_.pop_back();
                continue;
            }
            const BinIndex target = problem_->bin(path_.back().move);
            if (visit[target] == Visit::OnPath) {
                std::vector<OptionIndex> cycle;
                std::transform(std::ranges::find(path_, target, &Step::bin), path_.end(),
                               std::back_inserter(cycle), [](const Step& step) { return step.move; });
                return cycle;
            }
            if (visit[target] == Visit::Never) {
                visit[target] = Visit::OnPath;
                path_.push_back({target});
            }
        }
    }
    return {};
}

} // namespace rectiplan::matching
