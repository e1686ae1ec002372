#include "core/repair/fix_checker.h"

#include "core/base/errors.h"

namespace rectiplan {

std::shared_ptr<const Fix> FixChecker::verified(std::string title, Plan plan,
                                                std::vector<std::string> changes) const {
    const auto shared = std::make_shared<const Plan>(std::move(plan));
    Solution solution;
    try {
        solution = solve(shared, options_);
    } catch (const NumericalFailure& failure) {
        // The fix is shown with the failure as what remains to be done.
        solution.reasons = {Reason{
            .kind = ReasonKind::SizesConflict, .message = failure.what(), .advice = {}, .proved = false}};
    } catch (const InputError&) {
        return nullptr;
    }
    return std::make_shared<const Fix>(
        Fix{std::move(title), std::move(changes), shared, std::move(solution)});
}

bool bendsMore(const Plan& changed, const Plan& plan) {
    const auto bendsOf = [](const Plan& either) {
        std::ptrdiff_t count = 0;
        if (const auto* walls = std::get_if<WallsPlan>(&either.content)) {
            for (const FaceSpec& spec : walls->faces) {
                count += std::ranges::count(spec.marks, Corner::Concave, &FaceMark::corner);
            }
        }
        return count;
    };
    return bendsOf(changed) > bendsOf(plan);
}

} // namespace rectiplan
