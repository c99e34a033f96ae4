#include "codec/cpca/cpca.h"

#include "codec/compute/decompose.h"
#include "codec/compute/low_rank.h"
#include "codec/compute/parallel.h"
#include "codec/core/memory_tally.h"
#include "codec/cpca/shared_syntax.h"

#include <numeric>

namespace lmc::cpca {
namespace {

/// A component is sent if the error that it removes outweighs its bits: about so many for its scale and predictors, so
/// many for each nonzero level, and each worth this share of a squared step (the slope of a uniform quantiser is 0.12).
constexpr double bitsPerComponent = 30, bitsPerLevel = 5, squaredStepsPerBit = 0.13;
/// Components are found so many at a time, which keeps the products in the cache.
constexpr size_t rankBlock = 16;
/// A few more than are kept make the kept ones more exact.
constexpr size_t spareComponents = 8;
/// The analysis ends when it leaves only this share of the allowed error, so that the quantiser may spend the rest; or
/// when a block's energy is below so many variances for each number that one component stores.
constexpr double leftOverShare = 0.1, leastGainPerNumber = 2;
/// The step lies from 1 to so many times the RMS error, and so many halvings of that range leave it 0.3% off.
constexpr double widestStep = 300;
constexpr int stepHalvings = 11;

struct QuantisedComponent {
    float scale = 0;
    /// Empty for the mean.
    std::vector<int32_t> weights;
    std::vector<int32_t> basis;
};

/// Returns the squared error that the component leaves.
double quantise(std::span<const float> weights, std::span<const float> basis, bool isMean, float step,
                QuantisedComponent& out) {
    const float strength = std::sqrt(dot(weights.data(), weights.data(), weights.size()));
    const float basisStep = coarseFloat(step / std::max(strength, 1e-20f));
    double error = 0, bits = bitsPerComponent;
    const auto round = [&](std::span<const float> values, float unit, float weight, std::vector<int32_t>& levels) {
        for (const float value : values) {
            levels.push_back(deadZone(value / unit));
            const double off = weight * (value - float(levels.back()) * unit);
            error += off * off;
            bits += levels.back() ? bitsPerLevel : 0;
        }
    };
    out = {isMean ? basisStep : coarseFloat(basisStep * step)};
    round(basis, basisStep, strength, out.basis);
    if (isMean)
        return error;
    round(weights, out.scale / basisStep, 1, out.weights);
    const double unsent = double(strength) * strength;
    if (error + squaredStepsPerBit * step * step * bits < unsent)
        return error;
    out = {};
    return unsent;
}

template <class Coder>
class CpcaSyntax {
public:
    CpcaSyntax(Coder& coder, const PointShape& shape) : m_coder(coder), m_shape(shape) {}

    void codePart(std::vector<QuantisedComponent>& components, size_t members, size_t channel) {
        components.resize(1 + size_t(m_ranks.codeUpTo(m_coder, int(components.size()) - 1,
                                                      int64_t(std::min(members, m_shape.samples())))));
        m_memory.add(12.0 * double(components.size()) * double(members + m_shape.samples()));
        for (size_t k = 0; k < components.size(); ++k) {
            QuantisedComponent& component = components[k];
            component.scale = codeCoarseFloat(m_coder, component.scale);
            component.basis.resize(m_shape.samples());
            component.weights.resize(k ? members : 0);
            m_grids[channel > 0][0].code(m_coder, component.basis, m_shape.columns);
            m_grids[channel > 0][1].code(m_coder, component.weights, 4);
        }
    }

private:
    Coder& m_coder;
    PointShape m_shape;
    MemoryTally m_memory;
    IntegerModel m_ranks;
    GridModel m_grids[2][2];
};

/// indices: each point's cluster and place in it; then for each cluster and channel its rank, and where its basis and
/// its weights start. values: the bases, component by component; the weights, point by point.
class CpcaModel final : public PointModel {
public:
    CpcaModel(const PointShape& pointShape, ByteView bytes) {
        shape = pointShape;
        requireMemory(32.0 * double(shape.points));
        RangeDecoder coder(bytes);
        const Clusters clusters(codeLabels(coder, std::vector<uint32_t>(shape.points)));
        clusterOf = clusters.labels;
        packed.indices.resize(2 * shape.points);
        const auto syntax = std::make_unique<CpcaSyntax<RangeDecoder>>(coder, shape);
        for (const std::vector<size_t>& members : clusters.members) {
            for (size_t place = 0; place < members.size(); ++place) {
                packed.indices[2 * members[place]] = clusterOf[members[place]];
                packed.indices[2 * members[place] + 1] = uint32_t(place);
            }
            for (size_t channel = 0; channel < shape.channels; ++channel) {
                std::vector<QuantisedComponent> components;
                syntax->codePart(components, members.size(), channel);
                addPart(components, members.size());
                meanCoefficients +=
                    channel ? 0 : double((components.size() - 1) * members.size()) / double(shape.points);
            }
        }
    }

