#pragma once

#include "codec/lightmap/data/clip.h"
#include "codec/lightmap/data/light_sum.h"

#include <mutex>

namespace lmc::lightmap {

/// The light of some lamps together, ready to be added to a day or to its states. Any thread may use it.
class LampMix {
public:
    /// A colour for each of the clip's lamps. The lamps are decoded when their texels are first asked for.
    LampMix(std::shared_ptr<const Clip> clip, std::vector<Point3> colours);

    /// Gives a rectangle of a layer of the day, as four floats to a texel.
    using Unpack = std::function<void(size_t layer, float* rgba)>;
    /// Writes that rectangle with the lamps added, in the layer's format.
    void addTo(const Unpack& day, size_t layer, const Rect& rect, uint8_t* texels) const;
    bool dependsOnIrradiance(size_t layer) const;

private:
    void decodeLamps() const;

    std::shared_ptr<const Clip> m_clip;
    std::vector<Point3> m_colours;
    mutable std::once_flag m_decoded;
    mutable std::vector<LayerSum> m_sums;
    /// By the day's layers. Empty where no lamp that is on has the layer.
    mutable std::vector<Image> m_light;
};

/// The same day, or the same states, with the lamps added. Neither has parts.
std::shared_ptr<const Clip> withLamps(const std::shared_ptr<const Clip>& day,
                                      const std::shared_ptr<const LampMix>& mix);
Sequence withLamps(const std::shared_ptr<const Sequence>& day, const std::shared_ptr<const LampMix>& mix);

} // namespace lmc::lightmap
