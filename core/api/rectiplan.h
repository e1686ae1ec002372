// The library's public interface, and the only header that is installed. A program written against it keeps
// working in later releases. Plans do not change once made, and may be used from several threads.
#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

namespace rectiplan {
struct Plan;
} // namespace rectiplan

namespace rectiplan::api {

/// Bad input. `what()` names the cause and the place. A plan without a drawing is no error.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

struct Point {
    double x = 0;
    double y = 0; ///< Grows upward.
};

struct Room {
    std::string name;
    std::vector<Point> corners; ///< Counterclockwise.
    double area = 0;
};

struct Drawing {
    std::vector<Room> rooms;          ///< Those that the plan describes first, in its order.
    std::vector<std::string> reasons; ///< Why there is no drawing; empty if there is one.
    std::string json;                 ///< The whole result, as `rectiplan draw` prints it.
};

/// Walls, or rooms that must touch. Any member may throw Error.
class Plan {
public:
    /// A file of any format that Rectiplan reads.
    static Plan open(const std::filesystem::path& path);
    /// The same from memory; `extension` names the format, as in "graphml".
    static Plan parse(std::string bytes, const std::string& extension = "rectiplan");

    /// With the outline "rectangle", "L", "T", "U", "Z" or "staircase".
    Plan withShape(const std::string& shape) const;
    /// Changed so that it has a drawing: marks first, then added vertices, bent rooms, and at last the
    /// outline.
    /// The changes are few, but only changed marks are sure to be the fewest.
    Plan repaired() const;

    /// The same plan gives the same drawing. Without sizes the time grows little faster than the plan; with
    /// sizes, about
    /// as the square of the number of rooms.
    Drawing draw() const;
    /// The number of drawings, or `limit` if there are more.
    std::uint64_t count(std::uint64_t limit) const;
    /// As a plan file.
    std::string text() const;

private:
    explicit Plan(rectiplan::Plan plan);

    std::shared_ptr<const rectiplan::Plan> plan_;
};

} // namespace rectiplan::api
