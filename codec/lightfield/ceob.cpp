#include "codec/lightfield/ceob.h"

#include "codec/compute/low_rank.h"
#include "codec/compute/parallel.h"
#include "codec/core/memory_tally.h"
#include "codec/cpca/cpca.h"
#include "codec/cpca/shared_syntax.h"

namespace lmc::lightfield {

using cpca::PointShape;

namespace {

/// The decoder makes the bases orthonormal again, so their rounding only turns them a little, and adds no error.
constexpr float basisSteps = 100;
/// In steps. A smaller coefficient removes less error than saying where it stands is worth.
constexpr float leastCoefficient = 0.7f;
/// The bases are trained to be sparse with one coefficient for so many samples, about what usual precisions keep.
constexpr size_t samplesPerCoefficient = 16;

size_t storedSize(const PointShape& shape) {
    return shape.rows * shape.rows + shape.columns * shape.columns;
}

std::vector<int32_t> storedForm(const Exemplar& exemplar) {
    std::vector<int32_t> levels;
    for (const Matrix* basis : {&exemplar.u, &exemplar.v})
        for (size_t row = 0; row < basis->rows(); ++row)
            for (const float value : basis->row(row))
                levels.push_back(int32_t(std::lround(value * basisSteps)));
    return levels;
}

Exemplar restored(const std::vector<int32_t>& levels, const PointShape& shape) {
    const int32_t* level = levels.data();
    const auto next = [&](size_t size) {
        Matrix basis(size, size);
        for (size_t row = 0; row < size; ++row, level += size)
            std::copy_n(level, size, basis[row]);
        orthonormalise(basis, Matrix());
        return basis;
    };
    Matrix u = next(shape.rows);
    return {std::move(u), next(shape.columns)};
}

/// One channel of one point.
struct Sparse {
    int exemplar = 0;
    std::vector<std::pair<uint32_t, int32_t>> levels;
    float error = 0;
};

Sparse sparseOf(const Matrix& coefficients, float step, size_t most) {
    Sparse sparse;
    std::vector<std::pair<float, uint32_t>> large;
    for (size_t row = 0; row < coefficients.rows(); ++row) {
        for (size_t column = 0; column < coefficients.columns(); ++column) {
            const float value = coefficients[row][column];
            if (std::abs(value) > leastCoefficient * step)
                large.emplace_back(value, uint32_t(row * coefficients.columns() + column));
            else
                sparse.error += value * value;
        }
    }
    std::ranges::stable_sort(large, {}, [](const auto& entry) { return std::abs(entry.first); });
    size_t dropped = 0;
    for (; dropped < large.size() &&
           (large.size() - dropped > most || sparse.error + large[dropped].first * large[dropped].first < step * step);
         ++dropped)
        sparse.error += large[dropped].first * large[dropped].first;
    for (const auto& [value, place] : std::span(large).subspan(dropped))
        sparse.levels.emplace_back(place, cpca::deadZone(value / step));
    return sparse;
}

template <class Coder>
class CeobSyntax {
public:
    CeobSyntax(Coder& coder, const PointShape& shape) : m_coder(coder), m_shape(shape), m_levels(shape.samples()) {}

    void codeDictionary(std::vector<std::vector<int32_t>>& exemplars) {
        exemplars.resize(1 + size_t(m_counts.codeUpTo(m_coder, int(exemplars.size()) - 1, mostExemplars - 1)));
        memory.add(12.0 * double(exemplars.size() * storedSize(m_shape)));
        for (std::vector<int32_t>& levels : exemplars) {
            levels.resize(storedSize(m_shape));
            m_bases.code(m_coder, levels, m_shape.rows);
        }
    }

