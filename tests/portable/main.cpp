// portable-check FILE.lmc...: tests the runtime on those files, and prints digests of what it decodes, which must be
// the same on every target.
#include "tests/codec/runtime/game.h"

#include <cstdio>

#ifndef __EMSCRIPTEN__
#include <thread>
#endif

using namespace lmc::game;

namespace {

int failures = 0;

void expect(bool condition, const char* what) {
    if (!condition)
        std::fprintf(stderr, "FAILED: %s (%s)\n", what, lmc_last_error());
    failures += !condition;
}

/// FNV-1a.
uint32_t digestOf(const Texels& bytes, uint32_t digest) {
    for (const uint8_t byte : bytes)
        digest = (digest ^ byte) * 16777619;
    return digest;
}

std::vector<uint8_t> contentsOf(const char* path) {
    std::vector<uint8_t> bytes;
    if (std::FILE* file = std::fopen(path, "rb")) {
        for (int byte = 0; (byte = std::fgetc(file)) != EOF;)
            bytes.push_back(uint8_t(byte));
        std::fclose(file);
    }
    return bytes;
}

/// With the last bake faded in, every lamp on, and the second step from the cache.
uint32_t checkLevel(const lmc_file* file, int layer, lmc_format format, uint32_t digest) {
    constexpr size_t cacheBytes = 1 << 20;
    Level plain, cached(0, cacheBytes);
    for (Level* each : {&plain, &cached}) {
        each->add(file, layer, format, LMC_BOTTOM_UP | LMC_MIPMAPS | LMC_WHOLE_BLOCKS);
        lmc_level_set_fade(each->level, nullptr, lmc_frame_name(file, lmc_frame_count(file) - 1), 0.3);
        for (int lamp = 0; lamp < lmc_lamp_count(file); ++lamp)
            lmc_level_set_lamp(each->level, lmc_lamp_name(file, lamp), 0.7f, 0.2f, 1.1f);
        each->update(3);
        expect(each->update(15.7) == LMC_STREAM_EXACT, "a level with no limit is exact");
    }
    expect(plain.textures.at(0).levels == cached.textures.at(0).levels, "the cache changes no texel");
    for (const Texels& level : plain.textures[0].levels)
        digest = digestOf(level, digest);
    return digest;
}

void checkFormat(const lmc_file* file, int layer, lmc_format format) {
    const uint32_t flags = lmc_can_decode(file, layer, format, LMC_BOTTOM_UP) ? LMC_BOTTOM_UP : 0;
    uint32_t digest = 0;
    for (const double hours : {7.3, 23.9}) {
        const Texels texels = decodePages(file, layer, hours, format);
        expect(!texels.empty(), "pages decode");
        if (format == layerOf(file, layer).format)
            expect(texels == playFrame(file, layer, hours, true), "a player gives what pages do");
        digest = digestOf(texels, digest);
    }
    // Every leaf of a file need not have a key here, so the stream may show two textures.
    Lightmaps alone(file, layer, format, flags | LMC_MIPMAPS), helped(file, layer, format, flags | LMC_MIPMAPS, 1);
#ifndef __EMSCRIPTEN__
    std::thread worker(lmc_stream_serve, helped.stream);
#endif
    expect(alone.update(12.1).state == LMC_STREAM_EXACT, "a stream with no limit is exact");
    while (helped.update(12.1, 0).state != LMC_STREAM_EXACT && helped.status == LMC_OK)
        lmc_stream_work(helped.stream);
#ifndef __EMSCRIPTEN__
    lmc_stream_stop(helped.stream);
    worker.join();
#endif
    expect(alone.textures[alone.view.first] == helped.textures[helped.view.first], "workers change no texel");
    for (const int texture : {alone.view.first, alone.view.second})
        for (const Texels& level : alone.textures[texture])
            digest = digestOf(level, digest);
    digest = checkLevel(file, layer, format, digest);
    std::printf("  %s as format %d: %08x at %g\n", lmc_layer_name(file, layer), int(format), unsigned(digest),
                double(alone.view.fraction));
}

/// After opening, so that the checksums let it through to the decoders.
void checkDamage(std::vector<uint8_t> bytes) {
    constexpr size_t rounds = 24;
    const File file = open(bytes);
    size_t refused = 0;
    for (size_t round = 0; round < rounds; ++round) {
        uint8_t& byte = bytes[bytes.size() * round / rounds];
        byte ^= 0x55;
        refused += decodePages(file.get(), 0, 7.3, LMC_RGB9E5).empty();
        byte ^= 0x55;
    }
    std::printf("  %d of %d altered bytes refused\n", int(refused), int(rounds));
    bytes.pop_back();
    expect(!open(bytes) && std::strstr(lmc_last_error(), "cut off"), "a cut file is refused");
}

void checkFile(const std::vector<uint8_t>& bytes) {
    Heap heap;
    if (const File file = open(bytes)) {
        for (int layer = 0; layer < lmc_layer_count(file.get()); ++layer)
            for (int format = 0; format <= LMC_ASTC_LDR; ++format)
                if (lmc_can_decode(file.get(), layer, lmc_format(format), 0))
                    checkFormat(file.get(), layer, lmc_format(format));
        checkDamage(bytes);
    } else {
        expect(false, "the file opens");
    }
    heap.mostCalls = heap.calls + 3;
    expect(!open(bytes) && std::strstr(lmc_last_error(), "memory"), "running out of memory is a status");
    expect(heap.blocks == 0, "all memory comes back");
}

} // namespace

int main(int argc, char** argv) {
    for (int i = 1; i < argc; ++i) {
        std::printf("%s\n", argv[i]);
        checkFile(contentsOf(argv[i]));
    }
    return failures || argc < 2;
}
