#pragma once

#include "codec/core/bytes.h"

#include <cstdio>
#include <memory>

namespace lmc {

struct FileCloser {
    void operator()(std::FILE* file) const { std::fclose(file); }
};
using FileHandle = std::unique_ptr<std::FILE, FileCloser>;

/// Failures in this header are Errors that name the file and the cause.
FileHandle openForReading(const std::filesystem::path& path);
uint64_t fileSize(const std::filesystem::path& path);
Bytes readFile(const std::filesystem::path& path);

/// Refuses a file that is read-only, even to an administrator, and whatever is no ordinary file. Long jobs ask first.
void requireReplaceable(const std::filesystem::path& path);

/// Writes beside `path` under a temporary name, then renames: `path` is either as it was or whole and new.
/// It keeps its permissions, and must be replaceable. Missing folders are made.
void writeFile(const std::filesystem::path& path, ByteView bytes);

} // namespace lmc
