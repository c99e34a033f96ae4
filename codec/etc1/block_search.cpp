#include "codec/etc1/block_search.h"

#include "codec/compute/parallel.h"

#include <cmath>

namespace lmc::etc1 {
namespace {

using HalfPixels = std::array<Colour, 8>;

/// The error falls and then rises with the table, so one this many times the best ends the search.
constexpr int hopelessError = 4;
/// The thorough search moves a base along grey in thirds of a level, to about 33 codes either way.
constexpr int differentialThirds = 12, individualThirds = 6;

struct HalfFit {
    Colour level{};
    int table = 0, error = INT32_MAX / 4;
    std::array<uint8_t, 8> indices{};
};

HalfFit fitHalf(const HalfPixels& pixels, const Colour& level, bool differential) {
    const Colour base{widened(level[0], differential), widened(level[1], differential),
                      widened(level[2], differential)};
    HalfFit best;
    for (int table = 0; table < 8; ++table) {
        HalfFit fit{level, table, 0};
        std::array<int, 8> errors;
        errors.fill(INT32_MAX);
        for (int index = 0; index < 4; ++index) {
            const Colour colour = modified(base, modifierOf(table, index));
            for (size_t i = 0; i < 8; ++i) {
                const int r = colour[0] - pixels[i][0], g = colour[1] - pixels[i][1], b = colour[2] - pixels[i][2];
                errors[i] = std::min(errors[i], 4 * (r * r + g * g + b * b) + index);
            }
        }
        for (size_t i = 0; i < 8; ++i) {
            fit.error += errors[i] / 4;
            fit.indices[i] = uint8_t(errors[i] % 4);
        }
        if (fit.error < best.error)
            best = fit;
        else if (fit.error > hopelessError * best.error)
            break;
    }
    return best;
}

std::vector<HalfFit> fitsOf(const HalfPixels& pixels, bool differential, Search search) {
    const int most = differential ? 31 : 15;
    std::array<float, 3> mean{};
    for (const Colour& pixel : pixels)
        for (size_t channel = 0; channel < 3; ++channel)
            mean[channel] += float(pixel[channel] * most) / (8 * 255);
    std::vector<HalfFit> fits;
    const auto add = [&](Colour level) {
        for (int& value : level)
            value = std::clamp(value, 0, most);
        if (!std::ranges::count(fits, level, &HalfFit::level))
            fits.push_back(fitHalf(pixels, level, differential));
    };
    const int reach = search == Search::Fast ? 0 : differential ? differentialThirds : individualThirds;
    for (int third = -reach; third <= reach; ++third) {
        const auto shifted = [&](size_t channel) { return int(std::lround(mean[channel] + float(third) / 3)); };
        add({shifted(0), shifted(1), shifted(2)});
    }
    const Colour centre = std::ranges::min(fits, {}, &HalfFit::error).level;
    for (int around = 0; search == Search::Thorough && around < 27; ++around)
        add({centre[0] + around % 3 - 1, centre[1] + around / 3 % 3 - 1, centre[2] + around / 9 - 1});
    return fits;
}

Block bestBlock(const std::array<Colour, 16>& pixels, Search search) {
    Block best;
    int leastError = INT32_MAX;
    for (int mode = 0; mode < 4; ++mode) {
        Block block{.flip = bool(mode & 1), .differential = mode < 2};
        std::vector<HalfFit> fits[2];
        for (int half = 0; half < 2; ++half) {
            HalfPixels own;
            for (int i = 0; i < 8; ++i)
                own[size_t(i)] = pixels[size_t(block.pixelOf(half, i))];
            fits[half] = fitsOf(own, block.differential, search);
        }
        const auto reachable = [&](int from, int to) {
            return !block.differential || (to - from >= -4 && to - from <= 3);
        };
        for (const HalfFit& first : fits[0]) {
            for (const HalfFit& second : fits[1]) {
                if (first.error + second.error >= leastError ||
                    !std::ranges::equal(first.level, second.level, reachable))
                    continue;
                leastError = first.error + second.error;
                block.tables = {first.table, second.table};
                block.levels = {first.level, second.level};
                for (int i = 0; i < 16; ++i)
                    block.indices[size_t(block.pixelOf(i / 8, i % 8))] =
                        (i < 8 ? first : second).indices[size_t(i % 8)];
                best = block;
            }
        }
    }
    return best;
}

} // namespace

Bytes encodeBlocks(const Image& source, Search search, const Progress& progress) {
    const Image image = source.converted(PixelFormat::Rgba8);
    const size_t across = blocksAcross(image.width());
    Bytes blocks(across * blocksAcross(image.height()) * blockBytes);
    parallelFor(blocksAcross(image.height()), progress, [&](size_t row) {
        for (size_t column = 0; column < across; ++column) {
            std::array<Colour, 16> pixels;
            for (int i = 0; i < 16; ++i)
                std::copy_n(image.at(std::min(4 * int(column) + i % 4, image.width() - 1),
                                     std::min(4 * int(row) + i / 4, image.height() - 1)),
                            3, pixels[size_t(i)].begin());
            bestBlock(pixels, search).write(&blocks[(row * across + column) * blockBytes]);
        }
    });
    return blocks;
}

} // namespace lmc::etc1
