// Finds the regular labeling of a closed plane graph that best resembles its sketch. It solves the matching
// of Miura, Haga and Nishizeki for each case (see cases.h), at the costs given in matcher.h and cheapest.h.
//
// Every function here takes tightened rules that leave no vertex without labels, and throws InputError if
// they split into more than Cases::limit cases.
#pragma once

#include "core/drawing/angles/cases.h"
#include "core/drawing/angles/resemblance.h"

namespace rectiplan {

enum class Method : std::uint8_t {
    Auto,     ///< Push-relabel on the contracted network.
    Matching, ///< The paper's decision graph.
    Linear,   ///< Rahman, Nakano and Nishizeki's method for rectangular outlines; see drawing/linear.
};

/// Up to this many vertices with a choice, the labeling is the one of least cost. In a larger plan, each
/// vertex starts with its cheapest labels, which are changed only as far as needed.
constexpr std::size_t exactResemblanceLimit = 3000;

struct LabelingAttempt {
    std::optional<Labeling> found; ///< Nothing if there is no regular labeling.
    Labeling nearMiss{}; ///< If none was found: the labels at which a matching got stuck. May be empty.
};

/// Returns the sketch's own labeling whenever that is valid. Beyond `exactResemblanceLimit`, the search
/// starts from `earlier` if that is given, and changes only what augmenting paths must. In `earlier`, 0
/// stands for no label.
LabelingAttempt findLabeling(const Embedding& embedding, const AngleRules& rules, const Outline& outline,
                             const Resemblance& resemblance, Method method, const Labeling& earlier = {});

/// Whether `findLabeling` would find one. Quicker, since it ignores the sketch.
bool labelingExists(const Embedding& embedding, const AngleRules& rules, const Outline& outline);

/// `outline`, with FewestConcave replaced by the count that it stands for if there is a labeling.
Outline settledOutline(const Embedding& embedding, const AngleRules& rules, const Outline& outline);

/// The cases of `rules`. Throws InputError if there are too many to list.
Cases allCases(const Embedding& embedding, const AngleRules& rules);

/// The order of corners that `outline` asks for, if their number does not already imply it.
std::optional<std::vector<Corner>> orderToSearch(const Outline& outline);

} // namespace rectiplan
