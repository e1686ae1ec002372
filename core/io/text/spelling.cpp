#include "core/io/text/spelling.h"

#include <algorithm>
#include <unicode/bytestream.h>
#include <unicode/normalizer2.h>

namespace rectiplan {

std::string spellingKey(std::string_view name) {
    if (name.size() <= 2) {
        return std::string(name);
    }
    name.remove_suffix(name.ends_with('.') ? 1 : 0);
    std::string key;
    icu::StringByteSink<std::string> sink(&key);
    UErrorCode status = U_ZERO_ERROR;
    if (const icu::Normalizer2* folding = icu::Normalizer2::getNFKCCasefoldInstance(status)) {
        folding->normalizeUTF8(0, name, sink, nullptr, status);
    }
    return status > U_ZERO_ERROR || key.empty() ? std::string(name) : key;
}

bool isMistyped(std::string_view one, std::string_view other) {
    constexpr std::size_t shortest = 4;
    const std::string a = spellingKey(one);
    const std::string b = spellingKey(other);
    const auto start = static_cast<std::size_t>(std::ranges::mismatch(a, b).in1 - a.begin());
    std::size_t end = 0;
    while (start + end < std::min(a.size(), b.size()) && a[a.size() - 1 - end] == b[b.size() - 1 - end]) {
        ++end;
    }
    const std::string x = a.substr(start, a.size() - start - end);
    const std::string y = b.substr(start, b.size() - start - end);
    const bool slip = std::max(x.size(), y.size()) == 1 || (x.size() == 2 && y == std::string{x[1], x[0]});
    const bool isTag = (x + y).find_first_of("0123456789") != std::string::npos ||
                       (end == 0 && start > 0 && a[start - 1] == ' ');
    return slip && !isTag && std::min(a.size(), b.size()) >= shortest;
}

} // namespace rectiplan
