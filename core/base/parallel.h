#pragma once

#include <cstddef>
#include <functional>

namespace rectiplan {

/// Calls `task` once for each number below `count`, on as many threads as there are cores for this process.
/// They obey what the caller does. If tasks throw, all still end, and the exception of the lowest number is
/// thrown on.
void forEachInParallel(std::size_t count, const std::function<void(std::size_t)>& task);

} // namespace rectiplan
