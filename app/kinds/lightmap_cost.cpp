#include "app/kinds/lightmap_cost.h"

#include "codec/container/runtime_bridge.h"
#include "codec/core/limits.h"
#include "codec/lightmap/store/clip_file.h"
#include "codec/runtime/level/level.h"
#include "codec/runtime/lightmap/lamp_tiles.h"
#include "codec/runtime/play/key_player.h"
#include "codec/runtime/play/stream.h"

#include <cstdlib>
#include <deque>

namespace lmc::app {

using lightmap::GameFormat;
using lightmap::gameFormats;

namespace {

/// Of each layer of a lone file. Pages differ widely, and this many keep the whole under half a second.
constexpr int mostSampledPages = 64, fewestSampledPages = 8;

/// Counts what the runtime holds of what it allocates on this thread. It must outlive all that.
class HeapMeter {
public:
    uint64_t bytes() const { return m_bytes; }

private:
    static void* allocate(void* user, size_t size) {
        try {
            requireMemory(double(size));
        } catch (const Error&) {
            return nullptr;
        }
        static_cast<HeapMeter*>(user)->m_bytes += size;
        return std::malloc(size);
    }
    static void release(void* user, void* memory, size_t size) {
        static_cast<HeapMeter*>(user)->m_bytes -= size;
        std::free(memory);
    }

    uint64_t m_bytes = 0;
    lmc_allocator m_allocator{allocate, release, this};
    rt::AllocatorScope m_scope{m_allocator};
};

void requireAllocated(bool wasEnough) {
    check(wasEnough ? rt::Fault::None : rt::Fault::NoMemory);
}

/// A file and its parts, as lmc_open_memory() leaves them.
class OpenAtlas {
public:
    explicit OpenAtlas(const Container& file) : m_path(file.path()) {
        const lightmap::Parts<Container> parts = lightmap::partsOf(file);
        open(file);
        m_states = parts.states ? open(*parts.states) : nullptr;
        m_lamps.reserve(parts.lamps.size());
        for (const auto& lamp : parts.lamps)
            m_lamps.push_back({open(*lamp)});
        for (const rt::LightmapFile& part : m_files)
            requireIntact(&part == &day() || part.isPartOf(day(), &part != m_states));
    }

    const std::filesystem::path& path() const { return m_path; }
    const rt::LightmapFile& day() const { return m_files.front(); }
    const std::deque<rt::LightmapFile>& dayAndParts() const { return m_files; }
    rt::AtlasFiles files() const { return {&day(), m_states, m_lamps}; }

private:
    const rt::LightmapFile* open(const Container& file) {
        const Bytes& bytes = m_bytes.emplace_back(file.bytes());
        rt::LightmapFile& opened = m_files.emplace_back(static_cast<const void*>(bytes.data()), bytes.size());
        check(opened.openHead());
        check(opened.openLayers());
        return &opened;
    }

    std::filesystem::path m_path;
    std::deque<Bytes> m_bytes;
    std::deque<rt::LightmapFile> m_files;
    const rt::LightmapFile* m_states = nullptr;
    std::vector<rt::AtlasFiles::Lamp> m_lamps;
};

/// One texture format, with or without mipmaps.
struct Choice {
    const GameFormat& format;
    bool mipmaps;
    std::array<Footprint, wayCount>& costs;

