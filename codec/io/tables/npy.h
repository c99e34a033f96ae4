// NumPy's .npy format, versions 1 to 3.
#pragma once

#include "codec/core/bytes.h"

namespace lmc::io {

/// The last index varies fastest.
struct FloatArray {
    std::vector<size_t> shape;
    std::vector<float> values;

    std::string shapeText() const;
};

/// Reads 16, 32 and 64-bit floats of either byte order, in C or Fortran order. Anything else is an Error.
FloatArray decodeNpy(ByteView bytes);
Bytes encodeNpy(const FloatArray& array);

} // namespace lmc::io
