#include "core/sizing/interior_point.h"

#include "core/base/control.h"
#include "core/base/lists.h"

#include <algorithm>
#include <cmath>

namespace rectiplan::lp {
namespace {

/// The rate of a hard row, in multiples of the program's rate for the worst miss.
constexpr double prohibitive = 1e4;
constexpr double firstGap = 0.2;
/// Below this, the weights in Newton's equations would lie too far apart for doubles.
constexpr double leastGap = 2e-9;
/// A step goes this share of the way to where a surplus, a shortfall or a price would leave its range.
constexpr double nearBoundary = 0.99;
/// `leastGive` caps a hinge's weight. `leastDamping` holds the variables that no row constrains.
constexpr double leastGive = 1e-11;
constexpr double leastDamping = 1e-9;
/// No row holds the drawing in place, so this weight holds one wall along each axis.
constexpr double anchoring = 1e9;
/// In `curves_`, marks a row that is not curved. Row 0 only bounds the worst miss, so its number is free for
/// this.
constexpr std::uint32_t straight = 0;

} // namespace

void InteriorPoint::addRow(const Sum& sum, std::uint32_t curve, double worstFactor) {
    terms_.insert(terms_.end(), sum.begin(), sum.end());
    if (worstFactor != 0) {
        terms_.push_back({variableCount_, worstFactor});
    }
    rowEnds_.push_back(static_cast<std::uint32_t>(terms_.size()));
    curves_.push_back(curve);
}

void InteriorPoint::addHinge(double sign, double offset, double rate) {
    if (hingesLoaded_ == hinges_.size()) {
        hinges_.emplace_back();
    }
    Hinge& hinge = hinges_[hingesLoaded_++];
    hinge.row = static_cast<std::uint32_t>(curves_.size() - 1);
    hinge.sign = sign;
    hinge.offset = offset;
    hinge.price *= hinge.rate > 0 ? rate / hinge.rate : 0;
    hinge.rate = rate;
}

void InteriorPoint::load(const Program& program) {
    variableCount_ = program.variableCount;
    firstAlongY_ = program.firstAlongY;
    // Enough to outweigh the sum of the misses. More would only make the first steps wild.
    worstRate_ = 1 + 2 * static_cast<double>(std::ranges::count_if(program.rows, &Row::countsForWorst));
    terms_.clear();
    rowEnds_.assign(1, 0);
    curves_.clear();
    hingesLoaded_ = 0;
    hardRate_ = prohibitive * program.worstRate;
    addRow({}, straight, 1);
    addHinge(1, 0, hardRate_);
    for (const Row& row : program.rows) {
        checkpoint();
        const std::array bounds{std::pair(1.0, row.least), std::pair(-1.0, row.most)};
        const auto curve = row.isCurved ? static_cast<std::uint32_t>(curves_.size()) : straight;
        addRow(row.sum, curve);
        for (const auto& [sign, bound] : bounds) {
            double offset = -sign * bound;
            double rate = 0;
            for (const Tier& tier : row.penalty) {
                if (tier.width > 0 && offset < unbounded) {
                    addHinge(sign, offset, tier.rate - rate);
                    offset += tier.width;
                    rate = tier.rate;
                }
            }
            if (offset < unbounded) {
                // The slack gives even an equation an interior.
                addHinge(sign, offset + tolerance / 2, hardRate_);
            }
        }
        for (const auto& [sign, bound] : std::span(bounds).first(row.countsForWorst ? 2 : 0)) {
            addRow(row.sum, curve, sign);
            addHinge(sign, -sign * bound, hardRate_);
        }
    }
    hinges_.resize(hingesLoaded_);
    moves_.resize(hingesLoaded_);
}

std::vector<double> InteriorPoint::rowValuesAt(std::span<const double> values) const {
    std::vector<double> rowValues(curves_.size());
    for (std::size_t row = 0; row < rowValues.size(); ++row) {
        rowValues[row] = valueOf({terms_.data() + rowEnds_[row], terms_.data() + rowEnds_[row + 1]}, values);
    }
    return rowValues;
}

/// A new hinge starts on the central path; a hard one may start off its row, and comes to it step by step.
void InteriorPoint::placeHinges(std::span<const double> rowValues) {
    checkpoint();
    const double aim = gap_ > 0 ? gap_ : firstGap;
    for (std::size_t i = 0; i < hinges_.size(); ++i) {
        Hinge& hinge = hinges_[i];
        const double value = hinge.sign * rowValues[hinge.row] + hinge.offset;
        if (hinge.price == 0) {
            const double blur = aim / hinge.rate;
            const double far = std::hypot(value / 2, blur) + std::abs(value) / 2;
            hinge.surplus = isHard(hinge) ? std::max(std::abs(value), std::sqrt(aim))
                                          : blur + (value > 0 ? far : blur * blur / far);
            hinge.price = aim / hinge.surplus;
            hinge.shortfall = aim / (hinge.rate - hinge.price);
        }
        moves_[i] = {.drift = value + hinge.shortfall - hinge.surplus,
                     .weight = 1 / (hinge.shortfall / (hinge.rate - hinge.price) +
                                    hinge.surplus / hinge.price + leastGive)};
    }
    gap_ = gapAfter({0, 0});
}

/// A curved row is a product or a ratio of a length in x and one in y. Its second derivative is at most that
/// of the squares of its two halves, which is what keeps a step from overshooting.
bool InteriorPoint::factorise() {
    std::vector<double> weights(curves_.size());
    std::vector<double> prices(curves_.size());
    for (std::size_t i = 0; i < hinges_.size(); ++i) {
        weights[hinges_[i].row] += moves_[i].weight;
        prices[curves_[hinges_[i].row]] += hinges_[i].sign * hinges_[i].price;
    }
    const bool isKnown = std::ranges::equal(pattern_, terms_, {}, {}, &Term::variable);
    std::vector<SparseSystem::Place> places;
    entries_.clear();
    const auto add = [&](int row, int column, double entry) {
        entries_.push_back(entry);
        if (!isKnown) {
            places.push_back({row, column});
        }
    };
    for (int variable = 0; variable <= variableCount_; ++variable) {
        add(variable, variable, variable == 0 || variable == firstAlongY_ ? anchoring : leastDamping);
    }
    for (std::size_t row = 0; row < weights.size(); ++row) {
        checkpoint();
        const double bend = row == straight ? 0 : std::abs(prices[row]);
        for (std::size_t i = rowEnds_[row]; i < rowEnds_[row + 1]; ++i) {
            for (std::size_t j = rowEnds_[row]; j <= i; ++j) {
                const Term& a = terms_[i];
                const Term& b = terms_[j];
                const bool sameAxis =
                    (a.variable < firstAlongY_) == (b.variable < firstAlongY_) && a.variable < variableCount_;
                const double both = i != j && a.variable == b.variable ? 2 : 1;
                add(a.variable, b.variable,
                    both * a.factor * b.factor * (weights[row] + (sameAxis ? bend : 0)));
            }
        }
    }
    if (!isKnown) {
        pattern_ = transformed(terms_, &Term::variable);
        system_.emplace(variableCount_ + 1, places);
    }
    return system_->factorise(entries_);
}

/// Computes the Newton step towards the point at which each hinge's gap is `aim`, with a second-order
/// correction from the moves last computed. Returns the change of the variables.
std::vector<double> InteriorPoint::findMoves(double aim) {
    checkpoint();
    std::vector<double> rowPulls(curves_.size());
    for (std::size_t i = 0; i < hinges_.size(); ++i) {
        const Hinge& hinge = hinges_[i];
        Move& move = moves_[i];
        move.surplus = (aim - move.surplus * move.price) / hinge.price - hinge.surplus;
        move.shortfall = (aim + move.shortfall * move.price) / (hinge.rate - hinge.price) - hinge.shortfall;
        move.pull = move.surplus - move.shortfall - move.drift;
        // Without this pull, the barrier of the hard rows would inflate every room that has no target.
        const double tether = isHard(hinge) ? aim : 0;
        rowPulls[hinge.row] += hinge.sign * (hinge.price + move.weight * move.pull - tether);
    }
    std::vector<double> pulls(static_cast<std::size_t>(variableCount_) + 1);
    pulls.back() = -worstRate_;
    for (std::size_t row = 0; row < rowPulls.size(); ++row) {
        for (std::size_t i = rowEnds_[row]; i < rowEnds_[row + 1]; ++i) {
            pulls[static_cast<std::size_t>(terms_[i].variable)] += terms_[i].factor * rowPulls[row];
        }
    }
    std::vector<double> change = system_->solve(pulls);
    const std::vector<double> rowChanges = rowValuesAt(change);
    for (std::size_t i = 0; i < hinges_.size(); ++i) {
        const Hinge& hinge = hinges_[i];
        Move& move = moves_[i];
        move.price = move.weight * (move.pull - hinge.sign * rowChanges[hinge.row]);
        move.surplus -= move.price * hinge.surplus / hinge.price;
        move.shortfall += move.price * hinge.shortfall / (hinge.rate - hinge.price);
    }
    return change;
}

InteriorPoint::Shares InteriorPoint::longestShares() const {
    checkpoint();
    Shares shares;
    const auto keepPositive = [](double& share, double value, double change) {
        if (nearBoundary * value + share * change < 0) {
            share = -nearBoundary * value / change;
        }
    };
    for (std::size_t i = 0; i < hinges_.size(); ++i) {
        keepPositive(shares.primal, hinges_[i].surplus, moves_[i].surplus);
        keepPositive(shares.primal, hinges_[i].shortfall, moves_[i].shortfall);
        keepPositive(shares.dual, hinges_[i].price, moves_[i].price);
        keepPositive(shares.dual, hinges_[i].rate - hinges_[i].price, -moves_[i].price);
    }
    return shares;
}

double InteriorPoint::gapAfter(Shares shares) const {
    double total = 0;
    for (std::size_t i = 0; i < hinges_.size(); ++i) {
        const Hinge& hinge = hinges_[i];
        const double price = hinge.price + shares.dual * moves_[i].price;
        total += (hinge.surplus + shares.primal * moves_[i].surplus) * price +
                 (hinge.shortfall + shares.primal * moves_[i].shortfall) * (hinge.rate - price);
    }
    return total / static_cast<double>(2 * hinges_.size());
}

std::optional<std::vector<double>> InteriorPoint::propose(const Program& program,
                                                          std::span<const double> values) {
    load(program);
    std::vector<double> all(values.begin(), values.end());
    all.push_back(worst_);
    placeHinges(rowValuesAt(all));
    if (!factorise()) {
        return std::nullopt;
    }
    findMoves(0);
    const Shares affine = longestShares();
    const double promise = std::min(gapAfter(affine) / gap_, 1.0);
    // Scale the correction down by how much of the predictor step could be taken, or it would mislead.
    for (Move& move : moves_) {
        move.price *= std::max(affine.primal, affine.dual);
    }
    std::vector<double> change = findMoves(std::max(gap_ * promise * promise * promise, leastGap));
    shares_ = longestShares();
    for (double& one : change) {
        one *= shares_.primal;
    }
    worstMove_ = change.back();
    change.pop_back();
    if (!std::ranges::all_of(change, [](double one) { return std::isfinite(one); })) {
        return std::nullopt;
    }
    return change;
}

void InteriorPoint::accept(double share) {
    worst_ += share * worstMove_;
    for (std::size_t i = 0; i < hinges_.size(); ++i) {
        hinges_[i].surplus += share * shares_.primal * moves_[i].surplus;
        hinges_[i].shortfall += share * shares_.primal * moves_[i].shortfall;
        hinges_[i].price += share * shares_.dual * moves_[i].price;
    }
}

} // namespace rectiplan::lp
