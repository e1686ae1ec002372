// The text form of ISO 10303-21, in which IFC is written. No Debian library writes it without a 3D engine.
#pragma once

#include <initializer_list>
#include <span>
#include <string>
#include <string_view>

namespace rectiplan {

/// An attribute as it is spelled in the file.
using StepValue = std::string;

namespace step {

inline const StepValue unset = "$";
StepValue real(double value);
/// `utf8` may hold anything; it comes out in ASCII.
StepValue text(std::string_view utf8);
StepValue list(std::span<const StepValue> items);
inline StepValue list(std::initializer_list<StepValue> items) {
    return list(std::span(items));
}

} // namespace step

class StepFile {
public:
    /// Returns the reference to it.
    StepValue add(std::string_view type, std::initializer_list<StepValue> attributes) {
        return addList(type, step::list(attributes));
    }
    StepValue addList(std::string_view type, const StepValue& attributes);
    /// With a fixed date, so that the same model gives the same bytes.
    std::string finish(std::string_view description, std::string_view schema) const;

private:
    std::string data_;
    std::size_t count_ = 0;
};

} // namespace rectiplan
