#include "codec/io/images/slice.h"

#include "codec/core/error.h"
#include "codec/core/limits.h"

#include <cstring>

namespace lmc::io {

Rect Slice::in(const Rect& whole) const {
    if (whole.width % columns != 0 || whole.height % rows != 0)
        throw Error(Text::tr("it has the size %1×%2, which cannot be cut into %3×%4 slices")
                        .arg(whole.width, whole.height, columns, rows));
    const int width = whole.width / columns, height = whole.height / rows;
    requireImageSize(width, height);
    return {index % columns * width, index / columns * height, width, height};
}

Image Slice::of(Image whole) const {
    const Rect rect = in(whole.bounds());
    if (count() == 1)
        return whole;
    Image part(rect.width, rect.height, whole.format());
    for (int y = 0; y < rect.height; ++y)
        std::memcpy(part.at(0, y), whole.at(rect.x, rect.y + y), part.rowBytes());
    return part;
}

} // namespace lmc::io
