// Compressed data. Whatever would unpack to more than limits::unpackedBytes throws InputError, as does
// damage.
#pragma once

#include <memory>
#include <string>

struct zip;

namespace rectiplan {

/// A ZIP archive in memory.
class Archive {
public:
    /// `bytes` must outlive this.
    explicit Archive(std::string_view bytes);

    bool has(const std::string& name) const;
    /// Empty if there is no such member. The limit holds for all that is read together.
    std::string read(const std::string& name);

private:
    std::unique_ptr<zip, void (*)(zip*)> archive_;
    std::size_t unpacked_ = 0;
};

/// From Base64 of a raw deflate stream.
std::string inflated(std::string_view base64);

} // namespace rectiplan
