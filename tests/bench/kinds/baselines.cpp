#include "tests/bench/kinds/baselines.h"

#include "codec/compute/parallel.h"

#include <algorithm>
#include <numeric>

namespace lmc::bench {
namespace {

/// Takes the parts along the first `count` rows out of the next one, and scales it to a length of 1.
void makeOrthonormal(Matrix& rows, size_t count) {
    float* next = rows[count];
    for (int pass = 0; pass < 2; ++pass)
        for (size_t earlier = 0; earlier < count; ++earlier)
            addScaled(next, -dot(next, rows[earlier], rows.columns()), rows[earlier], rows.columns());
    const float length = std::sqrt(dot(next, next, rows.columns())) + 1e-20f;
    for (float& value : rows.row(count))
        value /= length;
}

void normalise(std::span<float> vector) {
    const float length = std::sqrt(dot(vector.data(), vector.data(), vector.size())) + 1e-20f;
    for (float& value : vector)
        value /= length;
}

struct Pursuit {
    std::vector<size_t> atoms;
    std::vector<float> weights, residual;
    /// After each atom.
    std::vector<double> errors;
};

/// Orthogonal matching pursuit.
Pursuit pursue(const Matrix& dictionary, std::span<const float> signal, size_t count) {
    const size_t size = signal.size();
    Pursuit pursuit{.residual = {signal.begin(), signal.end()}};
    Matrix span(count, size);
    for (size_t step = 0; step < count; ++step) {
        std::pair<float, size_t> best;
        for (size_t atom = 0; atom < dictionary.rows(); ++atom)
            best = std::max(best, {std::abs(dot(dictionary[atom], pursuit.residual.data(), size)), atom});
        pursuit.atoms.push_back(best.second);
        std::ranges::copy(dictionary.row(best.second), span[step]);
        makeOrthonormal(span, step);
        pursuit.weights.push_back(dot(span[step], pursuit.residual.data(), size));
        addScaled(pursuit.residual.data(), -pursuit.weights.back(), span[step], size);
        pursuit.errors.push_back(dot(pursuit.residual.data(), pursuit.residual.data(), size));
    }
    // From weights of the orthonormal rows to those of the atoms.
    for (size_t step = count; step-- > 0;) {
        const float* atom = dictionary[pursuit.atoms[step]];
        const float along = dot(span[step], atom, size);
        pursuit.weights[step] = std::abs(along) > 1e-3f ? pursuit.weights[step] / along : 0;
        for (size_t earlier = 0; earlier < step; ++earlier)
            pursuit.weights[earlier] -= pursuit.weights[step] * dot(span[earlier], atom, size);
    }
    return pursuit;
}

/// One power iteration stands for the SVD, as in Rubinstein, Zibulevsky and Elad's "Efficient Implementation of the
/// K-SVD Algorithm".
void updateAtom(Matrix& dictionary, size_t atom, std::vector<Pursuit>& pursuits) {
    const size_t size = dictionary.columns();
    std::vector<float> updated(size);
    std::vector<float*> residuals;
    for (Pursuit& pursuit : pursuits) {
        if (const auto used = std::ranges::find(pursuit.atoms, atom); used != pursuit.atoms.end()) {
            const float weight = pursuit.weights[size_t(used - pursuit.atoms.begin())];
            addScaled(residuals.emplace_back(pursuit.residual.data()), weight, dictionary[atom], size);
            addScaled(updated.data(), weight, residuals.back(), size);
        }
    }
    if (residuals.empty())
        return;
    normalise(updated);
    std::ranges::copy(updated, dictionary[atom]);
    for (float* residual : residuals)
        addScaled(residual, -dot(residual, updated.data(), size), updated.data(), size);
}

} // namespace

/// Band after band, each fitted by least squares. The polynomials xⁱyʲ and xⁱyʲz up to a degree span the same
/// functions as the harmonics up to that band.
std::vector<double> harmonicsErrors(Matrix hemispheres, const lightfield::FieldShape& shape,
                                    const std::vector<size_t>& counts) {
    const size_t size = hemispheres.columns();
    Matrix basis(counts.back(), size);
    std::vector<double> errors;
    for (size_t function = 0; function < basis.rows(); ++function) {
        const auto band = int(std::sqrt(double(function))), order = int(function) - band * band,
                   ofZ = int(order > band), ofX = order - ofZ * (band + 1);
        for (int sample = 0; sample < int(size); ++sample) {
            const int row = sample / shape.m2;
            const Vec3 d = lightfield::hemisphereDirection((float(row) + 0.5f) / float(shape.m1),
                                                           (float(sample % shape.m2) + 0.5f) / float(shape.m2));
            basis[function][sample] = float(std::pow(d.x, ofX) * std::pow(d.y, band - ofZ - ofX) * std::pow(d.z, ofZ));
        }
        makeOrthonormal(basis, function);
        double error = 0;
        for (size_t point = 0; point < hemispheres.rows(); ++point) {
            addScaled(hemispheres[point], -dot(hemispheres[point], basis[function], size), basis[function], size);
            error += dot(hemispheres[point], hemispheres[point], size);
        }
        if (std::ranges::count(counts, function + 1))
            errors.push_back(error / double(size * hemispheres.rows()));
    }
    return errors;
}

std::vector<double> ksvdErrors(const Matrix& hemispheres, const std::vector<size_t>& counts) {
    constexpr size_t trainingStep = 8, trainingSparsity = 16, rounds = 5;
    Matrix dictionary(2 * hemispheres.columns(), hemispheres.columns());
    std::vector<Pursuit> pursuits(hemispheres.rows() / trainingStep);
    for (size_t atom = 0; atom < dictionary.rows(); ++atom) {
        std::ranges::copy(hemispheres.row(atom * pursuits.size() / dictionary.rows() * trainingStep), dictionary[atom]);
        normalise(dictionary.row(atom));
    }
    for (size_t round = 0; round < rounds; ++round) {
        parallelFor(pursuits.size(), [&](size_t i) {
            pursuits[i] = pursue(dictionary, hemispheres.row(i * trainingStep), trainingSparsity);
        });
        for (size_t atom = 0; atom < dictionary.rows(); ++atom)
            updateAtom(dictionary, atom, pursuits);
    }
    // Every ninth row stands for all, with its due share of the training rows.
    pursuits.resize(hemispheres.rows() / 9);
    parallelFor(pursuits.size(),
                [&](size_t i) { pursuits[i] = pursue(dictionary, hemispheres.row(9 * i), counts.back()); });
    std::vector<double> errors(counts.size());
    for (const Pursuit& pursuit : pursuits)
        for (size_t i = 0; i < counts.size(); ++i)
            errors[i] += pursuit.errors[counts[i] - 1] / double(pursuits.size() * hemispheres.columns());
    return errors;
}

} // namespace lmc::bench
