#include "app/report/pictures.h"

#include "codec/core/text.h"
#include "codec/io/images/image_file.h"
#include "codec/metrics/false_colour.h"

#include <cmath>

namespace lmc::app {

/// Each block of step × step texels gives its worst difference, so that thinning hides no flaw.
static Matrix largestDifferences(const Image& original, const Image& decoded, int step) {
    Matrix errors(size_t((original.height() + step - 1) / step), size_t((original.width() + step - 1) / step));
    for (int y = 0; y < original.height(); ++y) {
        for (int x = 0; x < original.width(); ++x) {
            const Rgba a = original.texel(x, y), b = decoded.texel(x, y);
            float& error = errors[size_t(y / step)][x / step];
            error = std::max({error, std::abs(a[0] - b[0]), std::abs(a[1] - b[1]), std::abs(a[2] - b[2])});
        }
    }
    return errors;
}

Image screenPicture(const Image& image, int step, std::optional<float> exposure) {
    Image picture((image.width() + step - 1) / step, (image.height() + step - 1) / step, PixelFormat::Rgba8);
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x) {
            Rgba texel = image.texel(x * step, y * step);
            for (float& value : texel)
                value = exposure ? io::linearToSrgb(value * *exposure) : value;
            picture.setTexel(x, y, {texel[0], texel[1], texel[2], 1});
        }
    }
    return picture;
}

Image heatPicture(const Matrix& values, float range) {
    Image picture(int(values.columns()), int(values.rows()), PixelFormat::Rgba8);
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x) {
            const Colour colour = heatColour(range > 0 ? values[size_t(y)][x] / range : 0);
            picture.setTexel(x, y, {colour[0], colour[1], colour[2], 1});
        }
    }
    return picture;
}

Image visibilityPicture(const lightmap::VisibilityMap& map, int frame) {
    Image picture(map.columns, map.rows, PixelFormat::Rgba8);
    for (int patch = 0; const lightmap::PatchFlaw& flaw : map.of(frame)) {
        const Colour colour = heatColour(flaw.visibility / hottestVisibility);
        picture.setTexel(patch % map.columns, patch / map.columns,
                         {colour[0], colour[1], colour[2], flaw.visibility < 0 ? 0.f : 1.f});
        ++patch;
    }
    return picture;
}

Image differencePicture(const Image& original, const Image& decoded, float range) {
    return heatPicture(largestDifferences(original, decoded, 1), range);
}

PictureRow comparisonPictures(std::string caption, const Image& original, const Image& decoded,
                              std::optional<float> exposure) {
    const int step = (std::max(original.width(), original.height()) + 1023) / 1024;
    const Matrix errors = largestDifferences(original, decoded, step);
    const float largest = *std::max_element(errors[0], errors[errors.rows()]);
    return {std::move(caption),
            {{Text::tr("Original"), screenPicture(original, step, exposure)},
             {Text::tr("Decoded"), screenPicture(decoded, step, exposure)},
             {Text::tr("Difference, from 0 (black) to %1 (yellow)").arg(formatNumber(largest, 3)),
              heatPicture(errors, largest)}}};
}

} // namespace lmc::app