    /// Under the block before it: the same point's previous channel, or the previous point's luminance.
    void codeSparse(Sparse& sparse, size_t channel, size_t exemplars) {
        int& last = m_lastExemplar;
        last = sparse.exemplar = m_coder.code(m_sameExemplar[channel], sparse.exemplar == last)
                                     ? last
                                     : m_exemplars.code(m_coder, sparse.exemplar);
        requireIntact(size_t(sparse.exemplar) < exemplars);
        std::ranges::fill(m_levels, 0);
        for (const auto& [place, level] : sparse.levels)
            m_levels[place] = level;
        std::vector<int32_t>& previous = m_previous[channel == 2];
        previous.resize(m_levels.size());
        m_blocks[channel > 0].code(m_coder, int(m_shape.columns), int(m_shape.rows), m_extents[channel],
                                   m_levels.data(), previous.data());
        m_previous[channel > 0] = m_levels;
        sparse.levels.clear();
        for (uint32_t place = 0; !Coder::writes && place < m_levels.size(); ++place)
            if (m_levels[place])
                sparse.levels.emplace_back(place, m_levels[place]);
        memory.add(16.0 * double(sparse.levels.size()));
    }

    MemoryTally memory;

private:
    Coder& m_coder;
    PointShape m_shape;
    IntegerModel m_counts;
    cpca::GridModel m_bases;
    BitModel m_sameExemplar[3];
    SymbolModel<6> m_exemplars;
    BlockModel m_blocks[2];
    BlockModel::Extent m_extents[3] = {};
    std::vector<int32_t> m_levels, m_previous[2];
    int m_lastExemplar = 0;
};

/// For each point and channel, three indices: where its coefficients start and end, and where its exemplar's u and v
/// are among the values. A coefficient's index is its row and column, and its value stands at the same place.
class CeobModel final : public cpca::PointModel {
public:
    CeobModel(const PointShape& pointShape, ByteView bytes) {
        shape = pointShape;
        requireMemory(100.0 * double(shape.points));
        RangeDecoder coder(bytes);
        const float step = cpca::codeCoarseFloat(coder, 0);
        const cpca::Clusters clusters(cpca::codeLabels(coder, std::vector<uint32_t>(shape.points)));
        clusterOf = clusters.labels;
        packed.indices.resize(9 * shape.points);
        packed.values.resize(packed.indices.size());
        const auto syntax = std::make_unique<CeobSyntax<RangeDecoder>>(coder, shape);
        for (const std::vector<size_t>& members : clusters.members) {
            std::vector<std::vector<int32_t>> stored;
            syntax->codeDictionary(stored);
            const size_t dictionary = packed.values.size();
            for (const std::vector<int32_t>& levels : stored)
                addExemplar(restored(levels, shape));
            for (size_t i = 0; i < 3 * members.size(); ++i) {
                Sparse sparse;
                syntax->codeSparse(sparse, i % 3, stored.size());
                addSparse(3 * members[i / 3] + i % 3, sparse, dictionary + size_t(sparse.exemplar) * storedSize(shape),
                          step);
                meanCoefficients += i % 3 ? 0 : double(sparse.levels.size()) / double(shape.points);
            }
        }
    }

    /// Equation 4.
    float value(size_t point, size_t channel, size_t sample) const override {
        float sum = 0;
        forEachTerm(point, channel, [&](float coefficient, const float* u, const float* v) {
            sum += coefficient * u[sample / shape.columns] * v[sample % shape.columns];
        });
        return sum;
    }

    void decode(size_t point, size_t channel, float* samples) const override {
        std::fill_n(samples, shape.samples(), 0.f);
        forEachTerm(point, channel, [&](float coefficient, const float* u, const float* v) {
            for (size_t row = 0; row < shape.rows; ++row)
                for (size_t column = 0; column < shape.columns; ++column)
                    samples[row * shape.columns + column] += coefficient * u[row] * v[column];
        });
    }

private:
    void addExemplar(const Exemplar& exemplar) {
        for (const Matrix* basis : {&exemplar.u, &exemplar.v})
            for (size_t row = 0; row < basis->rows(); ++row)
                std::ranges::copy(basis->row(row), std::back_inserter(packed.values));
        packed.indices.resize(packed.values.size());
    }

