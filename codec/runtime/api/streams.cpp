#include "../lightmap/leaf_cache.h"
#include "../play/stream.h"
#include "handles.h"

using namespace lmc::rt;

struct lmc_stream {
    explicit lmc_stream(const lmc_file* opened) : file(opened) {}

    SharedFile file;
    LeafCache cache;
    Stream stream;
};

lmc_status lmc_stream_create(const lmc_file* file, int32_t layer, lmc_format format, uint32_t flags, int32_t workers,
                             lmc_stream** stream) {
    if (stream)
        *stream = nullptr;
    const FileLayer* found = layerOf(file, layer);
    if (!found || !stream || workers < 0 || workers > maxWorkers)
        return refuse();
    if (const char* objection = objectionTo(*found, format, flags, streamFlags))
        return refuse(objection);
    Owned<lmc_stream> made(create<lmc_stream>(file));
    const FileLayer* states = layerOf(file->states.get(), layer);
    const PageSource *dayPages = made ? made->cache.attach(*found) : nullptr,
                     *statePages = made && states ? made->cache.attach(*states) : nullptr;
    if (!dayPages || (states && !statePages) ||
        !made->stream.open(*dayPages, Format(format), flags, workers, statePages))
        return statusOf(Fault::NoMemory);
    *stream = made.release();
    return LMC_OK;
}

void lmc_stream_destroy(lmc_stream* stream) {
    destroy(stream);
}

int32_t lmc_stream_levels(const lmc_stream* stream) {
    return stream ? stream->stream.levels() : 0;
}

int32_t lmc_stream_texture_count(const lmc_file* file) {
    return streamTextures(lmc_frame_count(file));
}

uint32_t lmc_stream_trim(lmc_stream* stream) {
    return stream ? stream->stream.trim() : 0;
}

lmc_status lmc_stream_set_cache(lmc_stream* stream, size_t bytes) {
    return !stream ? refuse() : statusOf(stream->cache.resize(bytes) ? Fault::None : Fault::NoMemory);
}

lmc_status lmc_stream_update(lmc_stream* stream, double hours, double milliseconds, size_t bytes) {
    if (!stream || !std::isfinite(hours) || !(milliseconds >= 0))
        return refuse();
    stream->stream.update(hours, milliseconds / 1000, bytes);
    return LMC_OK;
}

lmc_status lmc_stream_fade(lmc_stream* stream, int32_t from, int32_t to, double fraction, double milliseconds,
                           size_t bytes) {
    if (!stream || std::min(from, to) < 0 || std::max(from, to) >= stream->stream.bakeCount() ||
        !(fraction >= 0 && fraction <= 1) || !(milliseconds >= 0))
        return refuse();
    stream->stream.fade({size_t(from), size_t(to), Day::fractionBetween(0, 1, fraction)}, milliseconds / 1000, bytes);
    return LMC_OK;
}

const lmc_upload* lmc_stream_next(lmc_stream* stream) {
    return stream ? stream->stream.next() : nullptr;
}

lmc_status lmc_stream_view(const lmc_stream* stream, lmc_view* view) {
    if (!stream || !view)
        return refuse();
    *view = stream->stream.view();
    return statusOf(stream->stream.fault());
}

lmc_status lmc_stream_set_priority(lmc_stream* stream, int32_t page, float priority) {
    if (!stream || page < 0 || page >= stream->stream.pageCount() || std::isnan(priority))
        return refuse();
    stream->stream.setPriority(page, priority);
    return LMC_OK;
}

void lmc_stream_reset(lmc_stream* stream) {
    if (stream)
        stream->stream.reset();
}

int lmc_stream_work(lmc_stream* stream) {
    return stream && stream->stream.queue().work();
}

void lmc_stream_serve(lmc_stream* stream) {
    if (stream)
        stream->stream.queue().serve();
}

void lmc_stream_stop(lmc_stream* stream) {
    if (stream)
        stream->stream.queue().stop();
}
