#pragma once

#include "codec/lightmap/data/frame_clip.h"
#include "codec/lightmap/quality/survey.h"
#include "codec/lightmap/store/clip_file.h"

namespace lmc::lightmap {

/// One way through the three stages: split, choose keys, store. It caches what its knobs do not change, and its
/// results do not depend on what is cached. Several threads may call it at once.
class Method {
public:
    virtual ~Method() = default;
    /// A picture to show while pack() runs.
    virtual Track preview(size_t layer, const Settings& knobs, const Progress& progress) const = 0;
    virtual PackedTrack pack(size_t layer, const Settings& knobs, const Progress& progress) const = 0;
};

inline std::shared_ptr<const Layer> sharedLayer(const std::shared_ptr<const Original>& original, size_t layer) {
    return {original, &original->sequence.layers[layer]};
}

std::unique_ptr<Method> makeClassicMethod(std::shared_ptr<const Original> original);

std::unique_ptr<Method> makeCompactMethod(std::shared_ptr<const Original> original);

} // namespace lmc::lightmap
