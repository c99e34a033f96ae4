// From a picture's values as they are stored to a texture's texels.
#pragma once

#include "codec/io/images/light_encoding.h"
#include "codec/io/value_repair.h"

namespace lmc::io {

/// A texel that held a value which no texture should, for the overlays.
struct Repaired {
    int x, y;
    float value;
};

bool isOpaque(const Image& image);
/// With `dropsSigns`, negative values become 0 without a word: another layer has them.
/// `repaired` may be null. So may `unrounded`, which gets the floats if the format rounds them.
Image toLight(Picture picture, PixelFormat format, const LightEncoding& encoding, bool dropsSigns, ValueRepair& repair,
              std::vector<Repaired>* repaired, Image* unrounded);
/// As Rgba8, with no curve.
Image toBytes(Picture picture, ValueRepair& repair);

} // namespace lmc::io
