#include "core/drawing/angles/cases.h"

namespace rectiplan {

Cases::Cases(const Embedding& embedding, const AngleRules& rules)
    : embedding_(&embedding), rules_(&rules), reflexAngles_(1) {
    for (const DartIndex d : embedding.darts()) {
        if (rules.range[d].most - rules.range[d].least == 2 && embedding.isRoom(embedding.face(d)) &&
            (undecided_.empty() || embedding.ring(undecided_.back()) != embedding.ring(d))) {
            undecided_.push_back(d);
        }
    }
    for (const DartIndex d : undecided_) {
        const FaceIndex face = embedding.face(d);
        const auto rule = std::ranges::find(rules.counts, face, &ReflexCount::face);
        for (std::size_t i = 0, known = size(); i < known && !tooMany(); ++i) {
            const auto taken =
                std::ranges::count(reflexAngles_[i], face, [&](DartIndex a) { return embedding.face(a); });
            if (rule == rules.counts.end() || taken < rule->count) {
                reflexAngles_.push_back(reflexAngles_[i]);
                reflexAngles_.back().push_back(d);
            }
        }
    }
}

AngleRules Cases::operator[](std::size_t index) const {
    AngleRules rules = *rules_;
    for (const DartIndex d : undecided_) {
        const bool reflex = std::ranges::count(reflexAngles_[index], d) > 0;
        rules.range[d] = reflex ? LabelRange{3, 3} : LabelRange{1, 2};
        tightenAt(*embedding_, embedding_->ring(d), rules);
    }
    return rules;
}

} // namespace rectiplan
