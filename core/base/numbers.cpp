#include "core/base/numbers.h"

#include "core/base/words.h"

#include <array>
#include <charconv>
#include <cmath>

namespace rectiplan {

void appendNumber(std::string& text, double value) {
    std::array<char, 32> digits{};
    const bool whole = std::abs(value) < 1e18 && value == std::trunc(value);
    const auto written = whole ? std::to_chars(digits.begin(), digits.end(), static_cast<long long>(value))
                               : std::to_chars(digits.begin(), digits.end(), value);
    text.append(digits.data(), written.ptr);
}

std::string numberText(double value) {
    std::string text;
    appendNumber(text, value);
    return text;
}

std::string roundedText(double value, int decimals) {
    std::array<char, 64> digits{};
    const auto written =
        std::to_chars(digits.begin(), digits.end(), value, std::chars_format::fixed, decimals);
    if (written.ec != std::errc()) {
        return numberText(value);
    }
    std::string text(digits.data(), written.ptr);
    if (decimals > 0) {
        text.erase(text.find_last_not_of('0') + 1);
        text.erase(text.find_last_not_of('.') + 1);
    }
    return text == "-0" ? "0" : text;
}

double tidied(double value, int significant) {
    std::array<char, 32> digits{};
    const auto written =
        std::to_chars(digits.begin(), digits.end(), value, std::chars_format::scientific, significant - 1);
    std::from_chars(digits.begin(), written.ptr, value);
    return value;
}

std::optional<double> parseNumber(std::string_view text) {
    text = trimmed(text);
    if (text.starts_with('+') && !text.starts_with("+-")) {
        text.remove_prefix(1);
    }
    double value = 0;
    const auto read = std::from_chars(text.begin(), text.end(), value);
    return read.ec == std::errc() && read.ptr == text.end() && std::isfinite(value) ? std::optional(value)
                                                                                    : std::nullopt;
}

} // namespace rectiplan
