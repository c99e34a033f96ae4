// States, lamps and the sun.
#include "../lightmap/lamp_tiles.h"
#include "handles.h"

using namespace lmc::rt;

namespace {

struct OwnedTiles : lmc_tiles {
    LampTiles lamp;
};

} // namespace

const char* lmc_frame_name(const lmc_file* file, int32_t frame) {
    if (frame < 0 || frame >= lmc_frame_count(file))
        return nullptr;
    return frame < file->day().frames ? file->names()[frame] : file->states->names()[frame - file->day().frames];
}

const lmc_file* lmc_frame_source(const lmc_file* file, int32_t frame, double* hours) {
    if (frame < 0 || frame >= lmc_frame_count(file) || !hours)
        return nullptr;
    const bool isState = frame >= file->day().frames;
    *hours = isState ? file->states->day().hours[frame - file->day().frames] : file->day().hours[frame];
    return isState ? file->states.get() : file;
}

int lmc_get_sun(const lmc_file* file, double hours, lmc_sun* sun) {
    if (!file || !sun || !std::isfinite(hours) || file->sun().rows.empty())
        return 0;
    const Sun now = file->sun().at(hours);
    *sun = {{now.direction[0], now.direction[1], now.direction[2]},
            {now.colour[0], now.colour[1], now.colour[2]},
            now.degrees,
            file->sun().isTraced};
    return 1;
}

int32_t lmc_lamp_count(const lmc_file* file) {
    return file ? int32_t(file->lamps.size()) : 0;
}

const lmc_file* lmc_lamp(const lmc_file* file, int32_t lamp) {
    return lamp >= 0 && lamp < lmc_lamp_count(file) ? file->lamps[size_t(lamp)].get() : nullptr;
}

const char* lmc_lamp_name(const lmc_file* file, int32_t lamp) {
    return lmc_frame_name(lmc_lamp(file, lamp), 0);
}

lmc_status lmc_tiles_create(const lmc_file* lamp, int32_t layer, lmc_format format, uint32_t flags, lmc_tiles** tiles) {
    if (tiles)
        *tiles = nullptr;
    const FileLayer* found = layerOf(lamp, layer);
    if (!found || !tiles || flags > LMC_BOTTOM_UP || found->shape.role == LMC_PROBES || lamp->day().frames != 1)
        return refuse();
    // Tiles are whole blocks, whichever way up the layer is.
    if (const char* objection = objectionTo(*found, format, 0, 0))
        return refuse(objection);
    Owned<OwnedTiles> made(create<OwnedTiles>());
    if (const Fault fault = made ? made->lamp.find(lamp->layers()[0].pages()) : Fault::NoMemory)
        return statusOf(fault);
    if (const Fault fault = made->lamp.pack(found->pages(), outputOf(format, flags)))
        return statusOf(fault);
    const LampTiles& packed = made->lamp;
    static_cast<lmc_tiles&>(*made) = {int32_t(packed.count()), packed.places().data(), packed.width(),
                                      packed.height(),         packed.texels().data(), packed.texels().size()};
    *tiles = made.release();
    return LMC_OK;
}

void lmc_tiles_destroy(lmc_tiles* tiles) {
    destroy(static_cast<OwnedTiles*>(tiles));
}
