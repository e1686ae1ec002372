// The plan that a command works on: the file, with what the options change.
#pragma once

#include "app/arguments.h"

namespace rectiplan::app {

struct Input {
    Stack stack;
    std::vector<std::string> changes; ///< Those of a repair.
    double readTime = 0;

    /// The lowest storey, which is all that most plans have.
    const std::shared_ptr<const Plan>& plan() const { return stack.storeys.front().plan; }
};

/// Tells the user what the reader has noted. Throws InputError.
Input readInput(const Arguments& arguments);

} // namespace rectiplan::app
