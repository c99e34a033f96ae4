#include "../play/key_player.h"
#include "../texture/texels.h"
#include "handles.h"

using namespace lmc::rt;

struct lmc_player {
    explicit lmc_player(const lmc_file* opened) : file(opened) {}

    SharedFile file;
    LayerKeys keys;
    Array<uint8_t> textures[2];
    KeyPlayer player;
};

lmc_status lmc_player_create(const lmc_file* file, int32_t layer, int fetch_ahead, lmc_player** player) {
    if (player)
        *player = nullptr;
    const FileLayer* found = layerOf(file, layer);
    if (!found || !player)
        return refuse();
    const uint64_t bytes = imageBytes(found->shape.format, found->shape.width, found->shape.height);
    Owned<lmc_player> made(create<lmc_player>(file));
    if (!made || !made->textures[0].resize(bytes) || !made->textures[1].resize(bytes))
        return statusOf(Fault::NoMemory);
    if (const Fault fault = made->keys.open(*found, 0))
        return statusOf(fault);
    if ((made->keys.paged && !made->keys.paged->keepAll()) ||
        !made->player.open(*made->keys.source, made->textures[0].data(), made->textures[1].data(), fetch_ahead))
        return statusOf(Fault::NoMemory);
    *player = made.release();
    return LMC_OK;
}

void lmc_player_destroy(lmc_player* player) {
    destroy(player);
}

lmc_status lmc_player_seek(lmc_player* player, double hours) {
    return player && std::isfinite(hours) ? statusOf(player->player.seek(hours)) : refuse();
}

const void* lmc_player_key_texture(const lmc_player* player, int texture) {
    return player ? player->textures[texture != 0].data() : nullptr;
}

const lmc_rect* lmc_player_changed(const lmc_player* player, int texture, size_t* count) {
    const std::span<const Box> boxes = player ? player->player.changed(texture != 0) : std::span<const Box>();
    if (count)
        *count = boxes.size();
    return boxes.data();
}

const float* lmc_player_fractions(const lmc_player* player) {
    return player ? player->player.fractions() : nullptr;
}

lmc_status lmc_player_leaf_map(const lmc_player* player, uint32_t* map) {
    if (!player || !map)
        return refuse();
    const KeySource& keys = *player->keys.source;
    writeLeafMap(
        keys.shape.width, keys.shape.height, keys.leaves, [](const Leaf& leaf) { return leaf.box; }, 0, map);
    return LMC_OK;
}

lmc_status lmc_player_frame(const lmc_player* player, void* texels, size_t row_bytes) {
    if (!player || !texels || row_bytes < rowBytes(player->keys.source->shape.format, player->keys.source->shape.width))
        return refuse();
    const Shape& shape = player->keys.source->shape;
    const Surface frame{static_cast<uint8_t*>(texels), ptrdiff_t(row_bytes), shape.width, shape.height, shape.format};
    for (const Node& node : player->keys.source->tree)
        if (node.type == Node::Type::Empty)
            clearSurface(frame.part(node.box.x, node.box.y, node.box.width, node.box.height));
    player->player.mixInto(frame.first, row_bytes);
    return LMC_OK;
}
