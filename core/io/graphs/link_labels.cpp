#include "core/io/graphs/link_labels.h"

#include "core/base/words.h"
#include "core/io/text/markup.h"

namespace rectiplan {

Rating LinkLabels::rate(std::string_view label, Rating byLook) {
    const std::string text = singleSpaced(label);
    const std::optional<Rating> rating = text.empty() ? byLook : ratingOf(text, Cross::IsApart);
    if (!rating) {
        unread_.insert(inQuotes(text));
    }
    idle_ += rating.value_or(byLook).tie ? 0 : 1;
    return rating.value_or(byLook);
}

void LinkLabels::report(Notes& notes) const {
    if (!unread_.empty()) {
        notes.push_back("Kept the links but not their labels, which are no ratings: " +
                        listed({unread_.begin(), unread_.end()}) + ".");
    }
    if (idle_ > 0) {
        notes.push_back("Passed over " + counted(idle_, "link") + ": invisible, or rated as of no account.");
    }
}

} // namespace rectiplan
