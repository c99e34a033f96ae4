#include "handles.h"

#include <cstring>

using namespace lmc::rt;

static thread_local char lastError[160];

namespace lmc::rt {

lmc_status statusOf(const Fault& fault) {
    if (!fault)
        return LMC_OK;
    fault.describe(lastError, sizeof lastError);
    return fault.cause() == Fault::NoMemory ? LMC_OUT_OF_MEMORY : LMC_BAD_FILE;
}

lmc_status refuse(const char* message) {
    std::strncpy(lastError, message, sizeof lastError - 1);
    return LMC_BAD_ARGUMENT;
}

const FileLayer* layerOf(const lmc_file* file, int32_t layer) {
    return layer >= 0 && layer < lmc_layer_count(file) ? &file->layers()[size_t(layer)] : nullptr;
}

} // namespace lmc::rt

static Fault openLayers(lmc_file& file) {
    // The older stores hold whole leaves, which may be as large as the layer.
    uint64_t needed = 0;
    for (const FileLayer& layer : file.layers())
        needed += layer.store == Store::Paged ? 0 : layer.playerBytes();
    if (const uint64_t most = std::min<uint64_t>(physicalMemory(), SIZE_MAX); needed > most)
        return {Fault::TooLarge, needed / 1000000, most / 1000000};
    return file.openLayers();
}

static Fault openPart(const lmc_file& file, const Section& section, Owned<lmc_file>& part) {
    part.reset(create<lmc_file>(&file.source(), section.offset, section.size));
    if (const Fault fault = part ? part->openHead() : Fault::NoMemory)
        return fault;
    part->whole = &file;
    return part->isPartOf(file, section.tag.text() == lampTag) ? openLayers(*part) : Fault::Damaged;
}

static Fault openWhole(lmc_file& file) {
    if (const Fault fault = file.openHead())
        return fault;
    for (const Section& section : file.table().sections) {
        const bool isLamp = section.tag.text() == lampTag;
        if (!isLamp && section.tag.text() != statesTag)
            continue;
        if (isLamp ? file.lamps.size() == maxLamps : file.states != nullptr)
            return Fault::Damaged;
        if (isLamp && !file.lamps.push(nullptr))
            return Fault::NoMemory;
        if (const Fault fault = openPart(file, section, isLamp ? file.lamps.back() : file.states))
            return fault;
    }
    return openLayers(file);
}

template <class... Arguments>
static lmc_status openFile(bool hasSource, lmc_file** file, Arguments... arguments) {
    if (file)
        *file = nullptr;
    if (!hasSource || !file)
        return refuse();
    Owned<lmc_file> opened(create<lmc_file>(arguments...));
    const lmc_status status = statusOf(opened ? openWhole(*opened) : Fault::NoMemory);
    if (status == LMC_OK)
        *file = opened.release();
    return status;
}

lmc_status lmc_set_allocator(const lmc_allocator* allocator) {
    if (allocator && (!allocator->allocate || !allocator->release))
        return refuse();
    setAllocator(allocator);
    return LMC_OK;
}

const char* lmc_last_error() {
    return lastError;
}

lmc_status lmc_open_memory(const void* bytes, size_t size, lmc_file** file) {
    return openFile(bytes, file, bytes, size);
}

lmc_status lmc_open_reader(lmc_read_function read, void* user, uint64_t size, lmc_file** file) {
    return openFile(read, file, read, user, size);
}

void lmc_close(lmc_file* file) {
    if (file && !file->whole && --file->owners == 0)
        destroy(file);
}

int32_t lmc_frame_count(const lmc_file* file) {
    return file ? file->day().frames + lmc_frame_count(file->states.get()) : 0;
}

double lmc_frame_hours(const lmc_file* file, int32_t frame) {
    return file && frame >= 0 && frame < file->day().frames ? file->day().hours[frame] : -1;
}

int lmc_day_loops(const lmc_file* file) {
    return file && file->day().loops;
}

int32_t lmc_layer_count(const lmc_file* file) {
    return file ? int32_t(file->layers().size()) : 0;
}

lmc_status lmc_get_layer(const lmc_file* file, int32_t layer, lmc_layer* info) {
    const FileLayer* found = layerOf(file, layer);
    if (!found || !info)
        return refuse();
    const Shape& shape = found->shape;
    *info = {shape.role,   lmc_format(shape.format),         shape.width,
             shape.height, int32_t(unitBytes(shape.format)), int32_t(found->leafCount())};
    return LMC_OK;
}

const char* lmc_layer_name(const lmc_file* file, int32_t layer) {
    const FileLayer* found = layerOf(file, layer);
    return !found ? nullptr : found->name[0] ? found->name : roleNames[found->shape.role];
}

const float* lmc_probe_positions(const lmc_file* file) {
    return file ? file->probePositions().data() : nullptr;
}
