#include "app/studio/samples.h"

#include "codec/core/files.h"
#include "codec/core/platform.h"
#include "codec/core/text.h"
#include "codec/io/images/image_file.h"
#include "codec/io/meshes/mesh_file.h"
#include "render/bake/shapes.h"

#include <random>

namespace lmc::studio {

namespace {

constexpr const char *samplePictureName = "tiles.png", *sampleMeshName = "cushion.obj";

/// Glazed tiles, which have what is hard for a texture's coder: edges, gradients and grain.
Image glazedTiles() {
    constexpr int side = 256, across = 8, tile = side / across;
    constexpr Rgba glazes[] = {{0.1f, 0.3f, 0.6f}, {0.9f, 0.85f, 0.7f}, {0.75f, 0.35f, 0.15f}, {0.15f, 0.5f, 0.45f}};
    std::minstd_rand random(1);
    Image picture(side, side, PixelFormat::Rgba8);
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x) {
            const float u = (float(x % tile) + 0.5f) / tile * 2 - 1, v = (float(y % tile) + 0.5f) / tile * 2 - 1;
            const bool isJoint = std::max(std::abs(u), std::abs(v)) > 0.92f,
                       isPetal = std::hypot(u, v) < 0.5f + 0.2f * std::cos(4 * std::atan2(v, u));
            Rgba colour = glazes[(x / tile + y / tile * 3 + isPetal) % int(std::size(glazes))];
            const float shade = (isJoint ? 0.3f : 0.9f - 0.1f * (u + v)) + float(random() % 256) / 256 * 0.06f;
            for (float& value : colour)
                value *= shade;
            colour[3] = 1;
            picture.setTexel(x, y, colour);
        }
    }
    return picture;
}

} // namespace

SampleInput sampleOf(const app::Kind& kind) {
    const auto folder =
        platform::cacheFolder() / LMC_VERSION / (&kind == app::allKinds().front() ? "sample" : kind.name());
    if (kind.name() == "etc1")
        return {folder, folder / samplePictureName, {{"method", "etc1"}}};
    if (kind.name() == "meshcolors")
        return {
            folder, folder / sampleMeshName, {{"texture", toUtf8(folder / samplePictureName)}, {"resolution", "4"}}};
    return {folder, folder};
}

void writeSample(const app::Kind& kind, const Progress& progress) {
    const SampleInput sample = sampleOf(kind);
    if (sample.input == sample.folder)
        return kind.writeSample(sample.folder, Settings().withDefaults(kind.sampleSettings()), progress);
    io::writeImage(sample.folder / samplePictureName, glazedTiles());
    if (sample.input.filename() == sampleMeshName)
        writeFile(sample.input, io::encodeObj(bake::cushionMesh()));
}

} // namespace lmc::studio
