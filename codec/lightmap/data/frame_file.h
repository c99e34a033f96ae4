#pragma once

#include "codec/core/large_files.h"
#include "codec/lightmap/data/sequence.h"

namespace lmc::lightmap {

/// Frames that do not fit in memory, in a temporary file of tiles from which any rectangle is quick to read. Any thread
/// may use it.
class FrameFile final : public FrameStore {
public:
    /// Too little room on the disk is an Error.
    FrameFile(int width, int height, PixelFormat format, int frames);

    void write(int frame, const Image& image);
    void read(int frame, const Rect& rect, uint8_t* texels) const override;

private:
    uint64_t offsetOf(int frame, const Rect& tile) const;

    TemporaryFile m_file;
};

} // namespace lmc::lightmap
