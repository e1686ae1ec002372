#include "core/io/text/text.h"

#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/base/plain_signs.h"
#include "core/base/words.h"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>
#include <optional>

namespace rectiplan {
namespace {

std::string converted(std::string& bytes, const char* encoding) {
    iconv_t opened = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(opened) == -1) {
        throw InputError("There is no encoding " + inQuotes(encoding) +
                         ". Try one such as UTF-8, Windows-1251, Shift_JIS or GBK.");
    }
    const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);
    std::string text(4 * bytes.size(), '\0');
    char* from = bytes.data();
    char* to = text.data();
    std::size_t unread = bytes.size();
    std::size_t room = text.size();
    iconv(converter.get(), &from, &unread, &to, &room);
    text.resize(text.size() - room);
    if (unread > 0) {
        throw InputError(lineAt(text, text.size()) + ": the text is not valid " + encoding +
                         ". Choose its encoding, or save the file as UTF-8.");
    }
    return text;
}

/// By the byte-order mark, or by the zero bytes around a first character that is ASCII.
const char* wideEncodingOf(std::string_view bytes) {
    const auto zero = [&](std::size_t i) { return i < bytes.size() && bytes[i] == '\0'; };
    if (bytes.starts_with("\xFF\xFE") || (!zero(0) && zero(1))) {
        return zero(2) && zero(3) ? "UTF-32LE" : "UTF-16LE";
    }
    if (bytes.starts_with("\xFE\xFF") || zero(0)) {
        return zero(1) ? "UTF-32BE" : "UTF-16BE";
    }
    return nullptr;
}

std::size_t endOfAscii(std::string_view bytes, std::size_t at) {
    for (std::uint64_t word = 0; at + sizeof word <= bytes.size(); at += sizeof word) {
        std::memcpy(&word, bytes.data() + at, sizeof word);
        if ((word & 0x8080808080808080U) != 0) {
            break;
        }
    }
    while (at < bytes.size() && static_cast<unsigned char>(bytes[at]) < 0x80U) {
        ++at;
    }
    return at;
}

std::optional<std::size_t> firstInvalidUtf8(std::string_view bytes) {
    for (std::size_t at = endOfAscii(bytes, 0); at < bytes.size(); at = endOfAscii(bytes, at)) {
        if (const std::size_t start = at; nextCharacter(bytes, at) < 0) {
            return start;
        }
    }
    return std::nullopt;
}

} // namespace

std::string readBytes(const std::filesystem::path& path) {
    const auto failure = [] {
        return InputError("Cannot read the file: " + std::generic_category().message(errno) + ".");
    };
    const auto checkSize = [](std::size_t size) {
        if (size > limits::fileBytes) {
            throw InputError("The file is larger than the limit of " +
                             std::to_string(limits::fileBytes >> 20U) + " MB.");
        }
    };
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rb"), std::fclose);
    if (!file) {
        throw failure();
    }
    std::string bytes;
    std::error_code unknownSize;
    if (const auto size = std::filesystem::file_size(path, unknownSize); !unknownSize) {
        checkSize(size);
        bytes.reserve(size);
    }
    std::array<char, std::size_t{1} << 16U> block{};
    while (const std::size_t count = std::fread(block.data(), 1, block.size(), file.get())) {
        checkSize(bytes.size() + count);
        bytes.append(block.data(), count);
    }
    if (std::ferror(file.get()) != 0) {
        throw failure();
    }
    return bytes;
}

std::string decodeText(std::string bytes, Notes& notes, const std::string& encoding) {
    constexpr std::string_view mark = "\xEF\xBB\xBF";
    if (const char* known = encoding.empty() ? wideEncodingOf(bytes) : encoding.c_str()) {
        bytes = converted(bytes, known);
    } else if (const auto invalid = firstInvalidUtf8(bytes);
               invalid && bytes.find('\0') == std::string::npos) {
        notes.push_back(lineAt(bytes, *invalid) + " is not UTF-8, so the file was read as Windows-1252.");
        bytes = converted(bytes.erase(0, bytes.starts_with(mark) ? mark.size() : 0), "WINDOWS-1252");
    }
    while (bytes.starts_with(mark)) {
        bytes.erase(0, mark.size());
    }
    if (const std::size_t zero = bytes.find('\0'); zero != std::string::npos) {
        throw InputError(lineAt(bytes, zero) + " holds a zero byte: this is not a text file.");
    }
    // Some editors end a file with Ctrl+Z, and old Macs end lines with CR alone.
    if (bytes.ends_with('\x1A')) {
        bytes.pop_back();
    }
    if (bytes.find('\n') == std::string::npos) {
        std::ranges::replace(bytes, '\r', '\n');
    }
    return bytes;
}

std::string lineAt(std::string_view text, std::size_t offset) {
    return "Line " + std::to_string(1 + std::ranges::count(text.substr(0, offset), '\n'));
}

} // namespace rectiplan
