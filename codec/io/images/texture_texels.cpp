#include "codec/io/images/texture_texels.h"

#include <cmath>

namespace lmc::io {

static bool hasOnlyPlainHalves(const Image& image) {
    const auto* halves = reinterpret_cast<const uint16_t*>(image.at(0, 0));
    uint16_t largest = 0;
    for (size_t i = 0, count = image.bytes().size() / 2; i < count; ++i)
        largest = std::max(largest, halves[i]);
    return largest < 0x7c00;
}

bool isOpaque(const Image& image) {
    for (int y = 0; hasAlpha(image.format()) && y < image.height(); ++y)
        for (int x = 0; x < image.width(); ++x)
            if (image.texel(x, y)[3] != 1)
                return false;
    return true;
}

Image toLight(Picture picture, PixelFormat format, const LightEncoding& encoding, bool dropsSigns, ValueRepair& repair,
              std::vector<Repaired>* repaired, Image* unrounded) {
    Image& source = picture.image;
    if (!picture.integer && source.format() == format && (format == PixelFormat::Rgb9E5 || hasOnlyPlainHalves(source)))
        return std::move(source);
    Image result(source.width(), source.height(), format);
    std::vector<float> row(4 * size_t(source.width())), stored(row);
    // Integer codes come back as they were when they are written in their own format, so they count as exact.
    Image exact = unrounded && !picture.integer ? Image(source.width(), source.height(), PixelFormat::Rgb32F) : Image();
    bool wasRounded = false;
    for (int y = 0; y < source.height(); ++y) {
        source.unpack({0, y, source.width(), 1}, row.data());
        if (picture.integer)
            encoding.decode(row, picture.transfer);
        for (size_t i = 0; i < row.size(); ++i) {
            float& value = row[i];
            const auto x = int(i / 4);
            if (dropsSigns && value < 0)
                value = 0;
            if (repaired && !(value >= 0 && value < INFINITY) &&
                (repaired->empty() || repaired->back().x != x || repaired->back().y != y))
                repaired->push_back({x, y, value});
            repair.repair(value, x, y);
        }
        packTexels(format, row.data(), size_t(source.width()), result.at(0, y));
        if (exact.empty())
            continue;
        packTexels(exact.format(), row.data(), size_t(source.width()), exact.at(0, y));
        if (!wasRounded)
            unpackTexels(format, result.at(0, y), size_t(source.width()), stored.data());
        for (size_t i = 0; i < row.size() && !wasRounded; ++i)
            wasRounded = i % 4 < 3 && row[i] != stored[i];
    }
    if (wasRounded)
        *unrounded = std::move(exact);
    return result;
}

Image toBytes(Picture picture, ValueRepair& repair) {
    if (picture.image.format() == PixelFormat::Rgba8)
        return std::move(picture.image);
    Image floats = picture.image.converted(PixelFormat::Rgba32F);
    for (size_t i = 0; i < floats.floats().size(); ++i)
        repair.repair(floats.floats()[i], int64_t(i / 4) % floats.width(), int64_t(i / 4) / floats.width());
    return floats.converted(PixelFormat::Rgba8);
}

} // namespace lmc::io
