// Random access to a compressed BTF. resources/shaders/btf_surface.glsl does the same on the GPU.
#pragma once

#include "codec/btf/codebooks.h"

namespace lmc::btf {

class BtfModel {
public:
    virtual ~BtfModel() = default;

    /// A texel's channels under any directions, interpolated.
    virtual void evaluate(size_t texel, Vec3 view, Vec3 light, float* values) const = 0;
    /// Under a measured pair.
    virtual BtfImage image(size_t index) const = 0;
    virtual const cpca::PackedModel& packed() const = 0;

    BtfShape shape;
    /// The level at which luminance and chroma part; 0 for CPCA.
    size_t separation = 0;
    /// Of all codebooks together; 0 for CPCA.
    size_t entries = 0;
};

std::shared_ptr<const BtfModel> mlvqModel(const BtfShape& shape, const Codebooks& codebooks);
std::shared_ptr<const BtfModel> cpcaModel(const BtfShape& shape, std::shared_ptr<const cpca::PointModel> points);

/// The Neighbours of the directions over a grid on the unit disc, so that a shader need not search for them.
struct DirectionTable {
    static constexpr size_t side = 128;

    explicit DirectionTable(const std::vector<Direction>& directions);
    const Neighbours& at(Vec3 direction) const;

    std::vector<Neighbours> cells;
};

} // namespace lmc::btf
