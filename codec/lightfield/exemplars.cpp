#include "codec/lightfield/exemplars.h"

#include "codec/compute/decompose.h"
#include "codec/compute/kmeans.h"
#include "codec/compute/low_rank.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace lmc::lightfield {
namespace {

/// Hemispheres of one cluster. Training time grows with them, and two dozen for each usual exemplar are enough.
constexpr size_t largestTrainingSet = 192;
/// An exemplar is stored whole, so it must serve about so many points to pay.
constexpr size_t pointsPerExemplar = 8;
/// β grows from 1 to 450, where every sample belongs to its best exemplar outright.
constexpr int annealingSteps = 14;
constexpr float annealingRate = 1.6f;
/// A smaller share of a sample moves an exemplar too little to be worth its products.
constexpr float leastMembership = 0.02f;
/// The samples' pull against the basis as it was, which only settles the directions that no sample uses.
constexpr float pullWeight = 300;
/// An exemplar starts from one sample, with a little of others to fill the directions that this one lacks.
constexpr float otherSamplesWeight = 0.05f;

float energyOf(const Matrix& matrix) {
    return dot(matrix[0], matrix[0], matrix.rows() * matrix.stride());
}

/// Keeps the `count` largest, and returns the energy of the rest.
float keepLargest(Matrix& coefficients, size_t count) {
    const std::span all(coefficients[0], coefficients.rows() * coefficients.stride());
    if (count >= all.size())
        return 0;
    std::vector<float> sizes(all.size());
    std::ranges::transform(all, sizes.begin(), [](float value) { return std::abs(value); });
    std::ranges::nth_element(sizes, sizes.end() - std::ptrdiff_t(count));
    float lost = 0;
    for (float& value : all) {
        if (std::abs(value) < sizes[sizes.size() - count]) {
            lost += value * value;
            value = 0;
        }
    }
    return lost;
}

/// (Y·Yᵀ)^(−1/2)·Y. Directions that no sample uses stay as they were.
Matrix nearestOrthonormal(const Matrix& pull, const Matrix& before) {
    const float size = std::sqrt(energyOf(pull));
    if (!(size > 1e-15f))
        return before;
    Matrix y = before;
    addScaled(y[0], pullWeight / size, pull[0], y.rows() * y.stride());
    const Spectrum spectrum = eigenDecompose(product(y, y.transposed()));
    Matrix rotated = product(spectrum.vectors, y);
    orthonormalise(rotated, Matrix());
    Matrix result = transposeProduct(spectrum.vectors, rotated);
    return std::abs(energyOf(result) - float(result.rows())) < 0.1f ? result : before;
}

/// The eigenvectors of a few samples' rows and of their columns: a start that is already sparse for them.
Exemplar startFrom(const std::vector<Matrix>& samples, size_t first, size_t every) {
    Matrix rows(samples[0].rows(), samples[0].rows()), columns(samples[0].columns(), samples[0].columns());
    for (size_t i = first; i < samples.size(); i += every) {
        const float weight = i == first ? 1 : otherSamplesWeight;
        addScaled(rows[0], weight, product(samples[i], samples[i].transposed())[0], rows.rows() * rows.stride());
        addScaled(columns[0], weight, transposeProduct(samples[i], samples[i])[0], columns.rows() * columns.stride());
    }
    return {eigenDecompose(rows).vectors, eigenDecompose(columns).vectors};
}

Matrix sortedByUse(const Matrix& basis, const std::vector<float>& use) {
    std::vector<size_t> order(use.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](size_t row) { return use[row]; });
    Matrix sorted(0, basis.columns());
    for (const size_t row : order)
        sorted.appendRows(basis.block(row, 1, 0, basis.columns()));
    return sorted;
}

class Trainer {
public:
    Trainer(std::vector<Matrix> samples, size_t count, size_t sparsity)
        : m_samples(std::move(samples)), m_sparsity(sparsity), m_membership(m_samples.size(), count) {
        for (size_t a = 0; a < count; ++a)
            exemplars.push_back(startFrom(m_samples, a, count));
    }

