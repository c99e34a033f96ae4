// Files that are too large to hold in memory.
#pragma once

#include "codec/core/files.h"

#include <functional>
#include <mutex>

namespace lmc {

/// For what does not fit the memory budget. Where the system allows it, the file loses its name at once, so that not
/// even a kill leaves it behind. Any thread may use it.
class TemporaryFile {
public:
    /// Too little room on the disk is an Error, now or when it is written.
    explicit TemporaryFile(uint64_t expectedBytes);
    TemporaryFile(const TemporaryFile&) = delete;
    ~TemporaryFile();

    void write(uint64_t offset, ByteView bytes);
    void read(uint64_t offset, std::span<uint8_t> bytes) const;

private:
    uint64_t m_expectedBytes;
    std::filesystem::path m_path;
    FileHandle m_file;
    mutable std::mutex m_mutex;
};

/// As writeFile(), of the pieces that `next` gives until one is empty.
void writeFileInPieces(const std::filesystem::path& path, const std::function<ByteView()>& next);

} // namespace lmc
