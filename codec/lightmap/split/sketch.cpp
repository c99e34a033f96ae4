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

/// A small coefficient costs the error of leaving it out; a larger one its code.
static float bitsOf(std::span<const float> coefficients, float factor) {
    float sums[8] = {};
    const auto cost = [factor](float coefficient) {
        const float square = coefficient * factor * coefficient * factor;
        return std::min(square / errorPerBit, 3.6f + 0.6f * roughLog2(square + 0.25f));
    };
    size_t i = 0;
    for (; i + 8 <= coefficients.size(); i += 8)
        for (size_t lane = 0; lane < 8; ++lane)
            sums[lane] += cost(coefficients[i + lane]);
    for (; i < coefficients.size(); ++i)
        sums[0] += cost(coefficients[i]);
    return std::accumulate(sums, sums + 8, 0.f);
}

Sketch::Estimate Sketch::estimate(const Rect& rect, float step) const {
    constexpr float leafBits = 40, componentBits = 24, tileBits = 5;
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
    Estimate result{leafBits, spectrum.vectors.block(0, std::min(rank, previewRank), 0, rank)};
    for (size_t k = 0, misses = 0; k < rank; ++k) {
        const float strength = std::sqrt(spectrum.values[k]);
        float bits = INFINITY;
        if (k < worthTrying && misses < 2)
            bits = componentBits + tileBits * float(layout.tiles().size()) + bitsOf(curves.row(k), strength / step) +
                   bitsOf(quantiser.coefficientsOf({images.row(k).begin(), images.row(k).end()}), 1 / step);
        misses += bits > leftOut(k);
        result.bits += std::min(bits, leftOut(k));
        for (size_t i = 0; k < previewRank && i < rank; ++i)
            result.components[k][i] *= strength;
    }
    return result;
}

Matrix Sketch::coordinatesOf(const Estimate& estimate) const {
    return product(estimate.components, m_curves).transposed();
}

float Sketch::distance(size_t texel, size_t other) const {
    return squaredDistance(m_weights[texel], m_weights[other], m_weights.stride());
}

} // namespace lmc::lightmap
