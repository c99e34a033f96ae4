// Clustered exemplar orthogonal bases: section 4 of Miandji, Kronander and Unger, "Learning Based Compression of
// Surface Light Fields for Real-time Rendering of Global Illumination Scenes".
#pragma once

#include "codec/core/bytes.h"
#include "codec/lightfield/exemplars.h"

namespace lmc::lightfield {

constexpr size_t mostExemplars = 64;

class CeobFit {
public:
    CeobFit(cpca::PointSet set, cpca::Clusters clusters, size_t exemplars, size_t mostCoefficients,
            const Progress& progress);

    /// Each hemisphere takes its largest coefficients until its error is under that of one coefficient at `step`.
    Bytes encode(float step, const Progress& progress) const;

private:
    cpca::PointSet m_set;
    cpca::Clusters m_clusters;
    size_t m_mostCoefficients;
    /// By cluster: the exemplars as they are stored, and as the decoder will have them.
    std::vector<std::vector<std::vector<int32_t>>> m_stored;
    std::vector<std::vector<Exemplar>> m_exemplars;
};

/// Malformed bytes are an Error.
std::shared_ptr<const cpca::PointModel> openCeob(const cpca::PointShape& shape, ByteView bytes);

} // namespace lmc::lightfield
