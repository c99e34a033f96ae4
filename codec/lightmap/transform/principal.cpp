#include "codec/lightmap/transform/principal.h"

#include "codec/compute/low_rank.h"
#include "codec/lightmap/transform/spectrum.h"

#include <algorithm>
#include <utility>

namespace lmc::lightmap {

/// Up to this many columns, one eigendecomposition is quicker than finding blocks of components.
constexpr size_t mostColumnsAtOnce = 96, blockRank = 16;
/// The ratio of energies that one pass in floats can tell apart, and about the least energy for each row that is coded.
constexpr float floatRange = 1e6f, keptPerRow = 0.05f;

static Spectrum exactSpectrum(const Matrix& moments, size_t most, float least) {
    Spectrum spectrum = eigenDecompose(moments);
    spectrum.values.resize(
        std::min(most, size_t(std::ranges::count_if(spectrum.values, [&](float energy) { return energy > least; }))));
    spectrum.vectors.resizeRows(spectrum.values.size());
    return spectrum;
}

Principal::Principal(Matrix matrix, size_t mostRank) {
    mostRank = std::min({mostRank, matrix.rows(), matrix.columns()});
    const float leastEnergy = bits::leastComponent * errorPerBit;
    if (matrix.columns() <= mostColumnsAtOnce) {
        images = std::move(matrix);
        Matrix moments = transposeProduct(images, images);
        float total = 0;
        for (size_t i = 0; i < moments.rows(); ++i)
            total += moments[i][i];
        // In floats, weak components drown in the rounding of a very strong one, but not once that stands apart.
        if (total > floatRange * (leastEnergy + keptPerRow * float(images.rows()))) {
            rotate(strongestSpectrum(std::move(moments), images.columns(), -1));
            moments = transposeProduct(images, images);
            rotate(total > 30 * floatRange * (leastEnergy + keptPerRow * float(images.rows()))
                       ? exactSpectrum(moments, mostRank, leastEnergy)
                       : strongestSpectrum(moments, mostRank, leastEnergy));
        } else {
            rotate(strongestSpectrum(std::move(moments), mostRank, leastEnergy));
        }
        return;
    }
    curves = Matrix(0, matrix.columns());
    Matrix weights(0, matrix.rows());
    for (bool pays = true; pays && curves.rows() < mostRank;) {
        const RankBlock block = takeRankBlock(matrix, curves, std::min(blockRank, mostRank - curves.rows()));
        const Matrix added = block.weights.transposed();
        const std::vector<float> costs = columnCosts(block.weights);
        const size_t last = costs.size() - 1;
        pays = dot(added[last], added[last], added.stride()) / errorPerBit - costs[last] > bits::leastComponent;
        curves.appendRows(block.basis);
        weights.appendRows(added);
    }
    images = weights.transposed();
    rotate(exactSpectrum(transposeProduct(images, images), mostRank, leastEnergy));
}

Principal Principal::fromSample(const Matrix& matrix, size_t mostRank) {
    // Enough for the few strongest curves, which are all that cuts and tiles go by.
    constexpr size_t sampledRows = 1024;
    // Odd, so that it does not fall in with the width of a patch.
    const size_t every = matrix.rows() / sampledRows | 1;
    if (every == 1)
        return {matrix, mostRank};
    Matrix sample(matrix.rows() / every, matrix.columns());
    for (size_t row = 0; row < sample.rows(); ++row)
        addScaled(sample[row], std::sqrt(float(every)), matrix[row * every], matrix.stride());
    Principal result(std::move(sample), mostRank);
    result.images = product(matrix, result.curves.transposed());
    return result;
}

/// Two rows of a matrix, turned by the angle that has that tangent.
struct Turn {
    float cosine, sine;

    explicit Turn(float tangent) : cosine(1 / std::sqrt(1 + tangent * tangent)), sine(tangent * cosine) {}

    void apply(Matrix& rows, size_t a, size_t b) const {
        for (float *x = rows[a], *y = rows[b], *end = x + rows.stride(); x < end && sine != 0; ++x, ++y)
            *y = *y * cosine - std::exchange(*x, *x * cosine + *y * sine) * sine;
    }
    /// Of both images and both curves.
    float bits(const Matrix& images, const Matrix& waves, size_t a, size_t b) const {
        return simd::run([&]<int W>() LMC_INLINE_LAMBDA {
            using Floats = simd::Floats<W>;
            Floats total = 0.f, squares[2] = {0.f, 0.f};
            float strengths[] = {1, 1};
            for (const Matrix* rows : {&images, &waves}) {
                for (size_t i = 0; i < rows->stride(); i += simd::lanes) {
                    const Floats x = Floats::load((*rows)[a] + i), y = Floats::load((*rows)[b] + i);
                    const Floats turned[] = {x * cosine + y * sine, y * cosine - x * sine};
                    LMC_UNROLL for (int k = 0; k < 2; ++k) {
                        total += costOf(turned[k] * strengths[k]);
                        squares[k] += turned[k] * turned[k];
                    }
                }
                LMC_UNROLL for (int k = 0; k < 2; ++k) strengths[k] = std::sqrt(sum(squares[k]));
            }
            return sum(total);
        });
    }
};

void Principal::sparsify(const Matrix& waves) {
    // How many weaker components each is paired with, and the steps of the search for each pair's tangent.
    constexpr size_t reach = 3;
    constexpr float steps[] = {0.41f, 0.15f, 0.05f};
    Matrix rows = images.transposed(), waveRows(energies.size(), 4 * waves.rows());
    for (size_t k = 0; k < waveRows.rows(); ++k)
        for (size_t i = 0; i < waveRows.columns(); ++i)
            waveRows[k][i] = waves[i / 4][4 * k + i % 4];
    for (size_t a = 0; a < energies.size(); ++a) {
        for (size_t b = a + 1; b < std::min(energies.size(), a + 1 + reach); ++b) {
            float best = 0, least = Turn(0).bits(rows, waveRows, a, b);
            for (const float step : steps) {
                for (const float tangent : {best - step, best + step}) {
                    if (const float bits = Turn(tangent).bits(rows, waveRows, a, b); bits < least) {
                        least = bits;
                        best = tangent;
                    }
                }
            }
            for (Matrix* matrix : {&rows, &waveRows, &curves})
                Turn(best).apply(*matrix, a, b);
        }
        energies[a] = dot(rows[a], rows[a], rows.stride());
    }
    images = rows.transposed();
}

void Principal::dropWeak(float leastGain) {
    const std::vector<float> costs = columnCosts(images);
    size_t rank = costs.size();
    while (rank > 0 && energies[rank - 1] / errorPerBit - costs[rank - 1] <= leastGain)
        --rank;
    energies.resize(rank);
    curves.resizeRows(rank);
    images = images.block(0, images.rows(), 0, rank);
}

void Principal::rotate(Spectrum spectrum) {
    energies = std::move(spectrum.values);
    images = product(images, spectrum.vectors.transposed());
    curves = curves.columns() ? product(spectrum.vectors, curves) : std::move(spectrum.vectors);
}

} // namespace lmc::lightmap
