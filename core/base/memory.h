#pragma once

namespace rectiplan {

/// Asks the allocator to hold on to freed memory. Each solve frees what the next one needs, and fetching it
/// from the system again can take a third of the time. This affects the whole process, so only `main` calls
/// it.
void keepFreedMemory();

} // namespace rectiplan