    /// Equation 3.
    float value(size_t point, size_t channel, size_t sample) const override {
        const auto [rank, basis, weights] = partOf(point, channel);
        float sum = 0;
        for (size_t k = 0; k < rank; ++k)
            sum += weights[k] * basis[k * shape.samples() + sample];
        return sum;
    }

    void decode(size_t point, size_t channel, float* samples) const override {
        const auto [rank, basis, weights] = partOf(point, channel);
        std::fill_n(samples, shape.samples(), 0.f);
        for (size_t k = 0; k < rank; ++k)
            if (weights[k] != 0)
                addScaled(samples, weights[k], basis + k * shape.samples(), shape.samples());
    }

    /// A sample's basis values lie far apart, so each cluster's are gathered once.
    void decodeSample(size_t sample, float* values) const override {
        std::vector<std::vector<float>> columns((packed.indices.size() - 2 * shape.points) / 3);
        for (size_t point = 0; point < shape.points; ++point) {
            for (size_t channel = 0; channel < shape.channels; ++channel) {
                const auto [rank, basis, weights] = partOf(point, channel);
                std::vector<float>& column = columns[clusterOf[point] * shape.channels + channel];
                while (column.size() < rank)
                    column.push_back(basis[column.size() * shape.samples() + sample]);
                *values++ = dot(weights, column.data(), rank);
            }
        }
    }

private:
    void addPart(const std::vector<QuantisedComponent>& components, size_t members) {
        std::vector<float>& values = packed.values;
        requireIntact(values.size() + components.size() * (members + shape.samples()) < INT32_MAX);
        packed.indices.insert(packed.indices.end(), {uint32_t(components.size()), uint32_t(values.size()),
                                                     uint32_t(values.size() + components.size() * shape.samples())});
        for (const QuantisedComponent& component : components)
            for (const int32_t level : component.basis)
                values.push_back(float(level) * component.scale);
        for (size_t member = 0; member < members; ++member)
            for (const QuantisedComponent& component : components)
                values.push_back(component.weights.empty() ? 1 : float(component.weights[member]));
    }

