// What the labels on the links of a diagram say, and what of them is lost.
#pragma once

#include "core/io/graphs/ratings.h"
#include "core/io/text/text.h"

#include <set>

namespace rectiplan {

class LinkLabels {
public:
    /// The rating that the label is, or else `byLook`.
    Rating rate(std::string_view label, Rating byLook);
    /// Tells of the labels that were no ratings, and of the links that tie nothing.
    void report(Notes& notes) const;

private:
    std::set<std::string> unread_;
    long long idle_ = 0;
};

} // namespace rectiplan