    Footprint& of(Way way) const { return costs[size_t(way)]; }
    uint32_t flagsOf(const rt::Shape& shape) const {
        return shape.role == LMC_PROBES ? 0 : LMC_WHOLE_BLOCKS | (mipmaps ? LMC_MIPMAPS : 0);
    }
    uint64_t textureBytes(const rt::Shape& shape) const {
        return rt::TextureLayout::of(shape, format.of(shape), flagsOf(shape)).bytes();
    }
    /// No graphics card draws into blocks, and not all of them into the packed formats.
    uint64_t targetBytes(const rt::Shape& shape) const {
        const rt::Format own = shape.format == rt::Format::Rgba8 ? shape.format : rt::Format::Rgba16F;
        return shape.role == LMC_PROBES ? 0 : rt::TextureLayout::of(shape, own, flagsOf(shape)).bytes();
    }
};

std::vector<Choice> choicesIn(GameCosts& costs) {
    std::vector<Choice> choices;
    choices.reserve(2 * gameFormats.size());
    for (size_t i = 0; i < gameFormats.size(); ++i) {
        choices.push_back({gameFormats[i], false, costs.formats[i].plain});
        choices.push_back({gameFormats[i], true, costs.formats[i].mipmapped});
    }
    return choices;
}

void addLevel(const std::deque<OpenAtlas>& atlases, const Choice& choice) {
    const HeapMeter heap;
    rt::Level level;
    requireAllocated(level.open(0, 0));
    for (const OpenAtlas& atlas : atlases) {
        for (size_t layer = 0; layer < atlas.day().layers().size(); ++layer) {
            const rt::Shape& shape = atlas.day().layers()[layer].shape;
            requireAllocated(level.add(atlas.files(), layer, choice.format.of(shape), choice.flagsOf(shape)));
            choice.of(Way::Level).videoBytes += choice.textureBytes(shape);
        }
    }
    choice.of(Way::Level).memoryBytes += heap.bytes();
}

void addStreams(const OpenAtlas& atlas, const Choice& choice) {
    const rt::LightmapFile* states = atlas.files().states;
    for (size_t layer = 0; layer < atlas.day().layers().size(); ++layer) {
        const rt::FileLayer& own = atlas.day().layers()[layer];
        const HeapMeter heap;
        rt::Stream stream;
        requireAllocated(stream.open(own.pages(), choice.format.of(own.shape), choice.flagsOf(own.shape), 0,
                                     states ? &states->layers()[layer].pages() : nullptr));
        for (const Way way : {Way::Stream, Way::StreamWithTarget}) {
            choice.of(way).memoryBytes += heap.bytes();
            choice.of(way).videoBytes +=
                uint64_t(rt::streamTextures(stream.bakeCount())) * choice.textureBytes(own.shape);
        }
        choice.of(Way::StreamWithTarget).videoBytes += choice.targetBytes(own.shape);
    }
}

/// A player takes no texture format: its keys are as they are stored. They cannot have mipmaps, but a target can.
void addPlayer(const rt::FileLayer& layer, const std::vector<Choice>& choices) {
    // All its leaves are unpacked. Of a larger layer than this, a sample of them is.
    constexpr size_t mostUnpackedTexels = size_t(2048) * 2048;
    const size_t texels = layer.shape.bounds().area(), step = (texels + mostUnpackedTexels - 1) / mostUnpackedTexels;
    const HeapMeter heap;
    rt::LayerKeys keys;
    check(keys.open(layer, 0));
    rt::KeyPlayer player;
    requireAllocated(player.open(*keys.source, nullptr, nullptr, false));
    const uint64_t opened = heap.bytes(), keyBytes = 2 * layer.shape.frameBytes();
    requireAllocated(!keys.paged || keys.paged->keepAll(step));
    for (const Choice& choice : choices) {
        choice.of(Way::Player).memoryBytes += opened + step * (heap.bytes() - opened) + keyBytes;
        choice.of(Way::Player).videoBytes += keyBytes + texels * sizeof(uint32_t) +
                                             player.fractionCount() * sizeof(float) +
                                             (choice.mipmaps ? choice.targetBytes(layer.shape) : 0);
    }
}

/// A level mixes lamps into its textures. The other ways draw their tiles.
void addLampTiles(const rt::LightmapFile& lamp, const std::vector<Choice>& choices) {
    rt::LampTiles tiles;
    check(tiles.find(lamp.layers()[0].pages()));
    for (const Choice& choice : choices) {
        uint64_t bytes = tiles.places().size() * sizeof(int16_t);
        for (const rt::FileLayer& layer : lamp.layers())
            if (layer.shape.role != LMC_PROBES)
                bytes += rt::imageBytes(choice.format.of(layer.shape), tiles.width(), tiles.height());
        for (const Way way : {Way::Stream, Way::StreamWithTarget, Way::Player})
            choice.of(way).videoBytes += bytes;
    }
}

/// From all over the layer. An even stride would stay in a few columns.
int sampledPage(int index, int sampled, int pages) {
    return int((int64_t(index) * pages + int64_t(index) * 37 % sampled * pages / sampled) / sampled);
}

/// Each page at another time of day, and between keys, as most leaves are at any stop.
void addDecodingTimes(const rt::PageSource& source, int mostPages, GameCosts& costs, const Progress& progress) {
    const int pages = source.pages.count(), sampled = std::min(pages, mostPages);
    Bytes scratch(source.scratchBytes), texels(source.largestPageBytes());
    Bytes converted(
        rt::imageBytes(rt::Format::Rgba32F, source.pages.box(0).width + rt::blockSide, source.pages.box(0).height));
    for (int i = 0; i < sampled; ++i) {
        progress.check();
        const int page = sampledPage(i, sampled, pages);
        const Rect box = source.pages.box(page);
        const auto decoded = rt::Surface::tight(texels.data(), box.width, box.height, source.shape.format);
        double start = rt::secondsNow();
        check(source.decode(page, rt::hoursPerDay * (i + 0.4) / sampled, decoded, scratch.data()));
        const double decoding = rt::secondsNow() - start;
        for (size_t choice = 0; choice < gameFormats.size(); ++choice) {
            const rt::Output output{gameFormats[choice].of(source.shape)};
            start = rt::secondsNow();
            output.convert(decoded, converted.data(), rt::rowBytes(output.format, box.width));
            costs.formats[choice].milliseconds += 1e3 * (decoding + rt::secondsNow() - start) * pages / sampled;
        }
    }
}

/// What a sample of pages takes in the cache, scaled by what they take in the file.
uint64_t cacheBytesOf(const rt::FileLayer& layer, int mostPages) {
    // More than any sample needs. The system backs only what is used.
    constexpr size_t roomyCache = 200'000'000;
    if (!layer.paged)
        return 0;
    rt::LeafCache cache;
    const rt::PageSource* source = cache.resize(roomyCache) ? cache.attach(layer) : nullptr;
    requireAllocated(source != nullptr);
    const int pages = source->pages.count(), sampled = std::min(pages, mostPages);
    Bytes scratch(source->scratchBytes), texels(source->largestPageBytes());
    double ofSample = 0, ofAll = 0;
    for (int page = 0; page < pages; ++page)
        ofAll += double(layer.paged->layer().pageBytes(page));
    for (int i = 0; i < sampled; ++i) {
        const int page = sampledPage(i, sampled, pages);
        check(source->decode(page, 0, rt::Output{layer.shape.format}.roomForPage(*source, page, texels.data()),
                             scratch.data()));
        ofSample += double(layer.paged->layer().pageBytes(page));
    }
    return uint64_t(double(cache.mostUsedBytes()) * ofAll / std::max(ofSample, 1.0));
}

void addAtlas(const OpenAtlas& atlas, int mostPages, GameCosts& costs, const Progress& progress) {
    const std::vector<Choice> choices = choicesIn(costs);
    for (const Choice& choice : choices) {
        addStreams(atlas, choice);
        for (const rt::LightmapFile& part : atlas.dayAndParts())
            for (const rt::FileLayer& layer : part.layers())
                choice.of(Way::PlainBakes).videoBytes += uint64_t(part.day().frames) * choice.textureBytes(layer.shape);
    }
    for (const auto& [lamp] : atlas.files().lamps)
        addLampTiles(*lamp, choices);
    for (const rt::FileLayer& layer : atlas.day().layers()) {
        addPlayer(layer, choices);
        addDecodingTimes(layer.pages(), mostPages, costs, progress);
        costs.cacheBytes += cacheBytesOf(layer, mostPages);
    }
}

} // namespace

GameCosts measureGameCosts(std::span<const Container> files, const Progress& progress) {
    const HeapMeter heap;
    std::deque<OpenAtlas> atlases;
    uint64_t fileBytes = 0;
    for (const Container& file : files) {
        aboutFile(file.path(), [&] { atlases.emplace_back(file); });
        fileBytes += file.size();
    }
    GameCosts costs;
    for (const Choice& choice : choicesIn(costs)) {
        progress.check();
        for (const Way way : {Way::Level, Way::Stream, Way::StreamWithTarget, Way::Player})
            choice.of(way).memoryBytes = fileBytes + heap.bytes();
        addLevel(atlases, choice);
    }
    const auto count = double(files.size());
    const int mostPages = std::max(int(mostSampledPages / std::max(count, 1.0)), fewestSampledPages);
    for (double done = 0; const OpenAtlas& atlas : atlases) {
        aboutFile(atlas.path(), [&] { addAtlas(atlas, mostPages, costs, progress); });
        progress.report(++done / count);
    }
    return costs;
}

uint64_t textureBytes(const lightmap::Clip& clip, const GameFormat& format) {
    uint64_t bytes = 0;
    for (const lightmap::Track& track : clip.tracks)
        bytes += rt::imageBytes(format.of(track.shape), track.shape.width, track.shape.height);
    return bytes;
}

} // namespace lmc::app
