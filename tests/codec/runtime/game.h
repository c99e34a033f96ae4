// What a game would write around lmc.h. It needs only the standard library, so that other targets can build it too.
#pragma once

#include <lmc/lmc.h>

#include <algorithm>
#include <cmath>
#include <cstring>
#include <memory>
#include <vector>

namespace lmc::game {

using Texels = std::vector<uint8_t>;
using File = std::unique_ptr<lmc_file, void (*)(lmc_file*)>;

/// Null on failure. The bytes must outlive it.
inline File open(const std::vector<uint8_t>& bytes) {
    lmc_file* file = nullptr;
    lmc_open_memory(bytes.data(), bytes.size(), &file);
    return {file, lmc_close};
}

inline lmc_layer layerOf(const lmc_file* file, int layer) {
    lmc_layer info{};
    lmc_get_layer(file, layer, &info);
    return info;
}

/// Where a rectangle begins in a texture with no padding.
inline size_t offsetOf(const lmc_rect& rect, lmc_format format, int width) {
    return lmc_texture_bytes(format, width, rect.y) + lmc_texture_bytes(format, rect.x, 1);
}

/// Page by page. Empty on failure.
inline Texels decodePages(const lmc_file* file, int layer, double hours, lmc_format format, uint32_t flags = 0) {
    const lmc_layer info = layerOf(file, layer);
    // One byte in, since scratch may have any alignment.
    Texels texels(lmc_texture_bytes(format, info.width, info.height), 0xcd),
        scratch(1 + lmc_scratch_bytes(file, layer));
    for (int page = 0; page < lmc_page_count(file, layer); ++page) {
        lmc_rect rect{};
        if (lmc_page_rect(file, layer, page, flags, &rect) ||
            lmc_decode_page(file, layer, page, hours, format, flags, &texels[offsetOf(rect, format, info.width)],
                            lmc_texture_bytes(format, info.width, 1), &scratch[1]))
            return {};
    }
    return texels;
}

/// Through a player. Empty on failure.
inline Texels playFrame(const lmc_file* file, int layer, double hours, bool fetchesAhead = false) {
    const lmc_layer info = layerOf(file, layer);
    Texels texels(lmc_texture_bytes(info.format, info.width, info.height), 0xcd);
    lmc_player* player = nullptr;
    if (lmc_player_create(file, layer, fetchesAhead, &player) || lmc_player_seek(player, hours - 3) ||
        lmc_player_seek(player, hours) || lmc_player_frame(player, texels.data(), texels.size() / size_t(info.height)))
        texels.clear();
    lmc_player_destroy(player);
    return texels;
}

/// A stream, and its three textures in ordinary memory.
class Lightmaps {
public:
    Lightmaps(const lmc_file* file, int layer, lmc_format format, uint32_t flags = 0, int workers = 0)
        : m_format(format), m_layer(layerOf(file, layer)) {
        status = lmc_stream_create(file, layer, format, flags, workers, &stream);
        for (std::vector<Texels>& levels : textures)
            for (int level = 0; level < lmc_stream_levels(stream); ++level)
                levels.emplace_back(lmc_texture_bytes(format, widthAt(level), std::max(1, m_layer.height >> level)),
                                    0xcd);
    }
    Lightmaps(const Lightmaps&) = delete;
    ~Lightmaps() { lmc_stream_destroy(stream); }

    /// One frame of the game.
    const lmc_view& update(double hours, double milliseconds = INFINITY, size_t bytes = SIZE_MAX) {
        lmc_stream_update(stream, hours, milliseconds, bytes);
        return copyUploads();
    }
    const lmc_view& fade(int from, int to, double fraction, double milliseconds = INFINITY, size_t bytes = SIZE_MAX) {
        lmc_stream_fade(stream, from, to, fraction, milliseconds, bytes);
        return copyUploads();
    }
    const lmc_view& copyUploads() {
        uploads.clear();
        while (const lmc_upload* upload = lmc_stream_next(stream)) {
            const int width = widthAt(upload->level);
            uint8_t* to = &textures[upload->texture][size_t(upload->level)][offsetOf(upload->rect, m_format, width)];
            for (size_t from = 0; from < upload->bytes;
                 from += upload->row_bytes, to += lmc_texture_bytes(m_format, width, 1))
                std::memcpy(to, static_cast<const uint8_t*>(upload->texels) + from, upload->row_bytes);
            uploads.push_back(*upload);
        }
        status = lmc_stream_view(stream, &view);
        return view;
    }
    int widthAt(int level) const { return std::max(1, m_layer.width >> level); }

    lmc_stream* stream = nullptr;
    std::vector<Texels> textures[LMC_STREAM_TEXTURES];
    /// Of the last update.
    std::vector<lmc_upload> uploads;
    lmc_view view{};
    lmc_status status = LMC_OK;

private:
    lmc_format m_format;
    lmc_layer m_layer;
};

/// The runtime's allocator while it lives. It counts, and can refuse.
struct Heap {
    size_t bytes = 0, blocks = 0, calls = 0;
    size_t mostBytes = SIZE_MAX, mostCalls = SIZE_MAX;

    Heap() {
        const lmc_allocator allocator{allocate, release, this};
        lmc_set_allocator(&allocator);
    }
    Heap(const Heap&) = delete;
    ~Heap() { lmc_set_allocator(nullptr); }

    static void* allocate(void* user, size_t size) {
        Heap& heap = *static_cast<Heap*>(user);
        if (heap.calls++ >= heap.mostCalls || size > heap.mostBytes - heap.bytes)
            return nullptr;
        heap.bytes += size;
        ++heap.blocks;
        // Neither aligned nor zero.
        return static_cast<char*>(std::memset(std::malloc(size + 1), 0xcd, size + 1)) + 1;
    }
    static void release(void* user, void* memory, size_t size) {
        static_cast<Heap*>(user)->bytes -= size;
        --static_cast<Heap*>(user)->blocks;
        std::free(static_cast<char*>(memory) - 1);
    }
};

} // namespace lmc::game
