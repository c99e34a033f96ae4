#include "render/gl/stream_copy.h"

#include "codec/core/limits.h"
#include "codec/io/images/block_image.h"
#include "codec/runtime/texture/texels.h"

#include <cstring>

namespace lmc::render {

static Rgba texelIn(const rt::Surface& surface, int x, int y) {
    const int side = rt::factsOf(surface.format).side;
    const uint8_t* block = surface.at(x / side, y / side);
    return io::decodeBlockImage({surface.format, side, side, Bytes(block, block + rt::unitBytes(surface.format))})
        .texel(x % side, y % side);
}

StreamCopy::StreamCopy(lightmap::Footage footage, const lightmap::GameFormat& choice, int workers)
    : m_footage(std::move(footage)), m_pages(m_footage.clip->timeline, m_footage.track()),
      m_format(choice.of(m_pages.source().shape)) {
    const rt::Shape& shape = m_pages.source().shape;
    const uint64_t bytes = rt::imageBytes(m_format, shape.width, shape.height);
    requireMemory(double(LMC_STREAM_TEXTURES * bytes));
    if (!m_stream.open(m_pages.source(), m_format, 0, workers))
        throw std::bad_alloc();
    for (int i = 0; i < LMC_STREAM_TEXTURES; ++i) {
        m_memory[i].resize(bytes);
        m_surfaces[i] = rt::Surface::tight(m_memory[i].data(), shape.width, shape.height, m_format);
    }
}

void StreamCopy::update(double hours, double seconds, const std::function<void(const lmc_upload&)>& take) {
    m_stream.update(hours, seconds, SIZE_MAX);
    while (const lmc_upload* upload = m_stream.next()) {
        const rt::Surface& copy = m_surfaces[upload->texture];
        uint8_t* row =
            copy.at(int(rt::unitsAlong(m_format, upload->rect.x)), int(rt::unitsAlong(m_format, upload->rect.y)));
        for (size_t from = 0; from < upload->bytes; from += upload->row_bytes)
            std::memcpy(row + ptrdiff_t(from / upload->row_bytes) * copy.step,
                        static_cast<const uint8_t*>(upload->texels) + from, upload->row_bytes);
        m_unpacked[upload->texture] = {};
        if (take)
            take(*upload);
    }
    m_pages.check(m_stream.fault());
}

Rgba StreamCopy::texel(int x, int y) const {
    const lmc_view view = m_stream.view();
    Rgba value = texelIn(m_surfaces[view.first], x, y);
    const Rgba second = texelIn(m_surfaces[view.second], x, y);
    for (size_t channel = 0; channel < 4; ++channel)
        value[channel] = std::lerp(value[channel], second[channel], view.fraction);
    return value;
}

const Image& StreamCopy::unpacked(int texture) {
    const Rect bounds = m_footage.track().shape.bounds();
    Image& image = m_unpacked[texture];
    if (image.empty())
        image = io::decodeBlockImage({m_format, bounds.width, bounds.height, m_memory[texture]})
                    .converted(PixelFormat::Rgba16F);
    return image;
}

Image StreamCopy::region(double hours, const Rect& rect, const Progress& progress) {
    update(hours, INFINITY, [&](const lmc_upload&) { progress.check(); });
    const lmc_view view = m_stream.view();
    const Image &first = unpacked(view.first), &second = unpacked(view.second);
    Image image(rect.width, rect.height, PixelFormat::Rgba16F);
    for (int y = 0; y < rect.height; ++y)
        rt::mixTexels(image.format(), first.at(rect.x, rect.y + y), second.at(rect.x, rect.y + y), view.fraction,
                      size_t(rect.width), image.at(0, y));
    return image;
}

} // namespace lmc::render
