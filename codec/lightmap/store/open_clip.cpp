// The programs read lightmaps through the runtime, so that they show what a game gets.
#include "codec/container/runtime_bridge.h"
#include "codec/core/memory_tally.h"
#include "codec/lightmap/store/clip_file.h"
#include "codec/runtime/lightmap/lightmap_file.h"

#include <cstdlib>

namespace lmc::lightmap {
namespace {

/// For the leaves of all paged layers, as they were read. Beyond it, keys take longer but memory stays bounded.
constexpr uint64_t keptLeafBytes = 200'000'000;

/// While it lives, the runtime gets on this thread only what requireMemory() grants.
class MemoryGuard {
public:
    /// For a refusal, throws the Error that says how much was missing.
    void check(const rt::Fault& fault) const {
        if (fault && m_refusal)
            std::rethrow_exception(m_refusal);
        lmc::check(fault);
    }

private:
    static void* allocate(void* user, size_t size) {
        auto& self = *static_cast<MemoryGuard*>(user);
        try {
            self.m_tally.add(double(size));
        } catch (...) {
            self.m_refusal = std::current_exception();
            return nullptr;
        }
        return std::malloc(size);
    }

    MemoryTally m_tally;
    std::exception_ptr m_refusal;
    lmc_allocator m_allocator{allocate, [](void*, void* memory, size_t) { std::free(memory); }, this};
    rt::AllocatorScope m_scope{m_allocator};
};

struct OpenedFile {
    explicit OpenedFile(Container opened)
        : container(std::move(opened)),
          lightmaps(readForRuntime, const_cast<ByteSource*>(&container.source()), container.size()) {}

    Container container;
    rt::LightmapFile lightmaps;
    std::vector<rt::LayerKeys> keys;
};

class FileStore final : public KeyStore {
public:
    FileStore(std::shared_ptr<const OpenedFile> file, const rt::KeySource& keys, const rt::PageSource& pages)
        : m_file(std::move(file)), m_path(m_file->container.path()), m_keys(keys), m_pages(pages) {}

    size_t scratchBytes() const override { return m_keys.scratchBytes; }
    void decode(size_t leaf, size_t key, uint8_t* texels, uint8_t* scratch) const override {
        check(m_keys.decode(leaf, key, texels, scratch), m_path);
    }
    const rt::PageSource* pages() const override { return &m_pages; }
    std::filesystem::path path() const override { return m_path; }

private:
    std::shared_ptr<const OpenedFile> m_file;
    std::filesystem::path m_path;
    const rt::KeySource& m_keys;
    const rt::PageSource& m_pages;
};

Track trackOf(const LayerShape& shape, const rt::KeySource& keys) {
    Track track = Track::of(shape, {keys.tree.begin(), keys.tree.end()});
    for (size_t i = 0; i < track.leaves.size(); ++i) {
        track.leaves[i].keys.assign(keys.leaves[i].keys.begin(), keys.leaves[i].keys.end());
        track.leaves[i].bytes = keys.leaves[i].bytes;
    }
    return track;
}

Timeline timelineOf(const rt::LightmapFile& lightmaps) {
    const rt::Day& day = lightmaps.day();
    const Timeline times({day.hours, day.hours + day.frames}, day.loops);
    std::vector<std::string> names;
    for (int frame = 0; lightmaps.table().find("NAME") && frame < day.frames; ++frame)
        names.emplace_back(lightmaps.names()[frame] == times.name(frame) ? "" : lightmaps.names()[frame]);
    return times.named(std::move(names));
}

/// `whole` is null unless it is a part, of that file.
Clip readClip(const Container& container, const rt::LightmapFile* whole = nullptr, bool isLamp = false) {
    const auto file = std::make_shared<OpenedFile>(container);
    rt::LightmapFile& lightmaps = file->lightmaps;
    MemoryGuard guard;
    guard.check(lightmaps.openHead());
    requireIntact(!whole || lightmaps.isPartOf(*whole, isLamp));
    std::vector<LayerShape> shapes;
    for (const rt::FileLayer& layer : lightmaps.layers())
        shapes.push_back({layer.shape, layer.name});
    requireValidLayers(shapes);
    double playerBytes = 0;
    for (const rt::FileLayer& layer : lightmaps.layers())
        playerBytes += double(layer.playerBytes());
    requireMemory(playerBytes);
    guard.check(lightmaps.openLayers());

    Clip clip{timelineOf(lightmaps)};
    const rt::SunRows& sun = lightmaps.sun();
    clip.sun = {{sun.hours.begin(), sun.hours.end()}, {sun.rows.begin(), sun.rows.end()}, sun.loops, sun.isTraced};
    const rt::Array<float>& positions = lightmaps.probePositions();
    for (size_t i = 0; i < positions.size(); i += 3)
        clip.probePositions.push_back({positions[i], positions[i + 1], positions[i + 2]});
    for (size_t i = 0; i < shapes.size(); ++i) {
        const rt::FileLayer& layer = lightmaps.layers()[i];
        rt::LayerKeys& keys = file->keys.emplace_back();
        guard.check(keys.open(layer, keptLeafBytes / shapes.size()));
        Track& track = clip.tracks.emplace_back(trackOf(shapes[i], *keys.source));
        track.store = std::make_shared<FileStore>(file, *keys.source, layer.pages());
        track.bytes = layer.bytes;
    }
    const Parts<Container> parts = whole ? Parts<Container>() : partsOf(container);
    clip.parts = parts.map<Clip>([&](const auto& part) {
        return std::make_shared<const Clip>(readClip(*part, &lightmaps, part != parts.states));
    });
    return clip;
}

} // namespace

std::shared_ptr<const Clip> openClip(const Container& container) {
    return aboutFile(container.path(), [&] { return std::make_shared<const Clip>(readClip(container)); });
}

} // namespace lmc::lightmap
