#include "core/repair/fix_checker.h"

#include "core/base/errors.h"

namespace rectiplan {

std::shared_ptr<const Fix> FixChecker::verified(std::string title, Plan plan,
                                                std::vector<std::string> changes) const {
    const auto shared = std::make_shared<const Plan>(std::move(plan));
    try {
        return std::make_shared<const Fix>(
            Fix{std::move(title), std::move(changes), shared, solve(shared, options_)});
    } catch (const InputError&) {
        return nullptr;
    }
}

} // namespace rectiplan
