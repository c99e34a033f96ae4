#pragma once

#include "codec/core/files.h"
#include "codec/lightmap/data/sequence.h"

#include <mutex>

namespace lmc::lightmap {

/// Frames that do not fit in memory, in a temporary file of tiles from which any rectangle is quick to read. Where the
/// system allows it, the file loses its name at once, so that not even a kill leaves it behind. Any thread may use it.
class FrameFile final : public FrameStore {
public:
    /// Too little room on the disk is an Error.
    FrameFile(int width, int height, PixelFormat format, int frames);
    ~FrameFile() override;

    void write(int frame, const Image& image);
    void read(int frame, const Rect& rect, uint8_t* texels) const override;

private:
    uint64_t offsetOf(int frame, const Rect& tile) const;

    std::filesystem::path m_path;
    FileHandle m_file;
    mutable std::mutex m_mutex;
};

} // namespace lmc::lightmap
