#include "codec/lightmap/store/exact_store.h"

#include "codec/core/text.h"
#include "codec/lightmap/store/png_filter.h"

#include <lz4.h>
#include <lz4hc.h>

namespace lmc::lightmap {

Bytes packExactKey(const Image& frame, const Rect& rect) {
    if (filteredBytes(rect, frame.format()) > LZ4_MAX_INPUT_SIZE)
        throw Error(Text::tr("a leaf of %1×%2 texels is too large to store: lower τs").arg(rect.width, rect.height));
    const Bytes filtered = filterRows(frame, rect);
    Bytes packed(size_t(LZ4_compressBound(int(filtered.size()))));
    // Setting up LZ4's tables anew would cost more than most keys do.
    thread_local const std::unique_ptr<LZ4_streamHC_t, decltype(&LZ4_freeStreamHC)> stream(LZ4_createStreamHC(),
                                                                                           LZ4_freeStreamHC);
    // By number, because LZ4 1.10 lowered its LZ4HC_CLEVEL_MIN to 2, which gives other and more bytes.
    constexpr int level = 3;
    LZ4_resetStreamHC_fast(stream.get(), level);
    const int size =
        LZ4_compress_HC_continue(stream.get(), asText(filtered).data(), reinterpret_cast<char*>(packed.data()),
                                 int(filtered.size()), int(packed.size()));
    return {packed.begin(), packed.begin() + size};
}

void listExactKey(ByteView key, ByteWriter& directory) {
    directory.putVarint(key.size());
    directory.put<uint32_t>(checksum(key));
}

} // namespace lmc::lightmap
