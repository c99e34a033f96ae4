// Clustered principal components: section 3 of Miandji, Kronander and Unger, "Learning Based Compression of Surface
// Light Fields for Real-time Rendering of Global Illumination Scenes".
#pragma once

#include "codec/core/bytes.h"
#include "codec/cpca/point_set.h"

namespace lmc::cpca {

/// The most coefficients that a chroma channel gets, when luminance gets `most`.
constexpr size_t coefficientsFor(size_t channel, size_t most) {
    return channel ? (most + 1) / 2 : most;
}

class CpcaFit {
public:
    /// Finds components until what is left is well under a mean squared error of `variance`.
    CpcaFit(const PointSet& set, Clusters clusters, size_t most, double variance, const Progress& progress);

    /// The quantiser step that gives about that mean squared error, or as near as the components allow.
    float stepFor(double variance) const;
    Bytes encode(float step) const;

private:
    /// One channel of one cluster. The mean is component 0, whose weights are all 1.
    struct Part {
        /// A row for each component.
        Matrix weights, basis;
        double leftOver = 0;
    };
    static Part analyse(Matrix points, size_t most, double variance, const Progress& progress);

    PointShape m_shape;
    Clusters m_clusters;
    std::vector<Part> m_parts;
};

/// Malformed bytes are an Error.
std::shared_ptr<const PointModel> openCpca(const PointShape& shape, ByteView bytes);

} // namespace lmc::cpca
