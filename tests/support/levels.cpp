#include "tests/support/levels.h"

#include "codec/core/files.h"
#include "codec/io/images/image_file.h"

#include <cmath>
#include <random>

namespace lmc::test {

void rebakeAtlas(const std::filesystem::path& folder, int atlas, uint64_t seed) {
    constexpr int side = 64;
    std::mt19937_64 random(seed);
    for (const std::string time : {"06h00", "12h00", "18h00"}) {
        Image frame(side, side, PixelFormat::Rgba16F);
        const float sun = (time == "12h00" ? 1 : 0.4f) * (atlas == 2 ? 0.01f : 1), phase = std::stof(time);
        for (int y = 0; y < side; ++y) {
            for (int x = 0; x < side; ++x) {
                const float noise = float(random() % 1000) / 1000 * 0.15f * float(1 + atlas * atlas);
                const float light = sun * (1 + 0.4f * std::sin(float(x) / 7 + phase) * std::cos(float(y) / 9) + noise);
                Rgba texel{light / 5, light / 5, light / 5, 1};
                texel[size_t(atlas)] = light;
                frame.setTexel(x, y, texel);
            }
        }
        io::writeImage(folder / time / ("Lightmap-" + std::to_string(atlas) + "_comp_light.exr"), frame);
    }
}

void writeLevel(const std::filesystem::path& folder) {
    std::string mesh = "vt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\n";
    for (int atlas = 0; atlas < 3; ++atlas) {
        rebakeAtlas(folder, atlas, uint64_t(atlas));
        for (const auto& [x, z] : {std::pair(0, 2), {2, 2}, {2, 0}, {0, 0}})
            mesh += "v " + std::to_string(2 * atlas + x) + " 0 " + std::to_string(z) + "\n";
        mesh += "usemtl Lightmap-" + std::to_string(atlas) + "\nf -4/1 -3/2 -2/3 -1/4\n";
    }
    writeFile(folder / "scene.obj", asBytes(mesh));
}

} // namespace lmc::test
