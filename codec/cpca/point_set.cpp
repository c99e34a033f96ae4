#include "codec/cpca/point_set.h"

#include "codec/compute/kmeans.h"
#include "codec/compute/parallel.h"
#include "codec/core/limits.h"

namespace lmc::cpca {

Matrix PointSet::matrixOf(std::span<const size_t> points, size_t channel) const {
    requireMemory(4.0 * double(points.size()) * double(shape.samples()));
    Matrix matrix(points.size(), shape.samples());
    for (size_t row = 0; row < points.size(); ++row)
        read(points[row], channel, matrix[row]);
    return matrix;
}

void PointModel::decodeSample(size_t sample, float* values) const {
    for (size_t i = 0; i < shape.points * shape.channels; ++i)
        values[i] = value(i / shape.channels, i % shape.channels, sample);
}

Clusters::Clusters(std::vector<uint32_t> ofPoint) : labels(std::move(ofPoint)) {
    for (size_t point = 0; point < labels.size(); ++point) {
        members.resize(std::max<size_t>(members.size(), labels[point] + 1));
        members[labels[point]].push_back(point);
    }
}

/// A few hundred of a point's samples tell its likeness as well as thousands do.
static Matrix thinnedLuminance(const PointSet& set, const Progress& progress) {
    constexpr size_t mostSamples = 512;
    const size_t samples = set.shape.samples(), every = (samples + mostSamples - 1) / mostSamples;
    requireMemory(4.0 * double(set.shape.points) * double(samples) / double(every));
    Matrix rows(set.shape.points, (samples + every - 1) / every);
    constexpr size_t run = 64;
    parallelFor((rows.rows() + run - 1) / run, progress, [&](size_t job) {
        std::vector<float> all(samples);
        for (size_t point = job * run; point < std::min(rows.rows(), (job + 1) * run); ++point) {
            set.read(point, 0, all.data());
            for (size_t i = 0; i < rows.columns(); ++i)
                rows[point][i] = all[i * every];
        }
    });
    return rows;
}

Clusters::Clusters(const PointSet& set, size_t count, const Progress& progress)
    : Clusters(clusterRows(thinnedLuminance(set, progress.part(0, 0.3)), count, progress.part(0.3, 1))) {}

} // namespace lmc::cpca
