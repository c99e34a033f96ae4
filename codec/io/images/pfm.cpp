// The portable float map: a text header, then rows of floats from the bottom up.
#include "codec/core/limits.h"
#include "codec/io/images/image_formats.h"

#include <cmath>

namespace lmc::io {

Picture decodePfm(ByteView bytes) {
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
    const auto width = int(fields[0]), height = int(fields[1]);
    requireImageSize(width, height);
    const size_t channels = text[1] == 'F' ? 3 : 1, size = 4 * channels * size_t(width) * size_t(height);
    // One white-space byte ends the header, unless it was written with Windows line ends.
    const bool windows = text.substr(position).starts_with("\r\n") && text.size() - position == size + 2;
    ByteReader values(ByteReader(bytes.subspan(position + 1 + windows)).getBytes(size));

    Image image(width, height, PixelFormat::Rgba32F);
    for (int y = height - 1; y >= 0; --y) {
        for (int x = 0; x < width; ++x) {
            Rgba texel{0, 0, 0, 1};
            for (size_t channel = 0; channel < 3; ++channel) {
                const bool bigEndian = fields[2] > 0;
                texel[channel] = channel >= channels ? texel[0]
                                 : bigEndian         ? values.getBigEndian<float>()
                                                     : values.get<float>();
            }
            image.setTexel(x, y, texel);
        }
    }
    Picture picture{std::move(image)};
    if (std::abs(fields[2]) != 1)
        picture.warnings.push_back(unappliedFactorWarning(formatNumber(std::abs(fields[2]))));
    return picture;
}

} // namespace lmc::io
