#include "codec/lightmap/quality/survey.h"

#include "codec/compute/parallel.h"

#include <cmath>
#include <map>

namespace lmc::lightmap {
namespace {

/// The range and sum of every channel of a band of rows, over all frames.
struct BandScan {
    std::vector<float> least, most, sum;
    std::vector<double> frameEnergy;

    BandScan(const Layer& layer, const Rect& band)
        : least(4 * band.area(), INFINITY), most(least.size(), -INFINITY), sum(least.size()) {
        std::vector<float> values(least.size());
        for (const Image& frame : layer.frames) {
            frame.unpack(band, values.data());
            for (size_t i = 0; i < values.size(); ++i) {
                least[i] = std::min(least[i], values[i]);
                most[i] = std::max(most[i], values[i]);
                sum[i] += values[i];
            }
            double energy[4] = {};
            for (size_t i = 0; i < values.size(); i += 4)
                for (size_t channel = 0; channel < 4; ++channel)
                    energy[channel] += double(values[i + channel]) * values[i + channel];
            frameEnergy.push_back(energy[0] + energy[1] + energy[2]);
        }
    }
};

/// Direction maps mark their gaps with a constant, often mid grey. It is looked for where there is no light.
void findBackground(const Layer& layer, const Bytes& constant, const LayerSurvey& irradiance, LayerSurvey& survey) {
    const auto texelAt = [&](size_t i) {
        Rgba value = layer.frames[0].texel(int(i % size_t(survey.width)), int(i / size_t(survey.width)));
        return value[3] = 0, value;
    };
    std::map<Rgba, size_t> counts;
    for (size_t i = 0; i < constant.size(); ++i) {
        if (!survey.lit[i])
            return;
        if (constant[i] && !irradiance.lit[i])
            ++counts[texelAt(i)];
    }
    if (counts.empty())
        return;
    survey.background = std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })->first;
    for (size_t i = 0; i < constant.size(); ++i)
        survey.lit[i] = !constant[i] || texelAt(i) != survey.background;
}

LayerSurvey surveyLayer(const Layer& layer, const LayerSurvey* irradiance, const Progress& progress) {
    const LayerShape shape = layer.shape();
    const size_t area = shape.bounds().area();
    LayerSurvey survey{shape.width, shape.height, Bytes(area), Bytes(area)};
    survey.meanLight.resize(area);
    Bytes constant(area);
    const int bandRows = std::max(1, 1024 / shape.width);
    std::vector<std::vector<double>> energies(size_t((shape.height + bandRows - 1) / bandRows));
    std::atomic<bool> alphaChanges = false;

    parallelFor(energies.size(), progress, [&](size_t index) {
        const Rect band = Rect{0, int(index) * bandRows, shape.width, bandRows}.intersected(shape.bounds());
        BandScan scan(layer, band);
        for (size_t i = 0, at = size_t(band.y) * size_t(shape.width); i < scan.sum.size(); i += 4, ++at) {
            const float *least = &scan.least[i], *most = &scan.most[i];
            const auto used = [&](size_t channel) { return least[channel] != 0 || most[channel] != 0; };
            const bool alphaMoves = least[3] != most[3];
            survey.lit[at] = used(0) || used(1) || used(2) || (isDirection(shape.role) && alphaMoves);
            survey.occupied[at] = survey.lit[at] || (hasAlpha(shape.format) && used(3));
            constant[at] = std::equal(least, least + 4, most);
            survey.meanLight[at] = (scan.sum[i] + scan.sum[i + 1] + scan.sum[i + 2]) / float(3 * layer.frames.size());
            if (alphaMoves)
                alphaChanges.store(true, std::memory_order_relaxed);
        }
        energies[index] = std::move(scan.frameEnergy);
    });

    survey.alphaChanges = alphaChanges;
    if (isDirection(shape.role))
        findBackground(layer, constant, *irradiance, survey);
    survey.litCount = size_t(std::ranges::count(survey.lit, 1));
    for (size_t frame = 0; frame < layer.frames.size(); ++frame) {
        double energy = 0;
        for (const auto& band : energies)
            energy += band[frame];
        survey.frameRms.push_back(float(std::sqrt(energy / double(3 * std::max<size_t>(survey.litCount, 1)))));
    }
    return survey;
}

} // namespace

bool LayerSurvey::any(const Bytes& mask, const Rect& rect) const {
    for (int y = rect.y; y < rect.bottom(); ++y)
        if (std::memchr(&mask[size_t(y) * size_t(width) + size_t(rect.x)], 1, size_t(rect.width)))
            return true;
    return false;
}

Original::Original(Sequence frames, const Progress& progress) : sequence(std::move(frames)) {
    requireValidLayers(sequence.shapes());
    const auto count = double(sequence.layers.size());
    for (const Layer& layer : sequence.layers) {
        const auto done = double(surveys.size());
        surveys.push_back(surveyLayer(layer, surveys.data(), progress.part(done / count, (done + 1) / count)));
    }
}

} // namespace lmc::lightmap
