#include "core/drawing/matching/problem.h"

namespace rectiplan::matching {

Groups<BinIndex, OptionIndex> Problem::optionsByBin() const {
    return {demand_.size(), [this](const auto& add) {
                for (const OptionIndex o : options()) {
                    add(bin(o), o);
                }
            }};
}

IndexedVector<BinIndex, int> Problem::surplus(const Assignment& assignment) const {
    IndexedVector<BinIndex, int> result(demand_.size());
    for (const BinIndex b : bins()) {
        result[b] = -demand_[b];
    }
    for (const OptionIndex o : assignment) {
        ++result[bin(o)];
    }
    return result;
}

} // namespace rectiplan::matching
