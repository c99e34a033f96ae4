#include "../level/level.h"
#include "handles.h"

using namespace lmc::rt;

struct lmc_level {
    /// By texture. They come first, so that they close last.
    Array<Owned<SharedFile>> files;
    Level level;
};

static lmc_status statusOfMemory(bool wasEnough) {
    return statusOf(wasEnough ? Fault::None : Fault::NoMemory);
}

static bool has(const lmc_level* level, int32_t texture) {
    return level && level->level.textureAt(texture);
}

/// Beyond this, sums could overflow a float.
static bool isFactor(float value) {
    return value >= 0 && value <= 0x1p20f;
}

static bool knowsBake(const Level& level, const char* name) {
    bool isEmpty = true;
    for (int number = 0; name && number < level.numberCount(); ++number) {
        const LevelTexture* texture = level.textureAt(number);
        if (texture && texture->hasBake(name))
            return true;
        isEmpty = isEmpty && !texture;
    }
    return isEmpty;
}

lmc_status lmc_level_create(int32_t workers, size_t cache_bytes, lmc_level** level) {
    if (level)
        *level = nullptr;
    if (!level || workers < 0 || workers > maxWorkers)
        return refuse();
    Owned<lmc_level> made(create<lmc_level>());
    if (!made || !made->level.open(workers, cache_bytes))
        return statusOf(Fault::NoMemory);
    *level = made.release();
    return LMC_OK;
}

void lmc_level_destroy(lmc_level* level) {
    destroy(level);
}

lmc_status lmc_level_set_staging(lmc_level* level, size_t bytes) {
    return level ? statusOfMemory(level->level.setStaging(bytes)) : refuse();
}

lmc_status lmc_level_add(lmc_level* level, const lmc_file* file, int32_t layer, lmc_format format, uint32_t flags,
                         int32_t* texture) {
    const FileLayer* found = layerOf(file, layer);
    if (!level || !found || !texture)
        return refuse();
    if (const char* objection = objectionTo(*found, format, flags, levelFlags))
        return refuse(objection);
    if (flags & LMC_SHARES && (found->shape.isLight() || found->shape.role == LMC_PROBES))
        return refuse("light and probes are not shares");
    const auto number = size_t(level->level.freeNumber());
    Owned<SharedFile> shared(create<SharedFile>(file));
    Array<AtlasFiles::Lamp> lamps;
    if (!shared || !lamps.resize(file->lamps.size()) || (number == level->files.size() && !level->files.push({})))
        return statusOf(Fault::NoMemory);
    std::transform(file->lamps.begin(), file->lamps.end(), lamps.begin(),
                   [](const auto& lamp) { return AtlasFiles::Lamp{lamp.get()}; });
    if (!level->level.add({file, file->states.get(), {lamps.data(), lamps.size()}}, size_t(layer), Format(format),
                          flags))
        return statusOf(Fault::NoMemory);
    level->files[number] = std::move(shared);
    *texture = int32_t(number);
    return LMC_OK;
}

lmc_status lmc_level_remove(lmc_level* level, int32_t texture) {
    if (!has(level, texture))
        return refuse();
    level->level.remove(texture);
    level->files[size_t(texture)].reset();
    return LMC_OK;
}

lmc_status lmc_level_set_priority(lmc_level* level, int32_t texture, float priority) {
    if (!has(level, texture) || std::isnan(priority))
        return refuse();
    level->level.setPriority(texture, priority);
    return LMC_OK;
}

lmc_status lmc_level_set_gain(lmc_level* level, int32_t texture, float gain) {
    if (!has(level, texture) || !isFactor(gain))
        return refuse();
    level->level.setGain(texture, gain);
    return LMC_OK;
}

lmc_status lmc_level_set_fade(lmc_level* level, const char* from, const char* to, double fraction) {
    if (!level || !(fraction >= 0 && fraction <= 1))
        return refuse();
    if (!knowsBake(level->level, from) || !knowsBake(level->level, to))
        return refuse("no texture has a bake of that name");
    return statusOfMemory(level->level.setFade(from, to, Day::fractionBetween(0, 1, fraction)));
}

lmc_status lmc_level_set_lamp(lmc_level* level, const char* name, float red, float green, float blue) {
    if (!level || !name || !isFactor(red) || !isFactor(green) || !isFactor(blue))
        return refuse();
    return statusOfMemory(level->level.setLamp(name, {red, green, blue}));
}

lmc_status lmc_level_set_steps(lmc_level* level, int32_t steps) {
    if (!level || steps < 1)
        return refuse();
    level->level.setSteps(steps);
    return LMC_OK;
}

lmc_status lmc_level_update(lmc_level* level, double hours, double milliseconds, size_t bytes) {
    if (!level || !std::isfinite(hours) || !(milliseconds >= 0))
        return refuse();
    level->level.update(hours, milliseconds / 1000, bytes);
    return LMC_OK;
}

const lmc_upload* lmc_level_next(lmc_level* level) {
    return level ? level->level.next() : nullptr;
}

lmc_status lmc_level_state(const lmc_level* level, int32_t texture, lmc_stream_state* state) {
    if (!level || !state || (texture != LMC_ALL_TEXTURES && !has(level, texture)))
        return refuse();
    *state = LMC_STREAM_EXACT;
    Fault fault;
    const bool all = texture == LMC_ALL_TEXTURES;
    for (int32_t each = all ? 0 : texture; each < (all ? level->level.numberCount() : texture + 1); ++each) {
        if (!has(level, each))
            continue;
        *state = std::min(*state, level->level.stateOf(each));
        fault = fault ? fault : level->level.faultOf(each);
    }
    return statusOf(fault);
}

void lmc_level_reset(lmc_level* level) {
    if (level)
        level->level.reset();
}

int lmc_level_work(lmc_level* level) {
    return level && level->level.queue().work();
}

void lmc_level_serve(lmc_level* level) {
    if (level)
        level->level.queue().serve();
}

void lmc_level_stop(lmc_level* level) {
    if (level)
        level->level.queue().stop();
}
