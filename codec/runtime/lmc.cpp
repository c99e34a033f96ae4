#include "codec/runtime/lmc/lmc.h"

#include "codec/lightmap/play/player.h"
#include "codec/lightmap/store/clip_file.h"

#include <cmath>
#include <cstdio>
#include <mutex>

using namespace lmc;
using namespace lmc::lightmap;

static_assert(sizeof(lmc_rect) == sizeof(Rect) && sizeof(Point3) == 3 * sizeof(float));

struct lmc_file {
    std::shared_ptr<const Clip> clip;
};

struct lmc_player : Player {
    using Player::Player;
};

namespace {

thread_local char lastError[512];

lmc_status fail(lmc_status status, const char* message) {
    std::snprintf(lastError, sizeof lastError, "%s", message);
    return status;
}

template <class Action>
lmc_status guarded(bool argumentsValid, Action action) noexcept {
    if (!argumentsValid)
        return fail(LMC_BAD_ARGUMENT, "an argument is null or out of range");
    try {
        action();
        return LMC_OK;
    } catch (const Error& error) {
        return fail(LMC_BAD_FILE, error.what());
    } catch (...) {
        return fail(LMC_OUT_OF_MEMORY, "there is not enough memory, or no thread to be had");
    }
}

class CallbackSource final : public ByteSource {
public:
    CallbackSource(lmc_read_function function, void* user, uint64_t size)
        : m_function(function), m_user(user), m_size(size) {}

    uint64_t size() const override { return m_size; }
    void read(uint64_t offset, std::span<uint8_t> out) const override {
        const std::lock_guard lock(m_mutex);
        if (!out.empty() && m_function(m_user, offset, out.data(), out.size()) != 0)
            throw Error("the read function failed");
    }

private:
    lmc_read_function m_function;
    void* m_user;
    uint64_t m_size;
    mutable std::mutex m_mutex;
};

int copyFromMemory(void* bytes, uint64_t offset, void* out, size_t size) {
    std::memcpy(out, static_cast<const uint8_t*>(bytes) + offset, size);
    return 0;
}

lmc_status openFile(lmc_read_function read, void* user, uint64_t size, bool verifies, lmc_file** file) {
    if (file)
        *file = nullptr;
    return guarded(read && file, [&] {
        const Container container(std::make_shared<CallbackSource>(read, user, size));
        if (verifies)
            container.verify();
        *file = new lmc_file{openClip(container)};
    });
}

bool hasLayer(const lmc_file* file, int32_t layer) {
    return layer >= 0 && layer < lmc_layer_count(file);
}

} // namespace

const char* lmc_last_error() {
    return lastError;
}

lmc_status lmc_open_memory(const void* bytes, size_t size, lmc_file** file) {
    return openFile(bytes ? copyFromMemory : nullptr, const_cast<void*>(bytes), size, true, file);
}

lmc_status lmc_open_reader(lmc_read_function read, void* user, uint64_t size, lmc_file** file) {
    return openFile(read, user, size, false, file);
}

void lmc_close(lmc_file* file) {
    delete file;
}

int32_t lmc_frame_count(const lmc_file* file) {
    return file ? file->clip->timeline.frames() : 0;
}

double lmc_frame_hours(const lmc_file* file, int32_t frame) {
    return frame >= 0 && frame < lmc_frame_count(file) ? file->clip->timeline.hours(frame) : -1;
}

int32_t lmc_layer_count(const lmc_file* file) {
    return file ? int32_t(file->clip->tracks.size()) : 0;
}

lmc_status lmc_get_layer(const lmc_file* file, int32_t layer, lmc_layer* info) {
    return guarded(hasLayer(file, layer) && info, [&] {
        const Track& track = file->clip->tracks[size_t(layer)];
        const LayerShape& shape = track.shape;
        *info = {lmc_role(shape.role),
                 lmc_format(shape.format),
                 shape.width,
                 shape.height,
                 int32_t(bytesPerTexel(shape.format)),
                 int32_t(track.leaves.size())};
    });
}

const float* lmc_probe_positions(const lmc_file* file) {
    return file && !file->clip->probePositions.empty() ? file->clip->probePositions[0].data() : nullptr;
}

lmc_status lmc_player_create(const lmc_file* file, int32_t layer, int fetch_ahead, lmc_player** player) {
    if (player)
        *player = nullptr;
    return guarded(hasLayer(file, layer) && player, [&] {
        *player =
            new lmc_player(file->clip, size_t(layer), fetch_ahead ? Player::Fetch::Ahead : Player::Fetch::OnDemand);
    });
}

void lmc_player_destroy(lmc_player* player) {
    delete player;
}

lmc_status lmc_player_seek(lmc_player* player, double hours) {
    return guarded(player && std::isfinite(hours), [&] { player->seek(hours); });
}

const void* lmc_player_key_texture(const lmc_player* player, int texture) {
    return player ? player->keyTexture(texture != 0).at(0, 0) : nullptr;
}

const lmc_rect* lmc_player_changed(const lmc_player* player, int texture, size_t* count) {
    const std::span<const Rect> rects = player ? player->changed(texture != 0) : std::span<const Rect>();
    if (count)
        *count = rects.size();
    return reinterpret_cast<const lmc_rect*>(rects.data());
}

const float* lmc_player_fractions(const lmc_player* player) {
    return player ? player->fractions().data() : nullptr;
}

lmc_status lmc_player_leaf_map(const lmc_player* player, uint32_t* map) {
    return guarded(player && map, [&] { player->track().writeLeafMap(map, 0); });
}

lmc_status lmc_player_frame(const lmc_player* player, void* texels, size_t row_bytes) {
    return guarded(player && texels && row_bytes >= player->keyTexture(0).rowBytes(), [&] {
        auto* frame = static_cast<uint8_t*>(texels);
        const size_t size = bytesPerTexel(player->track().shape.format);
        for (const KdNode& node : player->track().tree)
            for (int y = node.rect.y; node.type == KdNode::Type::Empty && y < node.rect.bottom(); ++y)
                std::memset(frame + size_t(y) * row_bytes + size_t(node.rect.x) * size, 0,
                            size_t(node.rect.width) * size);
        player->mixInto(frame, row_bytes);
    });
}
