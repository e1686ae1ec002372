// Numbers to text and back, the same in every locale.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace rectiplan {

/// The shortest text that reads back as `value`; whole numbers have no point and no exponent.
void appendNumber(std::string& text, double value);
std::string numberText(double value);

/// With at most `decimals` digits after the point, and no trailing zeros.
std::string roundedText(double value, int decimals);

/// Rounded to so many significant digits; the default removes the noise that a change of unit leaves.
double tidied(double value, int significant = 12);

/// Returns nothing unless the whole text, but for surrounding spaces, is one finite number. The decimal sign
/// is a point.
std::optional<double> parseNumber(std::string_view text);

} // namespace rectiplan
