// The portable float map: a text header, then rows of floats from the bottom up.
#include "codec/io/images/image_formats.h"

#include <cmath>

namespace lmc::io {

namespace {

struct PfmHeader {
    Rect bounds;
    /// Negative for little-endian values.
    double factor = 0;
    size_t end = 0;
};

PfmHeader pfmHeaderOf(ByteView bytes) {
    constexpr std::string_view space = " \t\r\n";
    const std::string_view text = asText(bytes);
    double fields[3];
    size_t position = 2;
    for (double& field : fields) {
        const size_t start = text.find_first_not_of(space, position);
        position = text.find_first_of(space, start);
        requireIntact(position != std::string_view::npos);
        field = parseNumber(text.substr(start, position - start)).value_or(0);
        requireIntact(field != 0 && field > -1e9 && field < 1e9);
    }
    return {checkedBounds(int(fields[0]), int(fields[1])), fields[2], position};
}

} // namespace

Rect pfmBounds(ByteView bytes) {
    return pfmHeaderOf(bytes).bounds;
}

Picture decodePfm(ByteView bytes) {
    const auto [bounds, factor, position] = pfmHeaderOf(bytes);
    const int width = bounds.width, height = bounds.height;
    const std::string_view text = asText(bytes);
    const size_t channels = text[1] == 'F' ? 3 : 1, size = 4 * channels * size_t(width) * size_t(height);
    // One white-space byte ends the header, unless it was written with Windows line ends.
    const bool windows = text.substr(position).starts_with("\r\n") && text.size() - position == size + 2;
    ByteReader values(ByteReader(bytes.subspan(position + 1 + windows)).getBytes(size));

    Image image(width, height, PixelFormat::Rgba32F);
    for (int y = height - 1; y >= 0; --y) {
        for (int x = 0; x < width; ++x) {
            Rgba texel{0, 0, 0, 1};
            for (size_t channel = 0; channel < 3; ++channel) {
                const bool bigEndian = factor > 0;
                texel[channel] = channel >= channels ? texel[0]
                                 : bigEndian         ? values.getBigEndian<float>()
                                                     : values.get<float>();
            }
            image.setTexel(x, y, texel);
        }
    }
    Picture picture{std::move(image)};
    if (std::abs(factor) != 1)
        picture.warnings.push_back(unappliedFactorWarning(formatNumber(std::abs(factor))));
    return picture;
}

Bytes encodePfm(const Image& source) {
    Image image = source.converted(PixelFormat::Rgb32F);
    mirror(image, false, true);
    ByteWriter file;
    file.putBytes(asBytes("PF\n" + std::to_string(image.width()) + " " + std::to_string(image.height()) + "\n-1.0\n"));
    file.putBytes(image.bytes());
    return file.take();
}

} // namespace lmc::io
