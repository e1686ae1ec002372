// What draw and convert do with a building of several storeys.
#pragma once

#include "app/arguments.h"
#include "app/input.h"

namespace rectiplan::app {

ExitStatus drawStoreys(const Input& input, const Arguments& arguments);
ExitStatus convertStoreys(const Input& input, const Arguments& arguments);

} // namespace rectiplan::app
