#include "core/drawing/layout/log_terms.h"

#include <cmath>

namespace rectiplan {

void measureTerms(std::span<const LogTerm> terms, Values values, const AddMiss& add) {
    std::vector<Slope> slopes;
    for (const LogTerm& term : terms) {
        slopes.clear();
        const auto addSlope = [&](Span span, double slope) {
            slopes.insert(slopes.end(), {{span.high, term.weight * slope}, {span.low, -term.weight * slope}});
            return span.at(values);
        };
        const auto addLength = [&](Span span, double sign) { return addSlope(span, sign / span.at(values)); };
        double quantity = 0;
        if (const auto* products = std::get_if<Products>(&term.quantity)) {
            for (const auto& [first, second] : *products) {
                quantity += first.at(values) * second.at(values);
            }
            for (const auto& [first, second] : *products) {
                addSlope(first, second.at(values) / quantity);
                addSlope(second, first.at(values) / quantity);
            }
        } else if (const auto* ratio = std::get_if<Ratio>(&term.quantity)) {
            const double dividend = std::max(addLength(ratio->dividend, 1), 0.0);
            quantity = dividend / addLength(ratio->divisor, -1);
        } else {
            quantity = addLength(std::get<Span>(term.quantity), 1);
        }
        const double off =
            quantity > 0 ? std::log(quantity) - term.target : -std::numeric_limits<double>::infinity();
        if (!term.atLeast || term.weight * off < 0) {
            add(term.weight * off, slopes);
        }
    }
}

} // namespace rectiplan
