// Encoders that are quick enough to run while a game does. The blocks are those of Khronos's "Data Format
// Specification", chapter "BPTC Compressed Texture Image Formats". Blocks that overhang repeat the edge's texels.
#pragma once

#include "format.h"

namespace lmc::rt {

/// Unsigned. It keeps each texel's error small beside that texel's own light. Alpha is dropped, but is taken for
/// coverage: a texel that neither has any nor touches one that has, gets the nearest light that suits the others.
void encodeBc6H(const Surface& texels, const Surface& blocks);
/// From Rgba8, with the four channels weighed alike.
void encodeBc7(const Surface& texels, const Surface& blocks);

} // namespace lmc::rt
