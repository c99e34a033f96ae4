#include "../base/reader.h"
#include "../play/texture_layout.h"
#include "handles.h"

using namespace lmc::rt;

/// A C caller can pass any number as an enum, which C++ may not read as one.
static bool isFormat(const lmc_format& format) {
    const auto number = loadNumber<std::underlying_type_t<lmc_format>>(reinterpret_cast<const uint8_t*>(&format));
    return uint32_t(number) < uint32_t(Format::Count) && factsOf(Format(number)).holds;
}

lmc_status lmc_get_format(lmc_format format, lmc_format_info* info) {
    if (!isFormat(format) || !info)
        return refuse();
    const FormatFacts& facts = factsOf(Format(format));
    *info = {facts.name,      facts.side,    facts.bytes,  facts.gl.internal,
             facts.gl.layout, facts.gl.type, facts.vulkan, facts.dxgi};
    return LMC_OK;
}

const char* lmc::rt::objectionTo(const FileLayer& layer, const lmc_format& format, uint32_t flags, uint32_t allowed) {
    if (flags & ~allowed)
        return "a flag is unknown";
    // Shares are never negative, so they fit into the same array of textures as their light.
    const bool isUnsigned = flags & LMC_SHARES && layer.shape.role == LMC_SIGNED_LIGHT;
    if (!isFormat(format) ||
        !(suits(Format(format), layer.shape) || (isUnsigned && holds(Format(format), LightContent))))
        return "the format cannot hold what this layer does";
    const TextureLayout layout = TextureLayout::of(layer.shape, Format(format), flags);
    if (!layout.output.fitsBlocks(layout.gridAt(0, layer.pages().pages.side)))
        return "blocks that run from the bottom need a height that is a multiple of 4, or LMC_WHOLE_BLOCKS";
    return nullptr;
}

int lmc_can_decode(const lmc_file* file, int32_t layer, lmc_format format, uint32_t flags) {
    return layerOf(file, layer) && !objectionTo(*layerOf(file, layer), format, flags, levelFlags);
}

lmc_status lmc_get_texture(const lmc_file* file, int32_t layer, lmc_format format, uint32_t flags,
                           lmc_texture* texture) {
    const FileLayer* found = layerOf(file, layer);
    if (!found || !texture)
        return refuse();
    if (const char* objection = objectionTo(*found, format, flags, levelFlags))
        return refuse(objection);
    *texture = TextureLayout::of(found->shape, Format(format), flags).describe(found->shape);
    return LMC_OK;
}

size_t lmc_texture_bytes(lmc_format format, int32_t width, int32_t height) {
    if (!isFormat(format) || std::min(width, height) < 1 || uint32_t(width) > maxLayerSide ||
        uint32_t(height) > (format == LMC_RGB32F ? maxProbes : maxLayerSide))
        return 0;
    const uint64_t bytes = imageBytes(Format(format), width, height);
    return size_t(bytes) == bytes ? size_t(bytes) : 0;
}

int32_t lmc_page_count(const lmc_file* file, int32_t layer) {
    return layerOf(file, layer) ? layerOf(file, layer)->pages().pages.count() : 0;
}

lmc_status lmc_page_rect(const lmc_file* file, int32_t layer, int32_t page, uint32_t flags, lmc_rect* rect) {
    if (page < 0 || page >= lmc_page_count(file, layer) || flags > LMC_BOTTOM_UP || !rect)
        return refuse();
    const Grid& pages = layerOf(file, layer)->pages().pages;
    *rect = Output{.bottomUp = flags == LMC_BOTTOM_UP}.oriented(pages.box(page), pages.height);
    return LMC_OK;
}

size_t lmc_scratch_bytes(const lmc_file* file, int32_t layer) {
    return layerOf(file, layer) ? pageScratchBytes(layerOf(file, layer)->pages()) : 0;
}

lmc_status lmc_decode_page(const lmc_file* file, int32_t layer, int32_t page, double hours, lmc_format format,
                           uint32_t flags, void* texels, size_t row_bytes, void* scratch) {
    if (page < 0 || page >= lmc_page_count(file, layer) || !std::isfinite(hours) || flags > LMC_BOTTOM_UP || !texels ||
        !scratch)
        return refuse();
    const FileLayer& found = *layerOf(file, layer);
    if (const char* objection = objectionTo(found, format, flags, LMC_BOTTOM_UP))
        return refuse(objection);
    if (row_bytes < rowBytes(Format(format), found.pages().pages.box(page).width) || row_bytes > PTRDIFF_MAX)
        return refuse("row_bytes is less than a row of the page takes");
    return statusOf(decodePage(found.pages(), page, hours, outputOf(format, flags), static_cast<uint8_t*>(texels),
                               row_bytes, scratch));
}
