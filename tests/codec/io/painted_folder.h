#pragma once

#include "codec/core/files.h"
#include "codec/io/images/image_file.h"
#include "codec/io/meshes/painted_model.h"
#include "tests/support/test.h"

namespace lmc::test {

constexpr meshcolors::Rgb red{255, 0, 0}, green{0, 255, 0}, blue{0, 0, 255}, white{255, 255, 255};

/// Holds blue.png, and quarters.png: red and green above blue and white.
struct PaintedFolder : ScratchFolder {
    PaintedFolder() {
        Image quarters(16, 16, PixelFormat::Rgba8), plain(1, 1, PixelFormat::Rgba8);
        for (int y = 0; y < 16; ++y)
            for (int x = 0; x < 16; ++x)
                std::ranges::copy(std::array{red, green, blue, white}[size_t(y / 8 * 2 + x / 8)], quarters.at(x, y));
        plain.setTexel(0, 0, {0, 0, 1, 1});
        io::writeImage(*this / "quarters.png", quarters);
        io::writeImage(*this / "blue.png", plain);
    }

    std::filesystem::path write(const char* name, std::string_view text) const {
        writeFile(*this / name, asBytes(text));
        return *this / name;
    }
};

inline meshcolors::Rgb firstCornerOf(const io::PaintedModel& model, size_t face = 0) {
    const Vec3 colour = model.colourAt(face, 0, 0);
    return {uint8_t(std::lround(colour.x)), uint8_t(std::lround(colour.y)), uint8_t(std::lround(colour.z))};
}

inline bool mentions(const std::vector<std::string>& warnings, std::string_view text) {
    return std::ranges::any_of(warnings,
                               [&](const std::string& warning) { return warning.find(text) != std::string::npos; });
}

} // namespace lmc::test
