#pragma once

namespace rectiplan {

/// Asks the allocator to hold on to freed memory, up to about a gigabyte, and to use huge pages for it.
/// Fetching small pages from the system can take half of the time of a large plan. This affects the whole
/// process, so only `main` calls it.
void keepFreedMemory();

} // namespace rectiplan
