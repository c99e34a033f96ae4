// What the files of the C interface share.
#pragma once

#include "../lightmap/lightmap_file.h"
#include "../lightmap/page_formats.h"

#include <atomic>

struct lmc_file : lmc::rt::LightmapFile {
    using LightmapFile::LightmapFile;

    lmc::rt::Owned<lmc_file> states;
    lmc::rt::Array<lmc::rt::Owned<lmc_file>> lamps;
    /// For states or a lamp, the file that owns it.
    const lmc_file* whole = nullptr;
    /// The game, and each stream and player, of its parts too.
    mutable std::atomic<size_t> owners = 1;
};

namespace lmc::rt {

/// Each leaves a message for lmc_last_error(), unless there is no fault.
lmc_status statusOf(const Fault& fault);
lmc_status refuse(const char* message = "an argument is null or out of range");

/// Null if there is none.
const FileLayer* layerOf(const lmc_file* file, int32_t layer);
/// Null if the layer can be given so, and otherwise why not. `flags` may have only those of `allowed`.
const char* objectionTo(const FileLayer& layer, const lmc_format& format, uint32_t flags, uint32_t allowed);
constexpr uint32_t streamFlags = LMC_BOTTOM_UP | LMC_MIPMAPS | LMC_WHOLE_BLOCKS;
constexpr uint32_t levelFlags = streamFlags | LMC_WHOLE_TEXTURES | LMC_SHARES;
constexpr int32_t maxWorkers = 64;

inline Output outputOf(lmc_format format, uint32_t flags) {
    return {Format(format), (flags & LMC_BOTTOM_UP) != 0};
}

/// Keeps a file open.
class SharedFile {
public:
    explicit SharedFile(const lmc_file* file) : m_file(file->whole ? file->whole : file) { ++m_file->owners; }
    SharedFile(const SharedFile&) = delete;
    ~SharedFile() { lmc_close(const_cast<lmc_file*>(m_file)); }

private:
    const lmc_file* m_file;
};

} // namespace lmc::rt
