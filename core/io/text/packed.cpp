#include "core/io/text/packed.h"

#include "core/base/errors.h"
#include "core/base/limits.h"

#include <array>
#include <vector>
#include <zip.h>
#include <zlib.h>

namespace rectiplan {
namespace {

using Chunk = std::array<char, std::size_t{1} << 16U>;

/// The sizes that an archive declares are not to be trusted, so what comes out is counted.
void checkUnpacked(std::size_t size) {
    if (size > limits::unpackedBytes) {
        throw InputError("The file unpacks to more than the limit of " +
                         std::to_string(limits::unpackedBytes >> 20U) + " MB.");
    }
}

zip* opened(std::string_view bytes) {
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    zip* archive = source != nullptr ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr;
    if (archive == nullptr) {
        zip_source_free(source);
        throw InputError("The workbook or archive is damaged; it may have been cut off.");
    }
    return archive;
}

std::vector<Bytef> fromBase64(std::string_view text) {
    constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::vector<Bytef> bytes;
    std::size_t bits = 0;
    unsigned count = 0;
    for (const char c : text) {
        if (const std::size_t digit = digits.find(c); digit != std::string_view::npos) {
            bits = (bits << 6U | digit) & 0xFFFFU;
            count += 6;
            if (count >= 8) {
                count -= 8;
                bytes.push_back(static_cast<Bytef>(bits >> count));
            }
        }
    }
    return bytes;
}

} // namespace

Archive::Archive(std::string_view bytes) : archive_(opened(bytes), zip_discard) {}

bool Archive::has(const std::string& name) const {
    return zip_name_locate(archive_.get(), name.c_str(), ZIP_FL_NOCASE) >= 0;
}

std::string Archive::read(const std::string& name) {
    std::string content;
    if (!has(name)) {
        return content;
    }
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
        zip_fopen(archive_.get(), name.c_str(), ZIP_FL_NOCASE), zip_fclose);
    Chunk chunk{};
    while (const zip_int64_t count = file ? zip_fread(file.get(), chunk.data(), chunk.size()) : -1) {
        if (count < 0) {
            throw InputError("The workbook is damaged or has a password: " + name + " cannot be unpacked.");
        }
        checkUnpacked(unpacked_ += static_cast<std::size_t>(count));
        content.append(chunk.data(), static_cast<std::size_t>(count));
    }
    return content;
}

std::string inflated(std::string_view base64) {
    std::vector<Bytef> bytes = fromBase64(base64);
    z_stream stream{};
    inflateInit2(&stream, -MAX_WBITS);
    const std::unique_ptr<z_stream, int (*)(z_stream*)> ending(&stream, inflateEnd);
    stream.next_in = bytes.data();
    stream.avail_in = static_cast<uInt>(bytes.size());
    std::string content;
    Chunk chunk{};
    for (int state = Z_OK; state != Z_STREAM_END;) {
        stream.next_out = reinterpret_cast<Bytef*>(chunk.data());
        stream.avail_out = chunk.size();
        state = inflate(&stream, Z_NO_FLUSH);
        if (state != Z_OK && state != Z_STREAM_END) {
            throw InputError("The compressed diagram is damaged; it may have been cut off.");
        }
        checkUnpacked(content.append(chunk.data(), chunk.size() - stream.avail_out).size());
    }
    return content;
}

} // namespace rectiplan
