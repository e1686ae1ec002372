// Digits and punctuation of any script, as ASCII.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace rectiplan {

/// With ASCII for digits, spaces, commas, brackets, dashes, primes, fractions, squares and full-width forms,
/// and without marks of direction. Letters stay. `origins` gets the offset in `text` of each byte of the
/// result, and of its end. O(n).
std::string withPlainSigns(std::string_view text, std::vector<std::size_t>* origins = nullptr);

/// The character at `at`, which moves past it. Negative for bytes that are no UTF-8.
int nextCharacter(std::string_view text, std::size_t& at);

inline bool isAsciiDigit(char c) {
    return c >= '0' && c <= '9';
}

} // namespace rectiplan