    std::tuple<size_t, const float*, const float*> partOf(size_t point, size_t channel) const {
        const uint32_t* part =
            &packed.indices[2 * shape.points + 3 * (packed.indices[2 * point] * shape.channels + channel)];
        return {part[0], &packed.values[part[1]],
                &packed.values[part[2] + size_t(packed.indices[2 * point + 1]) * part[0]]};
    }
};

} // namespace

CpcaFit::Part CpcaFit::analyse(Matrix points, size_t most, double variance, const Progress& progress) {
    const size_t count = points.rows(), samples = points.columns();
    Part part{Matrix(1, count), Matrix(1, samples)};
    std::ranges::fill(part.weights.row(0), 1.f);
    for (size_t point = 0; point < count; ++point)
        addScaled(part.basis[0], 1 / float(count), points[point], samples);
    subtractProduct(points, part.weights.transposed(), part.basis);

    const auto energyOf = [](const Matrix& matrix) {
        double sum = 0;
        for (size_t row = 0; row < matrix.rows(); ++row)
            sum += dot(matrix[row], matrix[row], matrix.stride());
        return sum;
    };
    const size_t deepest = std::min({most + spareComponents, count, samples});
    Matrix weights(0, count), basis(0, samples);
    double lastGain = INFINITY;
    part.leftOver = energyOf(points);
    while (basis.rows() < deepest && part.leftOver > leftOverShare * variance * double(count * samples) &&
           lastGain > leastGainPerNumber * variance * double(count + samples)) {
        progress.check();
        const RankBlock block = takeRankBlock(points, basis, std::min(rankBlock, deepest - basis.rows()));
        weights.appendRows(block.weights.transposed());
        basis.appendRows(block.basis);
        lastGain = energyOf(block.weights);
        part.leftOver = energyOf(points);
    }
    const Spectrum spectrum = eigenDecompose(product(weights, weights.transposed()));
    const Matrix kept = spectrum.vectors.block(0, std::min(most, basis.rows()), 0, basis.rows());
    part.weights.appendRows(product(kept, weights));
    part.basis.appendRows(product(kept, basis));
    for (size_t k = kept.rows(); k < basis.rows(); ++k)
        part.leftOver += spectrum.values[k];
    return part;
}

CpcaFit::CpcaFit(const PointSet& set, Clusters clusters, size_t most, double variance, const Progress& progress)
    : m_shape(set.shape), m_clusters(std::move(clusters)), m_parts(m_clusters.members.size() * m_shape.channels) {
    parallelFor(m_parts.size(), progress, [&](size_t part) {
        const size_t channel = part % m_shape.channels;
        m_parts[part] = analyse(set.matrixOf(m_clusters.members[part / m_shape.channels], channel),
                                coefficientsFor(channel, most), variance, progress);
    });
}

float CpcaFit::stepFor(double variance) const {
    const double budget = variance * double(m_shape.points * m_shape.samples() * m_shape.channels);
    double low = std::sqrt(variance), high = widestStep * low;
    std::vector<double> noise(m_parts.size());
    for (int round = 0; round < stepHalvings; ++round) {
        const double step = std::sqrt(low * high);
        parallelFor(m_parts.size(), [&](size_t i) {
            QuantisedComponent component;
            noise[i] = m_parts[i].leftOver;
            for (size_t k = 0; k < m_parts[i].basis.rows(); ++k)
                noise[i] +=
                    quantise(m_parts[i].weights.row(k), m_parts[i].basis.row(k), k == 0, float(step), component);
        });
        (std::accumulate(noise.begin(), noise.end(), 0.0) < budget ? low : high) = step;
    }
    return float(low);
}

Bytes CpcaFit::encode(float step) const {
    RangeEncoder coder;
    codeLabels(coder, m_clusters.labels);
    const auto syntax = std::make_unique<CpcaSyntax<RangeEncoder>>(coder, m_shape);
    for (size_t i = 0; i < m_parts.size(); ++i) {
        std::vector<QuantisedComponent> components(m_parts[i].basis.rows());
        for (size_t k = 0; k < components.size(); ++k)
            quantise(m_parts[i].weights.row(k), m_parts[i].basis.row(k), k == 0, step, components[k]);
        std::erase_if(components, [](const QuantisedComponent& component) { return component.basis.empty(); });
        syntax->codePart(components, m_parts[i].weights.columns(), i % m_shape.channels);
    }
    return coder.finish();
}

std::shared_ptr<const PointModel> openCpca(const PointShape& shape, ByteView bytes) {
    return std::make_shared<const CpcaModel>(shape, bytes);
}

} // namespace lmc::cpca
