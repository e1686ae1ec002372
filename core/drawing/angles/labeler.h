// Finds the regular labeling of a closed plane graph that best resembles its sketch.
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
    Linear,   ///< That of Rahman, Nakano and Nishizeki, for rectangular outlines; see core/linear.
};

/// Up to this many vertices with a choice, the labeling is the one of least cost. Beyond, it starts from
/// each vertex's favourite and changes what it must.
constexpr std::size_t exactResemblanceLimit = 3000;

struct LabelingAttempt {
    std::optional<Labeling> found; ///< Nothing if there is no regular labeling.
    Labeling nearMiss{};           ///< Then where a matching got stuck, if one did; else empty.
};

/// The sketch's own labeling wins whenever it is valid.
/// Beyond the limit above, it starts from `earlier` if that is given, and changes only what augmenting paths
/// must. In `earlier`, 0 stands for no label.
LabelingAttempt findLabeling(const Embedding& embedding, const AngleRules& rules, const Outline& outline,
                             const Resemblance& resemblance, Method method, const Labeling& earlier = {});

/// The same verdict, without the search for resemblance.
bool labelingExists(const Embedding& embedding, const AngleRules& rules, const Outline& outline);

/// `outline`, with FewestConcave replaced by the count that it stands for if there is a labeling.
Outline settledOutline(const Embedding& embedding, const AngleRules& rules, const Outline& outline);

/// The cases of `rules`, all of them.
Cases allCases(const Embedding& embedding, const AngleRules& rules);

/// The order of corners that `outline` asks for, if their number does not already imply it.
std::optional<std::vector<Corner>> orderToSearch(const Outline& outline);

} // namespace rectiplan
