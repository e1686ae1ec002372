// What an import gave, in one line that a test can spell out.
#pragma once

#include "core/io/formats/load.h"

#include <map>

namespace rectiplan::testing {

/// "ft Hall(hall):4 Den | Hall-Den*2 Hall~WC Den!WC": the unit unless it is the metre, the rooms with types
/// and areas, and the pairs that are adjacent, near and apart, with their weights.
std::string digestOf(const Plan& either);

/// The digest of the rooms, or the complaint after an exclamation mark.
std::string outcomeOf(std::string bytes, std::string_view extension, LoadOptions options = {});

/// An archive of these parts, by their names.
std::string zipped(const std::map<std::string, std::string>& parts);

} // namespace rectiplan::testing
