// One layer of one atlas in a level: what it is mixed from, and when that changes.
#pragma once

#include "../lightmap/leaf_cache.h"
#include "../lightmap/regridded_pages.h"
#include "../play/mip_chain.h"
#include "light.h"
#include "mixed_pages.h"

namespace lmc::rt {

/// The parts of an atlas's file, which must outlive its textures.
struct AtlasFiles {
    struct Lamp {
        const LightmapFile* file = nullptr;
    };

    const LightmapFile* day = nullptr;
    const LightmapFile* states = nullptr;
    std::span<const Lamp> lamps;
};

class LevelTexture {
public:
    explicit LevelTexture(LeafCache& cache) : m_cache(cache) {}
    LevelTexture(const LevelTexture&) = delete;
    ~LevelTexture();

    /// `flags` are those of lmc.h. False if memory runs out; nothing else allocates.
    bool open(const AtlasFiles& files, size_t layer, Format format, uint32_t flags, Names& names);

    const MipChain& chain() const { return m_chain; }
    bool comesWhole() const { return m_comesWhole; }
    size_t scratchBytes() const { return m_chain.scratchBytes() + m_mix.scratchBytes; }
    /// The texture, and then the working memory of its tail.
    uint64_t stagingBytes() const { return m_chain.layout().bytes() + m_chain.tailBytes(); }
    uint64_t texels() const { return uint64_t(m_mix.shape.width) * uint64_t(m_mix.shape.height); }
    template <class Visit>
    void visitCachedPages(Visit visit) const {
        for (const Input& input : m_inputs)
            visit(input.cached);
    }

    bool hasBake(const char* name) const { return frameNamed(name) != Names::none; }
    bool hasLamp(int name) const;
    /// How far its light moves from one moment to the other, where 1 is the way from a bake to the next.
    double distance(const Moment& from, const Moment& to, const Names& names);
    /// Its pages at that moment, until the next call. Nobody may be decoding them.
    const PageSource& mix(const Moment& moment, const Names& names, float gain);

private:
    struct Input {
        const PageSource* cached = nullptr;
        Owned<RegriddedPages> pages;
    };
    /// One layer of the day, and of the states if there are any.
    struct Bakes {
        const PageSource *day = nullptr, *states = nullptr;
    };
    struct Lamp {
        int name = Names::none;
        /// The second is null unless the layer holds shares.
        const PageSource *layer = nullptr, *irradiance = nullptr;
    };
    struct KnownBake {
        int name = Names::none, frame = Names::none;
    };

    /// In this layer's pages, or null if memory runs out.
    const PageSource* attach(const FileLayer& layer);
    bool attach(size_t layer, Bakes& bakes);
    bool attachLamps(const AtlasFiles& files, const FileLayer& layer, Names& names);
    /// States follow the frames of the day. Names::none if it has no such bake.
    int frameNamed(const char* name) const;
    int frameOf(int name, const Names& names);
    double positionAt(double hours) const;
    void addFade(MixedPages::Use use, const Bakes& bakes, const Moment& moment, const Names& names, float gain);

    LeafCache& m_cache;
    const LightmapFile *m_day = nullptr, *m_states = nullptr;
    Grid m_pages;
    Array<Input> m_inputs;
    /// The second is empty unless lamps are averaged into shares.
    Bakes m_layer, m_irradiance;
    Array<Lamp> m_lamps;
    /// The two that were last looked up.
    KnownBake m_known[2];
    bool m_isLight = false, m_holdsShares = false, m_followsClock = false, m_comesWhole = false;
    MixedPages m_mix;
    MipChain m_chain;
};

} // namespace lmc::rt
