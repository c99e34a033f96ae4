#include "tests/support/materials.h"

#include "codec/etc1/block_search.h"
#include "codec/io/images/etc1_file.h"
#include "codec/meshcolors/from_texture.h"

namespace lmc::test {

lightfield::LightField glossyField(const lightfield::FieldShape& shape) {
    lightfield::LightField field{shape};
    for (int point = 0; point < shape.width * shape.height; ++point) {
        const Vec3 mirror = Vec3{std::sin(0.3f * float(point)), std::cos(0.11f * float(point)), 1.5f}.normalized();
        for (int row = 0; row < shape.m1; ++row) {
            for (int column = 0; column < shape.m2; ++column) {
                const Vec3 view = lightfield::hemisphereDirection((float(row) + 0.5f) / float(shape.m1),
                                                                  (float(column) + 0.5f) / float(shape.m2));
                const float shine = 2 * std::exp(6 * (dot(view, mirror) - 1));
                field.rgb.insert(field.rgb.end(), {0.1f * float(point % 3) + shine, 0.2f + shine, 0.1f + shine / 2});
            }
        }
    }
    return field;
}

btf::Btf facetedMaterial(int side, bool hdr, size_t channels) {
    std::vector<btf::Direction> directions{{0, 0}};
    for (int step = 0; step < 18; ++step)
        directions.push_back(step < 6 ? btf::Direction{30, 60 * step} : btf::Direction{60, 30 * (step - 6)});
    btf::Btf material({side, side, channels, hdr, directions, directions});
    for (size_t image = 0; image < material.shape().images(); ++image) {
        const Vec3 view = directions[image / directions.size()].vector(),
                   light = directions[image % directions.size()].vector();
        for (size_t texel = 0; texel < material.shape().texels(); ++texel) {
            const Vec3 normal = Vec3{float(texel % 3) - 1, float(texel % 5) / 2 - 1, 3}.normalized();
            const float shade = (0.15f + 0.6f * dot(normal, light)) * (0.8f + 0.2f * dot(normal, view));
            for (size_t channel = 0; channel < channels; ++channel)
                material.set(image, texel, channel, (hdr ? 5.f : 1.f) * shade * (channel == texel % 2 ? 1 : 0.55f));
        }
    }
    return material;
}

Container encodedBtf(const btf::BtfImages& material, const Settings& settings) {
    btf::Searcher searcher;
    return encodeBtf(material, btf::BtfOptions::from(settings), {}, searcher, Progress());
}

Image wavyPicture(int width, int height) {
    Image picture(width, height, PixelFormat::Rgba8);
    for (int y = 0; y < height; ++y) {
        for (int x = 0; x < width; ++x) {
            const float wave = 0.5f + 0.3f * std::sin(0.3f * float(x)) * std::cos(0.2f * float(y));
            picture.setTexel(x, y, {wave, x > y ? wave : 0.7f * wave, float(y) / float(height), 1});
        }
    }
    return picture;
}

etc1::Texture wavyTexture(int width, int height) {
    return io::pkmOf(etc1::encodeBlocks(wavyPicture(width, height), etc1::Search::Fast, Progress()), width, height);
}

Mesh squareMesh() {
    return {{{-1, -1, 0}, {1, -1, 0}, {1, 1, 0}, {-1, 1, 0}},
            {0, 1, 2, 0, 2, 3},
            {{0, 1}, {1, 1}, {1, 0}, {0, 1}, {1, 0}, {0, 0}}};
}

meshcolors::MeshColors awkwardColors(int depth) {
    Mesh mesh = squareMesh();
    mesh.positions.push_back({0, 0, -0.3f});
    mesh.corners.insert(mesh.corners.end(), {0, 2, 4, 1, 1, 2});
    mesh.uvs.insert(mesh.uvs.end(), {{0, 1}, {1, 0}, {0.4f, 0.4f}, {1, 1}, {1, 1}, {1, 0}});
    const Image texture = wavyPicture(48, 48).converted(PixelFormat::Rgba8);
    const auto colourAt = [&](size_t face, float first, float second) {
        return meshcolors::textureColour(texture, {}, &mesh.uvs[3 * face], first, second);
    };
    return meshcolors::sampleSurface(mesh, colourAt, depth, true, Progress());
}

} // namespace lmc::test
