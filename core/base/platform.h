// All that Rectiplan needs beyond standard C++ and its libraries: POSIX, glibc and the compiler's built-ins.
#pragma once

#include <cstdio>
#include <memory>
#include <string>

namespace rectiplan {

/// Starts to fetch what lies there from memory.
inline void prefetch(const void* address) {
    __builtin_prefetch(address);
}

using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

/// For a library that reads only files. `text` must outlive it.
File fileReading(std::string& text);

bool isTerminal(std::FILE* file);

/// A write beyond a limit on file size then fails, like one to a full disk, and does not end the program.
void surviveFileSizeLimit();

/// Has the main thread's heap grow by `bytes` at once, in huge pages, and keep them when they are freed.
/// Fetching small pages one by one takes a third of the time of a large plan. It affects the whole process,
/// and does nothing under a cap on memory.
void reserveHeap(std::size_t bytes);

} // namespace rectiplan
