// When two typed names mean the same room.
#pragma once

#include <string>

namespace rectiplan {

/// Equal for names that differ only in case, in how Unicode composes them, or by a final full stop. Names of
/// one or two bytes are kept as they are, since graphs use "a" and "A" side by side. O(n).
std::string spellingKey(std::string_view name);

/// Whether one slip of a finger turns one into the other. Names that differ in a number or a lone letter, as
/// "Bed 1" and "Bed 2" do, are meant to differ. O(n).
bool isMistyped(std::string_view one, std::string_view other);

} // namespace rectiplan
