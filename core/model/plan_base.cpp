#include "core/model/plan_base.h"

#include <charconv>

namespace rectiplan {

std::string Rgb::text() const {
    std::string digits(7, '0');
    std::to_chars(digits.data(), digits.data() + digits.size(), value | 0x1000000U, 16);
    digits.front() = '#';
    return digits;
}

std::optional<Rgb> Rgb::fromText(std::string_view text) {
    Rgb colour;
    const bool read = text.size() == 7 && text.front() == '#' &&
                      std::from_chars(text.begin() + 1, text.end(), colour.value, 16).ptr == text.end();
    return read ? std::optional(colour) : std::nullopt;
}

std::string_view nameOf(Bends bends) {
    return bends == Bends::Marked ? "marked" : "as-drawn";
}

} // namespace rectiplan