    void addSparse(size_t slot, const Sparse& sparse, size_t exemplar, float step) {
        const size_t start = packed.values.size();
        requireIntact(start + sparse.levels.size() < INT32_MAX);
        std::ranges::copy(std::array{uint32_t(start), uint32_t(start + sparse.levels.size()), uint32_t(exemplar)},
                          &packed.indices[3 * slot]);
        for (const auto& [place, level] : sparse.levels) {
            packed.indices.push_back(uint32_t(place / shape.columns << 16 | place % shape.columns));
            packed.values.push_back(float(level) * step);
        }
    }

    template <class Visit>
    void forEachTerm(size_t point, size_t channel, Visit visit) const {
        const uint32_t* slot = &packed.indices[3 * (3 * point + channel)];
        const float *u = &packed.values[slot[2]], *v = u + shape.rows * shape.rows;
        for (uint32_t term = slot[0]; term < slot[1]; ++term)
            visit(packed.values[term], u + (packed.indices[term] >> 16) * shape.rows,
                  v + (packed.indices[term] & 0xffff) * shape.columns);
    }
};

} // namespace

CeobFit::CeobFit(cpca::PointSet set, cpca::Clusters clusters, size_t exemplars, size_t mostCoefficients,
                 const Progress& progress)
    : m_set(std::move(set)), m_clusters(std::move(clusters)), m_mostCoefficients(mostCoefficients),
      m_stored(m_clusters.members.size()), m_exemplars(m_stored.size()) {
    const size_t sparsity = std::min(mostCoefficients, m_set.shape.samples() / samplesPerCoefficient + 1);
    parallelFor(m_stored.size(), progress, [&](size_t cluster) {
        for (const Exemplar& exemplar : trainExemplars(m_set.matrixOf(m_clusters.members[cluster], 0), m_set.shape,
                                                       exemplars, sparsity, progress)) {
            m_stored[cluster].push_back(storedForm(exemplar));
            m_exemplars[cluster].push_back(restored(m_stored[cluster].back(), m_set.shape));
        }
    });
}

Bytes CeobFit::encode(float step, const Progress& progress) const {
    const PointShape& shape = m_set.shape;
    RangeEncoder coder;
    step = cpca::codeCoarseFloat(coder, step);
    std::vector<Sparse> best(3 * shape.points);
    parallelFor(best.size(), progress, [&](size_t slot) {
        std::vector<float> samples(shape.samples());
        m_set.read(slot / 3, slot % 3, samples.data());
        const Matrix hemisphere = asGrid(samples.data(), shape);
        const std::vector<Exemplar>& exemplars = m_exemplars[m_clusters.labels[slot / 3]];
        const auto costOf = [&](const Sparse& sparse) {
            return sparse.error + step * step * float(sparse.levels.size());
        };
        for (size_t a = 0; a < exemplars.size(); ++a) {
            Sparse sparse =
                sparseOf(exemplars[a].project(hemisphere), step, cpca::coefficientsFor(slot % 3, m_mostCoefficients));
            sparse.exemplar = int(a);
            if (a == 0 || costOf(sparse) < costOf(best[slot]))
                best[slot] = std::move(sparse);
            if (best[slot].levels.empty())
                break;
        }
    });

    cpca::codeLabels(coder, m_clusters.labels);
    const auto syntax = std::make_unique<CeobSyntax<RangeEncoder>>(coder, shape);
    for (size_t cluster = 0; cluster < m_stored.size(); ++cluster) {
        progress.check();
        auto stored = m_stored[cluster];
        syntax->codeDictionary(stored);
        for (const size_t point : m_clusters.members[cluster])
            for (size_t channel = 0; channel < 3; ++channel)
                syntax->codeSparse(best[3 * point + channel], channel, stored.size());
    }
    return coder.finish();
}

std::shared_ptr<const cpca::PointModel> openCeob(const PointShape& shape, ByteView bytes) {
    return std::make_shared<const CeobModel>(shape, bytes);
}

} // namespace lmc::lightfield
