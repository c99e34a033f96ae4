// lmc.h describes what a game sees of this.
#pragma once

#include "../play/frame_budget.h"
#include "level_texture.h"

namespace lmc::rt {

/// The light moves in steps. The textures that a step has outdated are made in a *batch*: all are decoded into the
/// staging memory, and only then is any of them uploaded.
class Level {
public:
    /// About as much as a game can upload in one frame.
    static constexpr size_t usualStagingBytes = 16'000'000;
    /// The blend between two bakes then has the precision of a display.
    static constexpr int usualSteps = 256;

    /// Each function here that returns a bool gives false if memory runs out, and then changes nothing.
    bool open(int workers, size_t cacheBytes);
    bool setStaging(size_t bytes);
    /// The number that add() will give.
    int freeNumber() const;
    bool add(const AtlasFiles& files, size_t layer, Format format, uint32_t flags);
    void remove(int texture);
    void setPriority(int texture, float priority);
    void setGain(int texture, float gain);
    /// Either name may be null.
    bool setFade(const char* from, const char* to, float fraction);
    bool setLamp(const char* name, const float (&colour)[3]);
    void setSteps(int steps) { m_steps = steps; }

    void update(double hours, double seconds, size_t bytes);
    const lmc_upload* next();
    void reset();

    int numberCount() const { return int(m_slots.size()); }
    /// Null for a number that is free.
    const LevelTexture* textureAt(int texture) const;
    lmc_stream_state stateOf(int texture) const;
    const Fault& faultOf(int texture) const { return m_slots[size_t(texture)].fault; }
    PageQueue& queue() { return m_queue; }

private:
    struct Slot {
        Owned<LevelTexture> texture;
        float priority = 1, gain = 1;
        /// The last batch that it was in.
        uint64_t batch = 0;
        bool isOutdated = true, isInBatch = false, isWhole = false;
        Fault fault;

        bool isInView() const { return texture && priority > 0; }
    };
    struct Member {
        /// Or `removed`.
        int texture;
        const uint8_t* staged;
    };
    static constexpr int removed = -1;

    /// With one more texture that needs `added`.
    bool fitStaging(size_t limit, uint64_t added);
    void takeStep();
    /// The outdated textures that are due, in their order.
    void listDueTextures();
    /// False if nothing is due.
    bool startBatch();
    void finishMember();
    void dropBatch();

    LeafCache m_cache;
    Names m_names;
    Array<Slot> m_slots;
    PageQueue m_queue;

    Moment m_wanted, m_lastWanted, m_step;
    int m_steps = usualSteps, m_framesAtRest = 0;

    /// The second replaces the first once no batch lies in that.
    Memory m_staging, m_nextStaging;
    size_t m_stagingLimit = usualStagingBytes;
    Array<int> m_due;
    Array<Member> m_batch;
    uint64_t m_batches = 0;
    /// The texels out of view that may be decoded before those in view.
    uint64_t m_credit = 0;
    bool m_viewHasChanged = false, m_isUploading = false;

    size_t m_member = 0;
    Strips m_strips;
    bool m_memberHasBegun = false;
    lmc_upload m_upload{};
    FrameBudget m_budget;
};

} // namespace lmc::rt
