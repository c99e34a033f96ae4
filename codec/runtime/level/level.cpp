#include "level.h"

#include <bit>

namespace lmc::rt {

/// A clock that has stood still for so many frames is shown exactly. One that only ticks slowly is not taken for it.
constexpr int framesToSettle = 15;
/// While those in view change without pause, textures out of view get one texel in so many.
constexpr uint64_t texelsForACredit = 4;
/// A batch out of view stops at this size, so that it holds up those in view for a few milliseconds at most.
constexpr uint64_t texelsOutOfView = 1 << 18;

bool Level::open(int workers, size_t cacheBytes) {
    return m_cache.resize(cacheBytes) && m_queue.open(workers, 0, 0);
}

bool Level::fitStaging(size_t limit, uint64_t added) {
    uint64_t all = added, largest = added;
    for (const Slot& slot : m_slots) {
        all += slot.texture ? slot.texture->stagingBytes() : 0;
        largest = std::max(largest, slot.texture ? slot.texture->stagingBytes() : 0);
    }
    const uint64_t bytes = std::max(largest, std::min<uint64_t>(all, limit));
    Memory& memory = m_batch.empty() && !m_nextStaging.data() ? m_staging : m_nextStaging;
    const size_t now = (m_nextStaging.data() ? m_nextStaging : m_staging).size();
    return (now >= bytes && now <= std::max<uint64_t>(largest, limit)) || memory.allocate(bytes);
}

bool Level::setStaging(size_t bytes) {
    if (!fitStaging(bytes, 0))
        return false;
    m_stagingLimit = bytes;
    return true;
}

int Level::freeNumber() const {
    return int(std::find_if(m_slots.begin(), m_slots.end(), [](const Slot& slot) { return !slot.texture; }) -
               m_slots.begin());
}

bool Level::add(const AtlasFiles& files, size_t layer, Format format, uint32_t flags) {
    const auto number = size_t(freeNumber());
    Owned<LevelTexture> texture(create<LevelTexture>(m_cache));
    if (!texture || !texture->open(files, layer, format, flags, m_names) ||
        (number == m_slots.size() && !m_slots.push({})))
        return false;
    const size_t room = std::bit_ceil(m_slots.size());
    if (!m_due.reserve(room) || !m_batch.reserve(room) || !m_queue.reserve(room, texture->scratchBytes()) ||
        !fitStaging(m_stagingLimit, texture->stagingBytes()))
        return false;
    m_slots[number] = {std::move(texture)};
    m_viewHasChanged = true;
    return true;
}

void Level::remove(int texture) {
    for (size_t member = m_member; member < m_batch.size(); ++member) {
        if (m_batch[member].texture != texture)
            continue;
        m_queue.drop(member);
        m_batch[member].texture = removed;
    }
    m_slots[size_t(texture)] = {};
    m_viewHasChanged = true;
}

const LevelTexture* Level::textureAt(int texture) const {
    return texture >= 0 && texture < numberCount() ? m_slots[size_t(texture)].texture.get() : nullptr;
}

void Level::setPriority(int texture, float priority) {
    Slot& slot = m_slots[size_t(texture)];
    m_viewHasChanged = m_viewHasChanged || slot.isInView() != (priority > 0);
    slot.priority = priority;
}

void Level::setGain(int texture, float gain) {
    Slot& slot = m_slots[size_t(texture)];
    slot.isOutdated = std::exchange(slot.gain, gain) != gain || slot.isOutdated;
}

bool Level::setFade(const char* from, const char* to, float fraction) {
    const int first = from ? m_names.intern(from) : Names::none, second = to ? m_names.intern(to) : Names::none;
    if ((from && first == Names::none) || (to && second == Names::none))
        return false;
    m_wanted.setFade(first, second, fraction);
    return true;
}

bool Level::setLamp(const char* name, const float (&colour)[3]) {
    const int lamp = m_names.intern(name);
    if (lamp == Names::none)
        return false;
    if (std::equal(colour, colour + 3, m_names[lamp].colour))
        return true;
    std::copy(colour, colour + 3, m_names[lamp].colour);
    for (Slot& slot : m_slots)
        slot.isOutdated = slot.isOutdated || (slot.texture && slot.texture->hasLamp(lamp));
    return true;
}

void Level::update(double hours, double seconds, size_t bytes) {
    m_budget = FrameBudget(seconds, bytes);
    m_wanted.hours = hours;
    m_framesAtRest =
        std::exchange(m_lastWanted, m_wanted) == m_wanted ? std::min(m_framesAtRest + 1, framesToSettle) : 0;
    if (m_step == m_wanted)
        return;
    const auto hasMovedEnough = [&](Slot& slot) {
        return slot.texture && slot.texture->distance(m_step, m_wanted, m_names) * m_steps >= 1;
    };
    // While no texture shows the last step, as at the start, a new one costs nothing.
    const auto showsTheStep = [](const Slot& slot) { return slot.texture && !slot.isOutdated; };
    if (m_framesAtRest == framesToSettle || FrameBudget::isEndless(seconds, bytes) ||
        std::none_of(m_slots.begin(), m_slots.end(), showsTheStep) ||
        std::any_of(m_slots.begin(), m_slots.end(), hasMovedEnough))
        takeStep();
}

void Level::takeStep() {
    for (Slot& slot : m_slots)
        slot.isOutdated = slot.isOutdated || (slot.texture && slot.texture->distance(m_step, m_wanted, m_names) > 0);
    m_step = m_wanted;
}

void Level::listDueTextures() {
    const auto list = [&](bool inView) {
        m_due.clear();
        for (int texture = 0; texture < numberCount(); ++texture)
            if (const Slot& slot = m_slots[size_t(texture)];
                slot.texture && slot.isOutdated && slot.isInView() == inView)
                static_cast<void>(m_due.push(texture));
        std::sort(m_due.begin(), m_due.end(), [&](int a, int b) {
            const Slot &first = m_slots[size_t(a)], &second = m_slots[size_t(b)];
            return first.batch != second.batch         ? first.batch < second.batch
                   : first.priority != second.priority ? first.priority > second.priority
                                                       : a < b;
        });
        return !m_due.empty();
    };
    if (!list(false))
        m_credit = 0;
    else if (m_credit >= m_slots[size_t(m_due[0])].texture->texels())
        return;
    if (!list(true))
        list(false);
}

bool Level::startBatch() {
    listDueTextures();
    if (m_due.empty())
        return false;
    if (m_nextStaging.data())
        m_staging = std::exchange(m_nextStaging, {});
    if (std::exchange(m_viewHasChanged, false))
        m_cache.setView([&](auto show) {
            for (const Slot& slot : m_slots)
                if (slot.isInView())
                    slot.texture->visitCachedPages(show);
        });
    m_cache.makeRoom();

    ++m_batches;
    const bool isInView = m_slots[size_t(m_due[0])].isInView();
    uint64_t used = 0, texels = 0;
    for (const int number : m_due) {
        Slot& slot = m_slots[size_t(number)];
        LevelTexture& texture = *slot.texture;
        if (used + texture.stagingBytes() > m_staging.size() || (!isInView && texels >= texelsOutOfView))
            break;
        uint8_t* staged = m_staging.data() + used;
        const MipChain& chain = texture.chain();
        m_queue.push({&texture.mix(m_step, m_names, slot.gain), 0, &chain, staged, staged + chain.layout().bytes(),
                      staged + chain.layout().offsetOf(chain.pageLevels())});
        static_cast<void>(m_batch.push({number, staged}));
        used += texture.stagingBytes();
        texels += texture.texels();
        slot.batch = m_batches;
        slot.isOutdated = false;
        slot.isInBatch = true;
    }
    m_credit = isInView ? m_credit + texels / texelsForACredit : m_credit - std::min(m_credit, texels);
    return true;
}

void Level::finishMember() {
    if (const int number = m_batch[m_member].texture; number != removed) {
        Slot& slot = m_slots[size_t(number)];
        slot.isInBatch = false;
        slot.isWhole = true;
        if (!slot.fault)
            slot.fault = m_queue.faultOf(m_member);
    }
    m_memberHasBegun = false;
    if (++m_member == m_batch.size())
        dropBatch();
}

void Level::dropBatch() {
    m_queue.clear();
    m_batch.clear();
    m_member = 0;
    m_strips = {};
    m_isUploading = m_memberHasBegun = false;
}

const lmc_upload* Level::next() {
    while (!m_batch.empty() || startBatch()) {
        if (!m_isUploading) {
            while (!m_queue.isDone())
                if (!m_budget.decode(m_queue))
                    return nullptr;
            m_isUploading = true;
            // The uploads get a frame of their own, so that they have the best chance of fitting into one.
            if (m_budget.hasDecoded() && !m_budget.waitsForWorkers())
                return nullptr;
        }
        const Member& member = m_batch[m_member];
        const LevelTexture* texture = textureAt(member.texture);
        if (texture && !std::exchange(m_memberHasBegun, true))
            m_strips = Strips(texture->chain().layout(), member.staged, 0);
        if (!texture || m_strips.isDone()) {
            finishMember();
            continue;
        }
        Strips rest = m_strips;
        m_upload = texture->comesWhole() ? rest.takeAll() : rest.take(m_budget.bytesLeft());
        m_upload.texture = member.texture;
        if (!m_budget.hasTimeToUpload() || !m_budget.spend(m_upload))
            return nullptr;
        m_strips = rest;
        return &m_upload;
    }
    return nullptr;
}

lmc_stream_state Level::stateOf(int texture) const {
    const Slot& slot = m_slots[size_t(texture)];
    return !slot.isWhole ? LMC_STREAM_EMPTY : slot.isOutdated || slot.isInBatch ? LMC_STREAM_BEHIND : LMC_STREAM_EXACT;
}

void Level::reset() {
    for (size_t member = 0; member < m_batch.size(); ++member)
        m_queue.drop(member);
    dropBatch();
    for (Slot& slot : m_slots) {
        slot.isOutdated = true;
        slot.isInBatch = slot.isWhole = false;
    }
}

} // namespace lmc::rt
