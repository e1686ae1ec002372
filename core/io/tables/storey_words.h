// What people call storeys, and how they say how many there are. Each function is O(length).
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace rectiplan {

/// Above a first floor, which may be at the ground, and below a second.
constexpr double levelOfUpstairs = 1.5;

/// How high a storey of this name lies, with the ground at 0: "Ground floor", "1.OG", "L2", "-1". Nothing if
/// the text says anything more.
std::optional<double> levelNamed(std::string_view name);

struct StoreyHeading {
    std::string name;
    bool isSure = false;  ///< "Attic" and "L1" may be rooms, unless they end in a colon.
    bool isAlone = false; ///< No words follow it.
};

/// The storey that a text starts with, up to a colon, a dash or a bracket. A bare number is none.
std::optional<StoreyHeading> storeyHeadingIn(std::string_view text);

/// The name for a cell of a column of storeys: "Level 2" for "2".
std::string storeyNameOf(std::string_view cell);

/// What a cell such as "0, 1", "G to 2" or "all" says.
struct SeveralStoreys {
    std::vector<std::string> names; ///< None for all.
    bool isRange = false;
};
std::optional<SeveralStoreys> severalStoreysIn(std::string_view cell);

/// From "two storeys", "a 3-storey house" or "over two floors"; 0 if the text gives none.
std::size_t storeyCountIn(std::string_view text);

/// Whether a column's heading is "Level", "Floor no." or the like, and not "Floor finish".
bool headsStoreys(std::string_view heading);

} // namespace rectiplan
