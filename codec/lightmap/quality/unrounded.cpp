#include "codec/lightmap/quality/unrounded.h"

namespace lmc::lightmap {

void UnroundedFrames::add(int frame, Image image) {
    m_has[size_t(frame)] = 1;
    if (m_held) {
        m_frames[size_t(frame)] = std::move(image);
        return;
    }
    {
        const std::lock_guard lock(m_mutex);
        if (!m_file)
            m_file = std::make_unique<FrameFile>(image.width(), image.height(), image.format(), int(m_has.size()));
    }
    m_file->write(frame, image);
}

void UnroundedFrames::read(int frame, const Rect& rect, uint8_t* texels) const {
    if (m_file)
        return m_file->read(frame, rect, texels);
    const Image& image = m_frames[size_t(frame)];
    for (int y = rect.y; y < rect.bottom(); ++y)
        texels = std::copy(image.at(rect.x, y), image.at(rect.right(), y), texels);
}

} // namespace lmc::lightmap