    /// Softly at a low β, and outright at a high one. Errors count against each sample's own best.
    void assign(float beta) {
        for (size_t i = 0; i < m_samples.size(); ++i) {
            const std::span<float> shares = m_membership.row(i);
            for (size_t a = 0; a < exemplars.size(); ++a) {
                Matrix coefficients = exemplars[a].project(m_samples[i]);
                shares[a] = keepLargest(coefficients, m_sparsity);
            }
            const float best = std::ranges::min(shares);
            for (float& share : shares)
                share = std::exp(-beta * (share - best) / (best + 1e-20f));
            const float total = std::accumulate(shares.begin(), shares.end(), 0.f);
            for (float& share : shares)
                share /= total;
        }
    }

    void update(size_t a) {
        Exemplar& exemplar = exemplars[a];
        Matrix pullU(exemplar.u.rows(), exemplar.u.rows()), pullV(exemplar.v.rows(), exemplar.v.rows());
        forEachMember(a, [&](const Matrix& sample, const Matrix& sparse, float share) {
            addScaled(pullU[0], share, product(product(sparse, exemplar.v), sample.transposed())[0],
                      pullU.rows() * pullU.stride());
        });
        exemplar.u = nearestOrthonormal(pullU, exemplar.u);
        forEachMember(a, [&](const Matrix& sample, const Matrix& sparse, float share) {
            addScaled(pullV[0], share, transposeProduct(sparse, product(exemplar.u, sample))[0],
                      pullV.rows() * pullV.stride());
        });
        exemplar = {exemplar.u, nearestOrthonormal(pullV, exemplar.v)};
    }

    void sortVectors(size_t a) {
        Exemplar& exemplar = exemplars[a];
        std::vector<float> rows(exemplar.u.rows()), columns(exemplar.v.rows());
        forEachMember(a, [&](const Matrix&, const Matrix& sparse, float share) {
            for (size_t i = 0; i < rows.size() * columns.size(); ++i) {
                const float use = share * std::sqrt(std::abs(sparse[i / columns.size()][i % columns.size()]));
                rows[i / columns.size()] += use;
                columns[i % columns.size()] += use;
            }
        });
        exemplar = {sortedByUse(exemplar.u, rows), sortedByUse(exemplar.v, columns)};
    }

    std::vector<Exemplar> exemplars;

private:
    template <class Visit>
    void forEachMember(size_t a, Visit visit) const {
        for (size_t i = 0; i < m_samples.size(); ++i) {
            if (m_membership[i][a] < leastMembership)
                continue;
            Matrix sparse = exemplars[a].project(m_samples[i]);
            keepLargest(sparse, m_sparsity);
            visit(m_samples[i], sparse, m_membership[i][a]);
        }
    }

    std::vector<Matrix> m_samples;
    size_t m_sparsity;
    Matrix m_membership;
};

} // namespace

Matrix asGrid(const float* samples, const cpca::PointShape& shape) {
    Matrix grid(shape.rows, shape.columns);
    for (size_t row = 0; row < shape.rows; ++row)
        std::copy_n(samples + row * shape.columns, shape.columns, grid[row]);
    return grid;
}

std::vector<Exemplar> trainExemplars(const Matrix& hemispheres, const cpca::PointShape& shape, size_t count,
                                     size_t sparsity, const Progress& progress) {
    std::vector<Matrix> samples;
    for (const size_t row :
         spreadRows(hemispheres, std::min((hemispheres.rows() + 1) / 2, largestTrainingSet), progress))
        samples.push_back(asGrid(hemispheres[row], shape));
    count = std::min({count, samples.size(), hemispheres.rows() / pointsPerExemplar + 1});
    Trainer trainer(std::move(samples), count, sparsity);
    for (int step = 0; step < annealingSteps; ++step) {
        progress.check();
        trainer.assign(std::pow(annealingRate, float(step)));
        for (size_t a = 0; a < count; ++a)
            trainer.update(a);
    }
    for (size_t a = 0; a < count; ++a)
        trainer.sortVectors(a);
    return std::move(trainer.exemplars);
}

} // namespace lmc::lightfield
