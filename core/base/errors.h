// The one exception for input that cannot be used. "No drawing exists" is a value, never this.
#pragma once

#include <stdexcept>

namespace rectiplan {

/// `what()` is a sentence for the user that names the cause and the place.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace rectiplan
