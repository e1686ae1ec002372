// The commands that need no display. Each returns the exit status, and throws InputError for bad input.
#pragma once

#include "app/arguments.h"

namespace rectiplan::app {

ExitStatus draw(const Arguments& arguments);
ExitStatus count(const Arguments& arguments);
ExitStatus convert(const Arguments& arguments);

} // namespace rectiplan::app
