#include "tests/fuzz/targets/runtime_target.h"

#include "tests/codec/runtime/game.h"

namespace lmc::fuzz {

/// Larger claims are as valid, but would only slow the search.
constexpr size_t mostHeapBytes = 32 << 20, mostTexels = 1 << 16;

static void playLayer(const lmc_file* file, int layer, size_t choice) {
    const lmc_layer info = game::layerOf(file, layer);
    if (size_t(info.width) * size_t(info.height) > mostTexels || lmc_scratch_bytes(file, layer) > mostHeapBytes)
        return;
    const double hours = double(choice % 97) / 4;
    game::decodePages(file, layer, hours, info.format);
    game::playFrame(file, layer, hours);

    constexpr lmc_format formats[] = {LMC_BC6H,        LMC_BC7,      LMC_RGB9E5,  LMC_R11G11B10F,
                                      LMC_BC6H_SIGNED, LMC_ASTC_HDR, LMC_ASTC_LDR};
    const uint32_t flags = choice / 4 % 4;
    const lmc_format wanted = formats[choice % std::size(formats)];
    game::Lightmaps maps(file, layer, lmc_can_decode(file, layer, wanted, flags) ? wanted : info.format, flags);
    if (!maps.stream)
        return;
    maps.update(hours + 9, INFINITY, 1);
    if (maps.update(hours).state != LMC_STREAM_EXACT)
        throw std::logic_error("a stream with no limit is not exact");
    const int frames = lmc_frame_count(file);
    if (maps.fade(int(choice % size_t(frames)), frames - 1, 0.5).state != LMC_STREAM_EXACT)
        throw std::logic_error("a fade with no limit is not exact");
}

/// The second step comes from the cache, which must change nothing even where the file is odd.
static void playLevel(const lmc_file* file, int layer, size_t choice) {
    const lmc_layer info = game::layerOf(file, layer);
    if (size_t(info.width) * size_t(info.height) > mostTexels || lmc_scratch_bytes(file, layer) > mostHeapBytes)
        return;
    game::Level plain, cached(0, mostTexels * (1 + choice % 8));
    for (game::Level* each : {&plain, &cached}) {
        if (each->add(file, layer, info.format, choice / 8 % 16) < 0)
            return;
        lmc_level_set_fade(each->level, nullptr, lmc_frame_name(file, lmc_frame_count(file) - 1),
                           double(choice % 3) / 2);
        lmc_level_set_lamp(each->level, lmc_lamp_name(file, 0), 1, 2, 0);
        each->update(1);
        each->update(double(choice % 97) / 4);
    }
    if (plain.textures[0].levels != cached.textures[0].levels)
        throw std::logic_error("the cache changed a texel");
}

static void useLights(const lmc_file* file, size_t choice) {
    lmc_sun sun;
    lmc_get_sun(file, double(choice % 97) / 4, &sun);
    const lmc_file* lamp = lmc_lamp(file, int(choice % size_t(std::max(lmc_lamp_count(file), 1))));
    const lmc_layer info = game::layerOf(lamp, 0);
    lmc_tiles* tiles = nullptr;
    if (lamp && size_t(info.width) * size_t(info.height) <= mostTexels)
        lmc_tiles_create(lamp, 0, LMC_BC6H, choice / 4 % 2, &tiles);
    lmc_tiles_destroy(tiles);
}

void playAsAGame(const Bytes& bytes) {
    game::Heap heap;
    heap.mostBytes = mostHeapBytes;
    if (const game::File file = game::open(bytes)) {
        // One layer a run, by the file's own checksum, so that a finding repeats.
        const size_t choice = ByteReader(ByteView(bytes).subspan(20 + 17 * size_t(bytes[16]))).get<uint32_t>();
        const auto layer = int(choice / 16 % size_t(lmc_layer_count(file.get())));
        (choice >> 16 & 1 ? playLevel : playLayer)(file.get(), layer, choice);
        useLights(file.get(), choice);
    }
    if (heap.blocks != 0)
        throw std::logic_error("the runtime kept memory");
}

} // namespace lmc::fuzz
