// ASTC blocks of any flat footprint, decoded by Arm's astcenc.
#pragma once

#include "codec/io/images/gpu_format.h"

namespace lmc::io {

/// The footprints, in the order of their VkFormats.
inline constexpr std::array<std::array<uint8_t, 2>, 14> astcFootprints{{{4, 4},
                                                                        {5, 4},
                                                                        {5, 5},
                                                                        {6, 5},
                                                                        {6, 6},
                                                                        {8, 5},
                                                                        {8, 6},
                                                                        {8, 8},
                                                                        {10, 5},
                                                                        {10, 6},
                                                                        {10, 8},
                                                                        {10, 10},
                                                                        {12, 10},
                                                                        {12, 12}}};

/// Rgba16F if the format or any block is HDR, since .astc files and older KTX2 files do not say so; otherwise Rgba8.
/// A block that the specification forbids is an Error.
Image decodeAstcBlocks(const GpuFormat& format, ByteView blocks, const Rect& bounds);

} // namespace lmc::io
