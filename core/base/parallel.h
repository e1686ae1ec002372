#pragma once

#include <cstddef>
#include <functional>

namespace rectiplan {

/// Calls `task` once for each number below `count`, on up to one thread for each core. Cancelling the caller
/// cancels the tasks. If tasks throw, the others still run, and then the exception of the lowest number is
/// rethrown.
void forEachInParallel(std::size_t count, const std::function<void(std::size_t)>& task);

} // namespace rectiplan
