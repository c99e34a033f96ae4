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

/// The mip levels of a texture in ordinary memory.
using MipLevels = std::vector<Texels>;

inline int sideAt(int side, int level) {
    return std::max(1, side >> level);
}

inline MipLevels makeTexture(const lmc_texture& info, lmc_format format) {
    MipLevels levels(static_cast<size_t>(info.levels));
    for (int level = 0; level < info.levels; ++level)
        levels[size_t(level)].assign(lmc_texture_bytes(format, sideAt(info.width, level), sideAt(info.height, level)),
                                     0xcd);
    return levels;
}

inline void copyUpload(const lmc_upload& upload, const lmc_texture& info, lmc_format format, MipLevels& levels) {
    const int width = sideAt(info.width, upload.level);
    const auto* from = static_cast<const uint8_t*>(upload.texels);
    const uint8_t* end = from + lmc_texture_bytes(format, upload.rect.width, upload.rect.height);
    for (size_t to = offsetOf(upload.rect, format, width); from != end; to += lmc_texture_bytes(format, width, 1)) {
        std::memcpy(&levels[size_t(upload.level)][to], from, upload.row_bytes);
        from += upload.row_bytes;
    }
    // With LMC_WHOLE_TEXTURES, the other levels follow.
    for (size_t level = 1; from != static_cast<const uint8_t*>(upload.texels) + upload.bytes;
         from += levels[level++].size())
        std::memcpy(levels[level].data(), from, levels[level].size());
}

/// A stream, and its three textures.
class Lightmaps {
public:
    Lightmaps(const lmc_file* file, int layer, lmc_format format, uint32_t flags = 0, int workers = 0)
        : m_format(format) {
        status = lmc_stream_create(file, layer, format, flags, workers, &stream);
        if (stream && lmc_get_texture(file, layer, format, flags, &info) == LMC_OK)
            std::fill_n(textures, LMC_STREAM_TEXTURES, makeTexture(info, format));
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
        while (const lmc_upload* upload = lmc_stream_next(stream))
            copyUpload(uploads.emplace_back(*upload), info, m_format, textures[upload->texture]);
        status = lmc_stream_view(stream, &view);
        return view;
    }

    lmc_stream* stream = nullptr;
    lmc_texture info{};
    MipLevels textures[LMC_STREAM_TEXTURES];
    /// Of the last update.
    std::vector<lmc_upload> uploads;
    lmc_view view{};
    lmc_status status = LMC_OK;

private:
    lmc_format m_format;
};

/// A level, and its textures.
class Level {
public:
    struct Texture {
        lmc_texture info{};
        lmc_format format = LMC_RGBA16F;
        MipLevels levels;
    };

    explicit Level(int workers = 0, size_t cacheBytes = 0) { status = lmc_level_create(workers, cacheBytes, &level); }
    Level(const Level&) = delete;
    ~Level() { lmc_level_destroy(level); }

    /// The texture's number, or −1.
    int add(const lmc_file* file, int layer, lmc_format format, uint32_t flags = 0) {
        int32_t number = -1;
        lmc_texture info{};
        if ((status = lmc_level_add(level, file, layer, format, flags, &number)) != LMC_OK ||
            lmc_get_texture(file, layer, format, flags, &info) != LMC_OK)
            return -1;
        textures.resize(std::max(textures.size(), size_t(number) + 1));
        textures[size_t(number)] = {info, format, makeTexture(info, format)};
        return number;
    }
    /// One frame of the game.
    lmc_stream_state update(double hours, double milliseconds = INFINITY, size_t bytes = SIZE_MAX) {
        uploads.clear();
        lmc_level_update(level, hours, milliseconds, bytes);
        while (const lmc_upload* upload = lmc_level_next(level)) {
            Texture& texture = textures[size_t(upload->texture)];
            copyUpload(uploads.emplace_back(*upload), texture.info, texture.format, texture.levels);
        }
        return stateOf(LMC_ALL_TEXTURES);
    }
    lmc_stream_state stateOf(int texture) {
        lmc_stream_state state = LMC_STREAM_EMPTY;
        status = lmc_level_state(level, texture, &state);
        return state;
    }
    /// Mip level 0.
    const Texels& operator[](int texture) const { return textures[size_t(texture)].levels[0]; }

    lmc_level* level = nullptr;
    std::vector<Texture> textures;
    /// Of the last update.
    std::vector<lmc_upload> uploads;
    lmc_status status = LMC_OK;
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
