#pragma once

#include "codec/core/progress.h"
#include "codec/lightmap/play/footage.h"
#include "codec/lightmap/play/game_formats.h"
#include "codec/lightmap/play/track_pages.h"
#include "codec/runtime/play/stream.h"

namespace lmc::render {

/// The runtime's stream of a layer, with its textures in main memory. It needs no OpenGL.
class StreamCopy {
public:
    /// `workers` is how many threads' pages it has room for.
    StreamCopy(lightmap::Footage footage, const lightmap::GameFormat& choice, int workers);

    rt::Stream& stream() { return m_stream; }
    rt::Format format() const { return m_format; }
    /// Takes what the stream has for that time, decoding for at most `seconds`, and hands each upload on. A damaged key
    /// is an Error.
    void update(double hours, double seconds, const std::function<void(const lmc_upload&)>& take = {});

    /// Blended as the stream's view says, which must have a picture.
    Rgba texel(int x, int y) const;
    /// Rgba16F. It decodes until the view is exact. Once that is cancelled, the stream is of no more use.
    Image region(double hours, const Rect& rect, const Progress& progress);

private:
    const Image& unpacked(int texture);

    lightmap::Footage m_footage;
    lightmap::TrackPages m_pages;
    rt::Format m_format;
    rt::Stream m_stream;
    Bytes m_memory[LMC_STREAM_TEXTURES];
    rt::Surface m_surfaces[LMC_STREAM_TEXTURES];
    /// Empty from an upload until it is next needed.
    Image m_unpacked[LMC_STREAM_TEXTURES];
};

} // namespace lmc::render
