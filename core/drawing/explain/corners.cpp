#include "core/drawing/explain/corners.h"

#include "core/base/words.h"
#include "core/drawing/angles/labeler.h"
#include "core/drawing/angles/network.h"
#include "core/drawing/explain/advice.h"
#include "core/drawing/matching/matcher.h"
#include "core/drawing/matching/violators.h"

#include <set>

namespace rectiplan {

namespace {

/// A proof of up to this many rooms is worth showing even if another fault explains it.
constexpr std::size_t smallProof = 8;

/// The fewest and the most that the outline's convex corners can outnumber its concave ones by.
struct Balance {
    int least = 0;
    int most = 0;

    Balance(const Embedding& embedding, const AngleRules& rules) {
        for (const DartIndex d : embedding.rim()) {
            least += rules.range[d].least - 2;
            most += rules.range[d].most - 2;
        }
    }
    /// The outer face's surplus, as for a Violator.
    int surplus() const { return std::clamp(4, least, most) - 4; }
};

std::vector<VertexIndex> markedOnRim(const WallsPlan& plan, const Embedding& embedding) {
    Labeling labels = markedLabels(plan, embedding);
    for (const DartIndex d : impliedBends(plan, embedding)) {
        labels[d] = 0;
    }
    return filtered(embedding.verticesOf(embedding.outer()), [&](VertexIndex v) {
        return std::ranges::any_of(embedding.around(v), [&](DartIndex d) { return labels[d] != 0; });
    });
}

Reason balanceReason(const Balance& balance, std::vector<VertexIndex> marked) {
    const bool tooMany = balance.surplus() > 0;
    const char* bound = tooMany ? "at least " : "at most ";
    const int off = std::abs(balance.surplus());
    const std::string fewer =
        marked.empty() ? "Add a wall, or let a room bend" : "Clear " + counted(off, "mark");
    const std::string more =
        marked.empty() ? "add vertices to the outline." : "clear marks, or add vertices to the outline.";
    return {
        ReasonKind::OutlineCorners,
        "An outline closes only if its convex corners minus its concave ones come to 4. Here they come to " +
            std::string(balance.least == balance.most ? "" : bound) + std::to_string(4 + balance.surplus()) +
            ".",
        tooMany ? fewer + ", so that a convex corner can go or a concave one appear."
                : "Make way for " + counted(off, "more convex corner") + ": " + more,
        std::move(marked)};
}

/// What to call the room at the start of a sentence.
std::string subjectFor(const WallsPlan& plan, SpecIndex spec) {
    return spec.valid() && !plan.faces[spec].room.name.empty() ? inQuotes(plan.faces[spec].room.name)
                                                               : "This room";
}

Reason proofReason(const WallsPlan& plan, const Embedding& embedding,
                   const IndexedVector<FaceIndex, SpecIndex>& specs, matching::Violator violator) {
    std::ranges::sort(violator.bins);
    const bool tooFew = violator.surplus > 0;
    const int rooms = static_cast<int>(violator.bins.size());
    const int corners = 4 * rooms - violator.surplus;
    const std::string subject =
        rooms == 1 ? subjectFor(plan, specs[FaceIndex(violator.bins.front().value())]) + " needs 4 corners"
                   : "These " + counted(rooms, "room") + " need " + std::to_string(4 * rooms) +
                         " corners between them";
    Reason reason{.kind = tooFew ? ReasonKind::TooFewCorners : ReasonKind::TooManyCorners,
                  .message = subject + (tooFew ? " but can have only " : " but cannot have fewer than ") +
                             std::to_string(corners) + ".",
                  .advice = {},
                  .corners = corners};
    for (const matching::BinIndex bin : violator.bins) {
        reason.faces.push_back(embedding.verticesOf(FaceIndex(bin.value())));
    }
    return reason;
}

bool isSmall(const Embedding& embedding, const matching::Violator& violator) {
    const std::size_t size = violator.bins.size();
    return size == 1 || (size <= smallProof && 2 * size < embedding.roomCount());
}

/// If some rooms have too few corners, the rest of the plan has too many, so one fault can give two
/// violators. This drops each large violator whose imbalance is covered by the opposite imbalance of the
/// smaller ones that it touches, or of the outline.
void dropCounterparts(const Embedding& embedding, int outlineSurplus,
                      std::vector<matching::Violator>& violators) {
    constexpr std::size_t nobody = std::numeric_limits<std::size_t>::max();
    IndexedVector<FaceIndex, std::size_t> owner(embedding.faces().size(), nobody);
    owner[embedding.outer()] = 0;
    std::vector<int> surplusOf{outlineSurplus};
    std::vector<matching::Violator> kept;
    for (matching::Violator& violator : violators) {
        std::set<std::size_t> touched;
        for (const matching::BinIndex bin : violator.bins) {
            for (const DartIndex d : embedding.boundary(FaceIndex(bin.value()))) {
                for (const DartIndex angle : embedding.around(embedding.ring(d))) {
                    const std::size_t other = owner[embedding.face(angle)];
                    if (other != nobody && surplusOf[other] * violator.surplus < 0) {
                        touched.insert(other);
                    }
                }
            }
        }
        int explained = 0;
        for (const std::size_t other : touched) {
            explained += std::abs(surplusOf[other]);
        }
        if (isSmall(embedding, violator) || explained < std::abs(violator.surplus)) {
            for (const matching::BinIndex bin : violator.bins) {
                owner[FaceIndex(bin.value())] = surplusOf.size();
            }
            surplusOf.push_back(violator.surplus);
            kept.push_back(std::move(violator));
        }
    }
    violators = std::move(kept);
}

/// The faults that remain if no face's number of concave corners is prescribed.
std::vector<Reason> proofReasons(const WallsPlan& plan, const Embedding& embedding, const AngleRules& rules,
                                 const Labeling& nearMiss) {
    const AngleNetwork network(embedding, {rules.range, {}});
    // A small plan starts afresh, so that its proof does not depend on the sketch or on the method.
    const bool carriesOn = !nearMiss.empty() && network.problem.tokens().size() > exactResemblanceLimit;
    matching::Matcher matcher(network.problem,
                              carriesOn ? network.assignmentOf(nearMiss) : network.problem.firstOptions());
    if (matcher.balance(network.problem.allowAll())) {
        return {};
    }
    const Balance balance(embedding, rules);
    auto violators =
        findViolators(network.problem, matcher.assignment(), AngleNetwork::binOf(embedding.outer()),
                      balance.surplus() == 0 ? embedding.faces().size() : smallProof);
    std::vector<Reason> reasons;
    if (balance.surplus() != 0) {
        std::erase_if(violators,
                      [&](const matching::Violator& violator) { return !isSmall(embedding, violator); });
        // The outline gets a reason of its own, unless its imbalance only reflects rooms that fail whatever
        // the marks.
        AngleRules unmarked = unmarkedRules(plan, embedding);
        tighten(embedding, unmarked);
        int roomSurplus = 0;
        for (const matching::Violator& violator : violators) {
            roomSurplus += std::max(violator.surplus, 0);
        }
        if (Balance(embedding, unmarked).surplus() == 0 || roomSurplus < std::abs(balance.surplus())) {
            reasons.push_back(balanceReason(balance, markedOnRim(plan, embedding)));
        }
    }
    dropCounterparts(embedding, balance.surplus(), violators);
    const auto specs = specsOfRooms(plan, embedding);
    const Labeling marked = violators.empty() ? Labeling() : markedLabels(plan, embedding);
    for (const matching::Violator& violator : violators) {
        reasons.push_back(proofReason(plan, embedding, specs, violator));
        addAdvice(reasons.back(), plan, embedding, rules, marked);
    }
    return reasons;
}

/// The rooms whose counts fail each on its own, or else a set of them that fails together.
std::vector<Reason> countReasons(const WallsPlan& plan, const Embedding& embedding, const AngleRules& rules) {
    // A room whose count is left out may bend anywhere. If that makes too many cases, the counts are not
    // taken to fail.
    const auto fails = [&](const std::vector<ReflexCount>& counts) {
        const AngleRules some{rules.range, counts};
        return !Cases(embedding, some).tooMany() && !labelingExists(embedding, some, AnyOutline{});
    };
    const auto specs = specsOfRooms(plan, embedding);
    const std::string advice = "Change or clear the number, or add a vertex where the room should bend.";
    std::vector<Reason> reasons;
    for (const ReflexCount rule : rules.counts) {
        if (fails({rule})) {
            reasons.push_back({.kind = ReasonKind::FaceCorners,
                               .message = subjectFor(plan, specs[rule.face]) + " cannot have exactly " +
                                          counted(rule.count, "concave corner") + ".",
                               .advice = advice,
                               .faces = {embedding.verticesOf(rule.face)}});
        }
    }
    if (!reasons.empty()) {
        return reasons;
    }
    std::vector<ReflexCount> culprits = rules.counts;
    for (std::size_t i = culprits.size(); i-- > 0;) {
        std::vector<ReflexCount> fewer = culprits;
        fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(i));
        if (fails(fewer)) {
            culprits = std::move(fewer);
        }
    }
    Reason reason{ReasonKind::FaceCorners,
                  "These rooms cannot all have the numbers of concave corners asked for.", advice};
    reason.faces = transformed(culprits, [&](ReflexCount rule) { return embedding.verticesOf(rule.face); });
    return {reason};
}

/// For a plan that has labelings, but none with the outline that it asks for.
Reason requestReason(const WallsPlan& plan, const Embedding& embedding, const AngleRules& rules) {
    const Outline outline = plan.settings.site.binding();
    const int asked = concaveCornersOf(outline).value_or(0);
    const int fewest = concaveCornersOf(settledOutline(embedding, rules, FewestConcave{})).value_or(0);
    std::vector<VertexIndex> candidates;
    std::vector<VertexIndex> crowded;
    for (const DartIndex d : embedding.rim()) {
        if (rules.range[d].most == 3) {
            candidates.push_back(embedding.tail(d));
        } else if (embedding.degree(embedding.tail(d)) == 4) {
            crowded.push_back(embedding.tail(d));
        }
    }
    const std::vector<VertexIndex> marked = markedOnRim(plan, embedding);
    std::string advice = marked.empty() ? "Add vertices to the outline, or choose another."
                                        : "Clear marks, add vertices to the outline, or choose another.";
    const std::string given = marked.empty() ? "rooms" : "rooms and marks";
    std::vector<VertexIndex> culprits = marked;
    std::string message = "The outline cannot have exactly " + counted(asked, "concave corner");
    if (const auto* shape = std::get_if<Shape>(&outline)) {
        message = std::string("The outline cannot be ") + (*shape == Shape::L ? "an " : "a ") +
                  std::string(nameOf(*shape));
    } else if (std::holds_alternative<Loop>(outline)) {
        message = plan.settings.site.footprint ? "The outline cannot follow the footprint"
                                               : "The outline cannot follow the loop";
    }
    if (std::ssize(crowded) > asked) {
        message += ": it must turn inward where four walls meet, at " + idsOf(plan, crowded) + ".";
        advice = "Move or erase one of the walls there, or choose another outline.";
        culprits = crowded;
    } else if (fewest > asked) {
        message += ": these " + given + " need at least " + counted(fewest, "concave corner") + ".";
    } else if (std::ssize(candidates) < asked + 4) {
        message +=
            ": that takes " + counted(asked + 4, "convex corner") + ", and only " + idsOf(plan, candidates) +
            " can be one. Where an inner wall meets the outline, it can only run straight or turn inward.";
        culprits = candidates;
    } else {
        message += ": the " + given + " leave no place for its corners.";
    }
    return {plan.settings.site.footprint ? ReasonKind::Footprint : ReasonKind::OutlineCorners, message,
            advice, culprits};
}

} // namespace

std::vector<Reason> cornerReasons(const WallsPlan& plan, const Embedding& embedding, const AngleRules& rules,
                                  const Labeling& nearMiss) {
    if (auto reasons = proofReasons(plan, embedding, rules, nearMiss); !reasons.empty()) {
        return reasons;
    }
    if (!rules.counts.empty() && !labelingExists(embedding, rules, AnyOutline{})) {
        return countReasons(plan, embedding, rules);
    }
    return {requestReason(plan, embedding, rules)};
}

} // namespace rectiplan
