#pragma once

#include "codec/lightmap/data/frame_file.h"

namespace lmc::lightmap {

/// Those frames of a layer that its format rounds, as the files have them: Rgb32F. Figures are taken against these.
class UnroundedFrames {
public:
    /// Unless they are to be `held` in memory, they go to a temporary file.
    UnroundedFrames(int frames, bool held) : m_held(held), m_frames(size_t(frames)), m_has(size_t(frames)) {}

    /// From any thread.
    void add(int frame, Image image);

    bool any() const { return std::ranges::count(m_has, 1) > 0; }
    bool has(int frame) const { return m_has[size_t(frame)]; }
    /// Rows without padding.
    void read(int frame, const Rect& rect, uint8_t* texels) const;

private:
    bool m_held;
    std::vector<Image> m_frames;
    Bytes m_has;
    std::mutex m_mutex;
    std::unique_ptr<FrameFile> m_file;
};

} // namespace lmc::lightmap
