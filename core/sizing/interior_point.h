// Mehrotra's primal-dual interior-point method, for a program that is linearised anew after each step.
//
// Every penalty is written as a sum of hinges. A hinge charges a rate for each unit by which a row falls
// short of one bound. A hard row is a hinge with a prohibitive rate, so a program always has a solution, and
// the caller sees whether it breaks a row. The hinges are eliminated from Newton's equations, which leaves
// one sparse equation for each variable. Unlike the simplex method, this lets variables be negative.
#pragma once

#include "core/base/sparse_system.h"
#include "core/sizing/lp.h"

namespace rectiplan::lp {

class InteriorPoint {
public:
    /// From one call to the next, programs may differ in their numbers and in rows added at the end. Returns
    /// the change of the values that Newton's method proposes, or nothing if rounding has defeated it. One
    /// sparse factorisation.
    std::optional<std::vector<double>> propose(const Program& program, std::span<const double> values);
    /// Says what share of the last proposal the caller has taken.
    void accept(double share);

    /// How far the point is from the optimum, as a cost for each hinge.
    double gap() const { return gap_; }

private:
    struct Hinge {
        std::uint32_t row = 0;
        double sign = 1;   ///< The row's value counts upward from a lower bound, and downward from an upper.
        double offset = 0; ///< Sign times value, plus this, is the surplus less the shortfall.
        double rate = 0;
        double surplus = 0;
        double shortfall = 0;
        double price = 0; ///< The dual variable, between 0 and the rate.
    };
    /// What a Newton step does to a hinge.
    struct Move {
        double drift = 0;
        double weight = 0;
        double pull = 0;
        double surplus = 0;
        double shortfall = 0;
        double price = 0;
    };
    struct Shares {
        double primal = 1;
        double dual = 1;
    };

    bool isHard(const Hinge& hinge) const { return hinge.rate == hardRate_; }
    void load(const Program& program);
    void addRow(const Sum& sum, std::uint32_t curve, double worstFactor = 0);
    void addHinge(double sign, double offset, double rate);
    void placeHinges(std::span<const double> rowValues);
    std::vector<double> rowValuesAt(std::span<const double> values) const;
    bool factorise();
    std::vector<double> findMoves(double aim);
    Shares longestShares() const;
    double gapAfter(Shares shares) const;

    int variableCount_ = 0; ///< The program's. One more variable follows, for the worst miss.
    int firstAlongY_ = 0;
    double worstRate_ = 0;
    double hardRate_ = 0;
    double worst_ = 0;
    std::vector<Term> terms_;
    std::vector<std::uint32_t> rowEnds_;
    /// For each row, the first row that is a tangent of the same curve. Their prices partly cancel, so they
    /// are summed there.
    std::vector<std::uint32_t> curves_;
    std::vector<Hinge> hinges_;
    std::size_t hingesLoaded_ = 0;
    std::vector<Move> moves_;
    double worstMove_ = 0;
    Shares shares_;
    double gap_ = 0;
    std::vector<int> pattern_;
    std::vector<double> entries_;
    std::optional<SparseSystem> system_;
};

} // namespace rectiplan::lp
