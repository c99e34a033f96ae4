// The basis store of version 1, as integers. A key is Σ curve × image over its leaf's components, plus patches.
// docs/format/lightmaps.md specifies it.
#pragma once

#include "../base/bit_cast.h"
#include "../lightmap/sources.h"

#include <array>
#include <bit>

namespace lmc::rt::basis {

constexpr int maxTileSide = 64, maxWeightIndex = 64;

/// 2^(index / 4), the same on every machine, for an index from −500 to 500.
inline float quarterOctaves(int index) {
    constexpr float steps[] = {1, 1.18920712f, 1.41421356f, 1.68179283f};
    return steps[index & 3] * bitCast<float>(uint32_t((index >> 2) + 127) << 23);
}

struct Head {
    /// 4 if alpha is coded like a colour. Otherwise it is stored exactly.
    size_t channels = 3;
    /// The colour of unlit texels.
    float background[4] = {};
    /// A patch's step, as a share of the frame's scale.
    float patchUnit = 0;
    /// By frame: its scale, and how much its error counted.
    Array<float> scales, weights;
};

/// A part of a leaf that is transformed. A *cell* is a texel of a tile, numbered tile after tile, row after row.
struct Tile {
    Box box;
    size_t firstCell;
};

struct Component {
    int scaleIndex = 0;
    /// First chroma from luma; second chroma from luma, and from the first chroma's own coefficients.
    int gains[3] = {};
};

/// Moves one texel of one key by whole steps.
struct Patch {
    uint32_t texel = 0;
    int32_t steps[3] = {};
};

struct CodedLeaf {
    Array<uint8_t> lit;
    /// Each alpha plane's first key, and the planes one after another, as half floats or bytes.
    Array<size_t> alphaKeys;
    Array<uint16_t> alpha;
    /// The keys that have curve values of their own. Any other key lies between them, and is there for its patches.
    Array<int> knots;
    /// Key after key, with where each key's begin and where the last one's end. Empty if the layer has none.
    Array<Patch> patches;
    Array<size_t> patchStarts;
    Array<Tile> tiles;
    size_t cells = 0;
    Array<Component> components;
    /// DCT coefficients by component and cell, and wavelet coefficients by component, channel and knot.
    Array<int32_t> images, curves;
};

/// Cuts the lit texels into tiles: along gaps first, then down to the largest DCT. False if memory runs out.
bool cutTiles(int width, int height, CodedLeaf& leaf);

} // namespace lmc::rt::basis
