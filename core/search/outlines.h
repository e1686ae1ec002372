// The outlines that a brief allows, for the search to start from and to vary.
#pragma once

#include "core/base/dice.h"
#include "core/score/brief.h"

namespace rectiplan {

/// Whether there is a way to make the outline asked for, and it has few enough corners to search in.
bool hasSearchableOutline(const Brief& brief);

/// The outline, starting at the corner where a footprint or a loop does; nothing if the brief asks for
/// another.
std::optional<Polygon> ifAllowed(const Brief& brief, Polygon outline);

/// One of them with the brief's area, any way round that is allowed.
Polygon someOutline(const Brief& brief, Dice& dice);

/// Scaled to the brief's area; or, round locked rooms, with one free side moved.
std::optional<Polygon> withAreaOf(const Brief& brief, Polygon outline, double area, Dice& dice);

/// With one side moved or all stretched, and that area. Nothing if the attempt spoils it.
std::optional<Polygon> variedOutline(const Brief& brief, const Polygon& outline, double area, Dice& dice);

} // namespace rectiplan
