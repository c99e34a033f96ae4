#include "codec/lightmap/quality/joint_errors.h"

#include "codec/compute/parallel.h"
#include "codec/core/vec3.h"
#include "codec/lightmap/quality/measure.h"
#include "codec/lightmap/quality/region_player.h"
#include "codec/lightmap/quality/texel_errors.h"

namespace lmc::lightmap {
namespace {

PatchErrors emptyPatches(const LayerSurvey& survey) {
    PatchErrors errors{(survey.width - 1) / patchSide + 1, (survey.height - 1) / patchSide + 1};
    errors.values.resize(errors.count() * survey.light.size());
    return errors;
}

/// Squares that hold whole patches, and are so large that no leaf of the clip is decoded many times over.
std::vector<Rect> blocksOf(const Track& track) {
    int side = 128;
    for (const Leaf& leaf : track.leaves)
        while (side < std::max(leaf.rect.width, leaf.rect.height) / 2)
            side *= 2;
    std::vector<Rect> blocks;
    for (int y = 0; y < track.shape.height; y += side)
        for (int x = 0; x < track.shape.width; x += side)
            blocks.push_back(track.shape.bounds().intersected({x, y, side, side}));
    return blocks;
}

/// A block of one layer, before and after, as four floats to a texel.
struct LayerBlock {
    LayerBlock(const Layer& source, const Clip& clip, size_t track, const Rect& block)
        : layer(source), timeline(clip.timeline), rect(block), player(clip.timeline, clip.tracks[track], block),
          before(4 * block.area()), after(before) {}

    void load(int frame) {
        layer.unpack(frame, rect, before.data());
        player.at(timeline.hours(frame)).unpack({0, 0, rect.width, rect.height}, after.data());
    }

    const Layer& layer;
    const Timeline& timeline;
    Rect rect;
    RegionPlayer player;
    std::vector<float> before, after;
};

Vec3 rgbAt(const std::vector<float>& texels, size_t texel) {
    return {texels[4 * texel], texels[4 * texel + 1], texels[4 * texel + 2]};
}

/// The irradiance, and what a normal along x, y and z adds to it.
std::array<Vec3, 4> bandsAt(const std::vector<LayerBlock>& blocks, std::vector<float> LayerBlock::*side, size_t texel,
                            const HarmonicLayers& harmonics) {
    std::array<Vec3, 4> bands{rgbAt(blocks[0].*side, texel)};
    for (size_t axis = 0; axis < 3; ++axis) {
        Vec3 value = rgbAt(blocks[harmonics.isMono() ? 1 : 1 + axis].*side, texel);
        if (harmonics.isMono())
            value = {value[axis], value[axis], value[axis]};
        bands[1 + axis] = harmonics.gain > 0 ? bands[0] * (value - Vec3{0.5f, 0.5f, 0.5f}) * harmonics.gain : value;
    }
    return bands;
}

float shadedError(const std::array<Vec3, 4>& before, const std::array<Vec3, 4>& after, float floor) {
    const float least = std::max(dot(before[0], before[0]), floor * floor);
    float total = 0;
    for (const auto& normal : cubeNormals) {
        const auto along = [&](const std::array<Vec3, 4>& bands) {
            return bands[1] * normal[0] + bands[2] * normal[1] + bands[3] * normal[2];
        };
        const Vec3 turned = along(before), decodedTurned = along(after);
        for (const float side : {1.f, -1.f}) {
            const Vec3 shaded = before[0] + turned * side, error = after[0] + decodedTurned * side - shaded;
            const Vec3 light{std::max(shaded.x, 0.f), std::max(shaded.y, 0.f), std::max(shaded.z, 0.f)};
            total += dot(error, error) / std::max(dot(light, light), least);
        }
    }
    return total / 14;
}

} // namespace

PatchErrors probeErrors(const Original& original, size_t layer, const Clip& clip, size_t track,
                        const Progress& progress) {
    const LayerSurvey& survey = original.surveys[layer];
    const std::vector<Rect> blocks = blocksOf(clip.tracks[track]);
    PatchErrors errors = emptyPatches(survey);
    parallelForAtMost(blocks.size(), playersAtOnce(original, clip), progress, [&](size_t number) {
        LayerBlock block(original.sequence.layers[layer], clip, track, blocks[number]);
        for (size_t frame = 0; frame < survey.light.size(); ++frame) {
            block.load(int(frame));
            const double floor = probeFloorShare * survey.light[frame].floor;
            for (int probe = 0; probe < block.rect.height; ++probe) {
                double light = 0, noise = 0;
                for (int coefficient = 0; coefficient < survey.width; ++coefficient) {
                    const auto texel = size_t(probe) * size_t(survey.width) + size_t(coefficient);
                    const Vec3 value = rgbAt(block.before, texel), error = rgbAt(block.after, texel) - value;
                    light += dot(value, value);
                    noise += dot(error, error);
                }
                float& worst = errors.values[frame * errors.count() + size_t((block.rect.y + probe) / patchSide)];
                worst = std::max(worst, float(std::min(noise / std::max(light, floor * floor), 1e30)));
            }
        }
    });
    return errors;
}

PatchErrors harmonicErrors(const Original& original, const Clip& clip, const HarmonicLayers& harmonics,
                           const Progress& progress) {
    const LayerSurvey& survey = original.surveys[0];
    const std::vector<Rect> rects = blocksOf(clip.tracks[0]);
    PatchErrors errors = emptyPatches(survey);
    parallelForAtMost(rects.size(), playersAtOnce(original, clip) / 4, progress, [&](size_t number) {
        const Rect& rect = rects[number];
        std::vector<LayerBlock> blocks;
        blocks.emplace_back(original.sequence.layers[0], clip, 0, rect);
        for (const size_t layer : harmonics.places)
            blocks.emplace_back(original.sequence.layers[layer], clip, layer, rect);
        for (size_t frame = 0; frame < survey.light.size(); ++frame) {
            for (LayerBlock& block : blocks)
                block.load(int(frame));
            for (int top = rect.y; top < rect.bottom(); top += patchSide) {
                for (int left = rect.x; left < rect.right(); left += patchSide) {
                    const Rect patch = rect.intersected({left, top, patchSide, patchSide});
                    float sum = 0;
                    int used = 0;
                    for (int y = patch.y; y < patch.bottom(); ++y) {
                        for (int x = patch.x; x < patch.right(); ++x) {
                            if (!survey.used[survey.at(x, y)])
                                continue;
                            const auto texel = size_t(y - rect.y) * size_t(rect.width) + size_t(x - rect.x);
                            sum += shadedError(bandsAt(blocks, &LayerBlock::before, texel, harmonics),
                                               bandsAt(blocks, &LayerBlock::after, texel, harmonics),
                                               survey.light[frame].floor);
                            ++used;
                        }
                    }
                    errors
                        .values[frame * errors.count() + size_t(top / patchSide * errors.columns + left / patchSide)] =
                        used ? sum / float(std::max(used, fewestPatchTexels)) : -1;
                }
            }
        }
    });
    return errors;
}

} // namespace lmc::lightmap
