// What surface light fields and BTFs have in common: a function of direction, sampled at every point of a surface.
#pragma once

#include "codec/core/matrix.h"
#include "codec/core/progress.h"

#include <cstdint>

namespace lmc::cpca {

struct PointShape {
    size_t points = 0, channels = 3;
    /// A point's samples form a grid, so that a coder knows their neighbours.
    size_t rows = 0, columns = 0;

    size_t samples() const { return rows * columns; }
    bool operator==(const PointShape&) const = default;
};

struct PointSet {
    PointShape shape;
    /// Writes a point's samples of one channel. Channel 0 is luminance. Safe from several threads.
    std::function<void(size_t point, size_t channel, float* samples)> read;

    /// A row for each of those points.
    Matrix matrixOf(std::span<const size_t> points, size_t channel) const;
};

/// Points that are alike, wherever on the surface they are.
struct Clusters {
    static constexpr size_t most = 1024;

    explicit Clusters(std::vector<uint32_t> ofPoint);
    /// By the L1 distance between luminances.
    Clusters(const PointSet& set, size_t count, const Progress& progress);

    std::vector<uint32_t> labels;
    std::vector<std::vector<size_t>> members;
};

/// A decoded model as two arrays, which the CPU and a shader read alike.
struct PackedModel {
    std::vector<uint32_t> indices;
    std::vector<float> values;
};

class PointModel {
public:
    virtual ~PointModel() = default;

    virtual float value(size_t point, size_t channel, size_t sample) const = 0;
    virtual void decode(size_t point, size_t channel, float* samples) const = 0;

    /// One sample of every point, each with all channels.
    virtual void decodeSample(size_t sample, float* values) const;

    PointShape shape;
    std::vector<uint32_t> clusterOf;
    PackedModel packed;
    /// The mean number of luminance coefficients that a point has.
    double meanCoefficients = 0;
};

} // namespace lmc::cpca
