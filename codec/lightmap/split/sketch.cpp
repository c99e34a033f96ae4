#include "codec/lightmap/split/sketch.h"

#include "codec/compute/decompose.h"
#include "codec/compute/low_rank.h"
#include "codec/compute/parallel.h"
#include "codec/core/limits.h"
#include "codec/lightmap/fit/quantise.h"

#include <numeric>

namespace lmc::lightmap {

constexpr size_t sketchRank = 48, sampledTexels = 3000, previewRank = 16;

/// Orthonormal rows that span most of what a sample of the lit texels does over the day.
static Matrix commonCurves(const Signal& signal) {
    std::vector<uint32_t> sample;
    for (size_t texel = 0, seen = 0, every = signal.survey.litCount / sampledTexels + 1;
         texel < signal.survey.lit.size(); ++texel)
        if (signal.survey.lit[texel] && seen++ % every == 0)
            sample.push_back(uint32_t(texel));
    Matrix days = signal.matrixOf(signal.layer.shape().bounds(), sample).transposed(), curves(0, days.columns());
    for (const size_t rank = std::min(sketchRank, days.columns()); curves.rows() < rank;)
        curves.appendRows(takeRankBlock(days, curves, std::min<size_t>(16, rank - curves.rows())).basis);
    return curves;
}

Sketch::Sketch(const Signal& signal, const Progress& progress)
    : m_signal(signal), m_curves(commonCurves(signal)), m_wavelets(m_curves) {
    const size_t frames = signal.frames(), area = signal.survey.lit.size();
    std::vector<int> knots(frames);
    std::iota(knots.begin(), knots.end(), 0);
    const CurveWavelet wavelet(knots, std::vector<float>(frames, 1));
    for (size_t curve = 0; curve < m_curves.rows(); ++curve) {
        for (size_t i = 0; i < m_curves.columns(); ++i)
            m_wavelets[curve][i % signal.channels() * frames + i / signal.channels()] = m_curves[curve][i];
        for (size_t channel = 0; channel < signal.channels(); ++channel)
            wavelet.forward(m_wavelets[curve] + channel * frames);
    }

    // The reductions and the fitted leaves take about as much again each.
    requireMemory(3.0 * double(area) * double(4 * m_curves.rows() + 32));
    m_weights = Matrix(area, m_curves.rows());
    constexpr size_t run = 512;
    parallelFor((area + run - 1) / run, progress, [&](size_t job) {
        std::vector<uint32_t> texels;
        for (size_t texel = job * run; texel < std::min(area, (job + 1) * run); ++texel)
            if (signal.survey.lit[texel])
                texels.push_back(uint32_t(texel));
        const Matrix weights = product(m_curves, signal.matrixOf(signal.layer.shape().bounds(), texels)).transposed();
        for (size_t i = 0; i < texels.size(); ++i)
            std::ranges::copy(weights.row(i), m_weights[texels[i]]);
    });
}

/// A small coefficient costs the error of leaving it out; a larger one its code. The noise is in squared steps.
static void addCost(std::span<const float> coefficients, float factor, Sketch::Estimate& total) {
    constexpr size_t lanes = 8;
    float bits[lanes] = {}, noise[lanes] = {};
    for (size_t start = 0; start < coefficients.size(); start += lanes) {
        float values[lanes] = {};
        std::copy_n(&coefficients[start], std::min(lanes, coefficients.size() - start), values);
        for (size_t lane = 0; lane < lanes; ++lane) {
            const float square = values[lane] * factor * values[lane] * factor;
            bits[lane] += std::min(square / errorPerBit, 3.6f + 0.6f * roughLog2(square + 0.25f));
            noise[lane] += square < 0.55f ? square : 0.09f;
        }
    }
    total.bits += std::accumulate(bits, bits + lanes, 0.f);
    total.noise += std::accumulate(noise, noise + lanes, 0.f);
}

Sketch::Estimate Sketch::estimate(const Rect& rect, float step) const {
    constexpr float leafBits = 40, componentBits = 24, tileBits = 5;
    // A player multiplies every texel by every component. Of two trees of a size, this favours the faster.
    constexpr float workBits = 0.1f;
    const LeafLayout layout = m_signal.layoutOf(rect);
    const size_t rank = m_curves.rows(), width = size_t(rect.width);
    Matrix weights(layout.cells(), rank);
    for (size_t cell = 0; cell < layout.cells(); ++cell) {
        const size_t texel = layout.texelOf(cell);
        std::ranges::copy(m_weights.row((size_t(rect.y) + texel / width) * size_t(m_signal.survey.width) +
                                        size_t(rect.x) + texel % width),
                          weights[cell]);
    }
    const Spectrum spectrum = eigenDecompose(transposeProduct(weights, weights));
    const auto leftOut = [&](size_t k) { return spectrum.values[k] / (step * step * errorPerBit); };
    size_t worthTrying = 0;
    while (worthTrying < rank && leftOut(worthTrying) > 3 * componentBits)
        ++worthTrying;
    const Matrix vectors = spectrum.vectors.block(0, worthTrying, 0, rank);
    const Matrix images = product(weights, vectors.transposed()).transposed(), curves = product(vectors, m_wavelets);

    const ImageQuantiser quantiser(layout);
    Estimate result{leafBits, 0, spectrum.vectors.block(0, std::min(rank, previewRank), 0, rank)};
    size_t misses = 0;
    for (size_t k = 0; k < rank; ++k) {
        const float strength = std::sqrt(spectrum.values[k]);
        Estimate coded{componentBits + tileBits * float(layout.tiles().size())};
        const bool tried = k < worthTrying && misses < 2;
        if (tried) {
            addCost(curves.row(k), strength / step, coded);
            addCost(quantiser.coefficientsOf({images.row(k).begin(), images.row(k).end()}), 1 / step, coded);
        }
        const bool kept = tried && coded.bits < leftOut(k);
        misses += !kept;
        result.bits += kept ? coded.bits + workBits * float(layout.cells()) : leftOut(k);
        result.noise += kept ? coded.noise * step * step : spectrum.values[k];
        for (size_t i = 0; k < previewRank && i < rank; ++i)
            result.components[k][i] *= strength;
    }
    // A leaf that uses nearly all of the sketch's curves needs further ones that it cannot show.
    if (rank < m_curves.columns() && rank - misses > rank * 5 / 6)
        result.bits *= 1.15f;
    return result;
}

float Sketch::stepFor(double variance, const Progress& progress) const {
    constexpr int side = 32;
    const LayerSurvey& survey = m_signal.survey;
    std::vector<Rect> all, sample;
    for (int y = 0; y < survey.height; y += side)
        for (int x = 0; x < survey.width; x += side)
            if (const Rect rect = Rect{x, y, side, side}.intersected({0, 0, survey.width, survey.height});
                survey.any(survey.lit, rect))
                all.push_back(rect);
    double samples = 0;
    for (size_t i = 0; i < all.size(); i += all.size() / 64 + 1) {
        sample.push_back(all[i]);
        samples += double(std::ranges::count(m_signal.layoutOf(all[i]).lit(), 1)) * double(m_curves.columns());
    }
    double step = 10 * std::sqrt(variance);
    std::vector<double> noise(sample.size());
    for (int round = 0; round < 3; ++round) {
        parallelFor(sample.size(), progress.silent(),
                    [&](size_t i) { noise[i] = estimate(sample[i], float(step)).noise; });
        const double reached = std::accumulate(noise.begin(), noise.end(), 1e-30);
        step *= std::clamp(std::pow(0.7 * variance * samples / reached, 1 / noiseExponent), 0.5, 2.2);
    }
    return float(step);
}

Matrix Sketch::coordinatesOf(const Estimate& estimate) const {
    return product(estimate.components, m_curves).transposed();
}

float Sketch::distance(size_t texel, size_t other) const {
    return squaredDistance(m_weights[texel], m_weights[other], m_weights.stride());
}

} // namespace lmc::lightmap
