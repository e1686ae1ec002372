#include "core/io/text/spelling.h"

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

} // namespace rectiplan
