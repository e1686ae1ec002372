// A revision becomes a fix only once it has been solved.
#pragma once

#include "core/repair/fixes.h"
#include "core/repair/revision.h"

namespace rectiplan {

class FixChecker {
public:
    /// `options` must outlive this.
    explicit FixChecker(const SolveOptions& options) : options_(options) {}

    /// Solves the revised plan and returns it as a fix. Null if solving throws InputError.
    std::shared_ptr<const Fix> verified(std::string title, Plan plan, std::vector<std::string> changes) const;

    /// Adds the fix to `fixes` if it leaves no reason of `kind`. With a `message`, only a reason with that
    /// message has to be gone.
    template <class Kind = WallsPlan>
    void offer(FixList& fixes, std::string title, RevisionOf<Kind> revision, ReasonKind kind,
               const std::string& message = {}) const {
        const auto fix = verified(std::move(title), std::move(revision.plan), std::move(revision.changes));
        if (fix && std::ranges::none_of(fix->solution.reasons, [&](const Reason& left) {
                return left.kind == kind && (message.empty() || left.message == message);
            })) {
            fixes.push_back(fix);
        }
    }

private:
    const SolveOptions& options_;
};

/// Whether more corners of rooms are marked concave in `changed` than in `plan`. O(n).
bool bendsMore(const Plan& changed, const Plan& plan);

} // namespace rectiplan
