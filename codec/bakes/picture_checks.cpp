#include "codec/bakes/picture_checks.h"

#include "codec/core/error.h"

#include <cmath>

namespace lmc::bakes {

void requireSize(const SequenceFiles& files, size_t layer, size_t frame, const Rect& own, const Rect& first) {
    if (own.width == first.width && own.height == first.height)
        return;
    const std::filesystem::path& path = files.layers[layer].frames[frame].path;
    const std::string sizes =
        Text::tr("it has the size %1×%2, but %3 has %4×%5")
            .arg(own.width, own.height, files.nameOf(files.firstFile()), first.width, first.height);
    if (files.partOf(frame) == Part::Lamp && layer == 0)
        throw Error(path, Text::tr("%1. A lamp is added texel by texel, so bake it at the same size").arg(sizes));
    throw Error(
        path,
        layer > 0
            ? Text::tr("%1. All layers need the lightmap's size: bake it so, or leave it out with --table").arg(sizes)
            : Text::tr("%1. If they are different atlases, say so with {system} in --pattern").arg(sizes));
}

std::vector<std::string> checkCharts(const SequenceFiles& files, size_t frame, const Comparison& found) {
    // A few texels at the charts' edges may come and go with the baker's noise.
    constexpr double noticeable = 0.005;
    const std::string first = files.nameOf(files.firstFile()),
                      percent = formatNumber(std::round(1000 * found.differing) / 10);
    // A lamp lights what it likes.
    if (!found.byAlpha && files.partOf(frame) == Part::Lamp)
        return {};
    if (found.byAlpha && found.chartsMoved)
        throw Error(files.layers[0].frames[frame].path,
                    Text::tr("its charts lie in other places than those of %1: the coverage differs in %2% of the "
                             "texels, so a game would show another surface's light. Bake both with the same UVs, or "
                             "tell different atlases apart with --pattern. --any-coverage takes them as they are")
                        .arg(first, percent));
    if (found.byAlpha ? found.differing > noticeable : found.likeness == Likeness::OtherLight)
        return {
            Text::tr(
                "its coverage differs from that of %1 in %2% of the texels: see that both were baked with the same UVs")
                .arg(first, percent)};
    if (found.likeness == Likeness::OtherSeams)
        return {Text::tr("its edges lie in other places than those of %1: see that both were baked with the same UVs")
                    .arg(first)};
    return {};
}

void inspectPictures(SequenceFiles& files, const InputOptions& options) {
    // Most real sets have no more bakes than this.
    constexpr size_t mostCompared = 6;
    if (!files.problem.empty())
        return;
    try {
        const auto boundsOf = [](const LayerFiles& layer, const FrameFile& frame) {
            return aboutFile(frame.path, [&] { return layer.slice.in(io::readImageBounds(frame.path)); });
        };
        const LayerFiles& light = files.layers[0];
        const Rect first = boundsOf(light, light.frames[0]);
        for (size_t layer = 0; layer < files.layers.size(); ++layer)
            for (size_t frame = 0; frame < light.frames.size(); ++frame)
                if (const FrameFile& file = files.layers[layer].frames[frame]; io::isImageFile(file.path))
                    requireSize(files, layer, frame, boundsOf(files.layers[layer], file), first);
        const size_t count = std::min(light.frames.size(), mostCompared);
        const auto print = [&](const std::filesystem::path& path) {
            return fingerprintOf(path, options.exrLayer, light.slice);
        };
        for (size_t sample = 1; sample < count && !options.anyCoverage && !options.encoding.usesAlpha(); ++sample) {
            const size_t frame = sample * (light.frames.size() - 1) / (count - 1);
            const std::filesystem::path& path = light.frames[frame].path;
            for (const std::string& warning : checkCharts(files, frame, compare(print(files.firstFile()), print(path))))
                files.warnings.push_back(toUtf8(path) + ": " + warning);
        }
    } catch (const Error& error) {
        files.problem = error.what();
    }
}

} // namespace lmc::bakes
