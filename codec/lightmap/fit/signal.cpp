#include "codec/lightmap/fit/signal.h"

namespace lmc::lightmap {

Signal::Signal(const Original& original, size_t index)
    : timeline(original.sequence.timeline), layer(original.sequence.layers[index]), survey(original.surveys[index]) {
    const bool direction = isDirection(layer.role);
    head.channels = direction && survey.alphaChanges ? 4 : 3;
    std::copy_n(survey.background.begin(), 3, head.background.begin());
    head.weightIndices.resize(frames());
    float dimmest = 1;
    for (size_t frame = 0; frame < frames(); ++frame) {
        const float level = direction ? 1 : survey.frameRms[frame];
        head.scaleCodes.push_back(BasisHead::scaleCode(level > 0 ? std::max(level, 1e-12f) : 0));
        m_gains.push_back(head.scale(int(frame)));
        dimmest = level > 0 ? std::min(dimmest, m_gains.back()) : dimmest;
    }
    std::ranges::replace(m_gains, 0.f, dimmest / 64);
}

LeafLayout Signal::layoutOf(const Rect& rect) const {
    Bytes lit(rect.area());
    for (int y = 0; y < rect.height; ++y)
        std::copy_n(&survey.lit[size_t(rect.y + y) * size_t(survey.width) + size_t(rect.x)], rect.width,
                    &lit[size_t(y) * size_t(rect.width)]);
    return {rect.width, rect.height, std::move(lit), layer.role != Role::Probes};
}

Matrix Signal::matrixOf(const Rect& rect, std::span<const uint32_t> texels) const {
    // Neighbours are unpacked together.
    struct Run {
        int x, y;
        size_t column, length;
    };
    std::vector<Run> runs;
    for (size_t column = 0; column < texels.size(); ++column) {
        const int x = rect.x + int(texels[column] % uint32_t(rect.width)),
                  y = rect.y + int(texels[column] / uint32_t(rect.width));
        if (!survey.lit[size_t(y) * size_t(survey.width) + size_t(x)])
            continue;
        if (runs.empty() || runs.back().y != y || runs.back().x + int(runs.back().length) != x ||
            runs.back().column + runs.back().length != column)
            runs.push_back({x, y, column, 0});
        ++runs.back().length;
    }
    const float centre = centreOf(layer.role);
    const PixelFormat format = layer.shape().format;
    Matrix matrix(frames() * channels(), texels.size());
    std::vector<float> rgba(4 * texels.size(), centre);
    for (size_t frame = 0; frame < frames(); ++frame) {
        for (const Run& run : runs)
            unpackTexels(format, layer.frames[frame].at(run.x, run.y), run.length, &rgba[4 * run.column]);
        const float factor = 1 / gain(frame);
        float *luma = matrix[frame * channels()], *first = luma + matrix.stride(), *second = first + matrix.stride();
        for (size_t i = 0; i < texels.size(); ++i) {
            float colour[] = {(rgba[4 * i] - centre) * factor, (rgba[4 * i + 1] - centre) * factor,
                              (rgba[4 * i + 2] - centre) * factor};
            toOpponent(colour);
            luma[i] = colour[0];
            first[i] = colour[1];
            second[i] = colour[2];
        }
        for (size_t i = 0; channels() == 4 && i < texels.size(); ++i)
            second[matrix.stride() + i] = rgba[4 * i + 3] - centre;
    }
    return matrix;
}

std::vector<uint16_t> Signal::alphaAt(const Rect& rect, size_t frame) const {
    const Image& image = layer.frames[frame];
    const size_t size = bytesPerTexel(image.format()) / 4;
    std::vector<uint16_t> values(rect.area());
    uint16_t* value = values.data();
    for (int y = rect.y; y < rect.bottom(); ++y)
        for (int x = rect.x; x < rect.right(); ++x, ++value)
            if (channels() == 3 || !survey.lit[size_t(y) * size_t(survey.width) + size_t(x)])
                std::memcpy(value, image.at(x, y) + 3 * size, size);
    return values;
}

Bytes Signal::breaksOf(const Rect& rect) const {
    const bool exactAlphaChanges = survey.alphaChanges && channels() == 3, lit = survey.any(survey.lit, rect);
    Bytes breaks(frames());
    for (size_t frame = 0; frame < frames(); ++frame) {
        const size_t next = (frame + 1) % frames();
        breaks[frame] = (lit && !head.scaleCodes[frame] != !head.scaleCodes[next]) ||
                        (exactAlphaChanges && alphaAt(rect, frame) != alphaAt(rect, next));
    }
    return breaks;
}

std::vector<AlphaPlane> Signal::alphaOf(const Rect& rect, std::span<const int> keys) const {
    std::vector<AlphaPlane> planes;
    for (size_t key = 0;
         hasAlpha(layer.shape().format) && key < (survey.alphaChanges && channels() == 3 ? keys.size() : 1); ++key)
        if (std::vector<uint16_t> values = alphaAt(rect, size_t(keys[key])); key == 0 || values != planes.back().values)
            planes.push_back({key, std::move(values)});
    return planes;
}

} // namespace lmc::lightmap
