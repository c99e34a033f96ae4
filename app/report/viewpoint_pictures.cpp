#include "app/report/viewpoint_pictures.h"

#include "codec/core/text.h"
#include "codec/io/images/image_file.h"
#include "render/scene/light_meter.h"

namespace lmc::app {

namespace {

/// Two of them fill the page's width.
constexpr int viewColumns = 640, viewRows = 400;

Rgba filteredTexel(const Image& image, const Point2& uv) {
    const auto place = [](float share, int side) {
        return std::fmin(std::fmax(share * float(side) - 0.5f, 0.f), float(side - 1));
    };
    const float x = place(uv[0], image.width()), y = place(uv[1], image.height());
    const auto left = int(x), top = int(y);
    const int right = std::min(left + 1, image.width() - 1), bottom = std::min(top + 1, image.height() - 1);
    const Rgba a = image.texel(left, top), b = image.texel(right, top), c = image.texel(left, bottom),
               d = image.texel(right, bottom);
    Rgba light{0, 0, 0, 1};
    for (size_t i = 0; i < 3; ++i)
        light[i] =
            std::lerp(std::lerp(a[i], b[i], x - float(left)), std::lerp(c[i], d[i], x - float(left)), y - float(top));
    return light;
}

/// With the roll-off of resources/shaders/surface.frag.
Image toneMapped(const Image& light, float exposure) {
    constexpr Rgba background{0.09f, 0.09f, 0.09f, 1};
    Image picture(light.width(), light.height(), PixelFormat::Rgba8);
    for (int y = 0; y < light.height(); ++y) {
        for (int x = 0; x < light.width(); ++x) {
            Rgba texel = light.texel(x, y);
            const float gain = 1.35f * exposure / (1 + 0.8f * exposure * std::max({texel[0], texel[1], texel[2]}));
            for (size_t i = 0; i < 3; ++i)
                texel[i] = io::linearToSrgb(texel[i] * gain);
            picture.setTexel(x, y, texel[3] > 0 ? texel : background);
        }
    }
    return picture;
}

} // namespace

ViewpointPictures::ViewpointPictures(scene::Viewpoint view, const scene::LevelMesh& mesh)
    : m_view(std::move(view)), m_places(mesh.placesSeen(m_view, viewColumns, viewRows, float(viewColumns) / viewRows)),
      m_original(viewColumns, viewRows, PixelFormat::Rgba32F), m_decoded(m_original) {}

bool ViewpointPictures::shows(int atlas) const {
    return std::ranges::find(m_places, atlas, &scene::Place::atlas) != m_places.end();
}

void ViewpointPictures::light(int atlas, const Image& original, const Image& decoded) {
    for (const auto& [frame, picture] : {std::pair(&original, &m_original), std::pair(&decoded, &m_decoded)})
        for (int pixel = 0; pixel < viewColumns * viewRows; ++pixel)
            if (const scene::Place& place = m_places[size_t(pixel)]; place.atlas == atlas)
                picture->setTexel(pixel % viewColumns, pixel / viewColumns, filteredTexel(*frame, place.uv));
}

PictureRow ViewpointPictures::row() const {
    scene::LightMeter meter;
    for (int y = 0; y < viewRows; ++y)
        for (int x = 0; x < viewColumns; ++x)
            meter.add(m_original.texel(x, y));
    const float exposure = scene::LightMeter::key / meter.level().value_or(1);
    return {Text::tr("Viewpoint %1 at %2").arg(m_view.name, lightmap::formatTime(m_view.hours)),
            {{Text::tr("Original"), toneMapped(m_original, exposure)},
             {Text::tr("Decoded"), toneMapped(m_decoded, exposure)}}};
}

} // namespace lmc::app
