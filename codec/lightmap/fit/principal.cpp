#include "codec/lightmap/fit/principal.h"

#include "codec/compute/decompose.h"
#include "codec/compute/low_rank.h"

#include <algorithm>

namespace lmc::lightmap {

/// Up to this many columns, one eigendecomposition is quicker than finding blocks of components.
constexpr size_t mostColumnsAtOnce = 96, blockRank = 16;
/// No component takes fewer bits.
constexpr float leastComponentBits = 40;

std::vector<float> columnCosts(const Matrix& coefficients) {
    std::vector<float> costs(coefficients.stride());
    const float perError = 1 / errorPerBit;
    simd::run([&]<int W>() LMC_INLINE_LAMBDA {
        using Floats = simd::Floats<W>;
        for (size_t row = 0; row < coefficients.rows(); ++row)
            for (size_t at = 0; at < costs.size(); at += simd::lanes)
                (Floats::load(&costs[at]) + costOf(Floats::load(coefficients[row] + at), perError)).store(&costs[at]);
    });
    costs.resize(coefficients.columns());
    return costs;
}

Principal::Principal(Matrix matrix, size_t mostRank) {
    mostRank = std::min({mostRank, matrix.rows(), matrix.columns()});
    const float leastEnergy = leastComponentBits * errorPerBit;
    if (matrix.columns() <= mostColumnsAtOnce) {
        images = std::move(matrix);
        rotate(images.columns(), -1);
        // In floats, weak components drown in the rounding of a very strong one, but not once that stands apart.
        if (!energies.empty() && energies[0] > 1e6f * (leastEnergy + 0.05f * float(images.rows())))
            rotate(mostRank, leastEnergy);
        const auto rank = std::min(
            mostRank, size_t(std::ranges::count_if(energies, [&](float energy) { return energy > leastEnergy; })));
        energies.resize(rank);
        curves.resizeRows(rank);
        images = images.block(0, images.rows(), 0, rank);
        return;
    }
    curves = Matrix(0, matrix.columns());
    Matrix weights(0, matrix.rows());
    for (bool pays = true; pays && curves.rows() < mostRank;) {
        const RankBlock block = takeRankBlock(matrix, curves, std::min(blockRank, mostRank - curves.rows()));
        const Matrix added = block.weights.transposed();
        const std::vector<float> costs = columnCosts(block.weights);
        const size_t last = costs.size() - 1;
        pays = dot(added[last], added[last], added.stride()) / errorPerBit - costs[last] > leastComponentBits;
        curves.appendRows(block.basis);
        weights.appendRows(added);
    }
    images = weights.transposed();
    rotate(mostRank, leastEnergy);
}

void Principal::rotate(size_t mostRank, float leastEnergy) {
    Spectrum spectrum = eigenDecompose(transposeProduct(images, images));
    energies = std::move(spectrum.values);
    energies.resize(std::min(
        mostRank, size_t(std::ranges::count_if(energies, [&](float energy) { return energy > leastEnergy; }))));
    spectrum.vectors.resizeRows(energies.size());
    images = product(images, spectrum.vectors.transposed());
    curves = curves.columns() ? product(spectrum.vectors, curves) : std::move(spectrum.vectors);
}

} // namespace lmc::lightmap
