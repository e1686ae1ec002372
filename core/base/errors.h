// The exceptions whose text is for the user. "No drawing exists" is a value, and never one of these.
#pragma once

#include <stdexcept>

namespace rectiplan {

/// The input cannot be used. `what()` names the cause and the place.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Rounding has defeated a method, so it is not known whether there is a result. Whoever catches this and
/// goes on must tell the user.
class NumericalFailure : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace rectiplan
