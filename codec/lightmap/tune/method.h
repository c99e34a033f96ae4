#pragma once

#include "codec/lightmap/quality/original.h"
#include "codec/lightmap/store/clip_file.h"
#include "codec/lightmap/tune/knobs.h"

namespace lmc::lightmap {

struct PackedLayers {
    std::vector<PackedTrack> tracks;
    Decider decider = Decider::None;
    std::string trace;
};

/// One way through the three stages: split, choose keys, store. Its results do not depend on what it has cached.
/// Several threads may call it at once.
class Method {
public:
    virtual ~Method() = default;
    /// A picture to show while pack() runs.
    virtual Track preview(size_t layer, const Knobs& knobs, const Progress& progress) const = 0;
    /// A truer one of irradiance within a view, where that is worth the time.
    virtual std::optional<Track> closeUp(const Rect&, const Knobs&, const Progress&) const { return std::nullopt; }
    virtual PackedLayers pack(const Knobs& knobs, const Progress& progress) const = 0;
    /// Of all layers, if that is much quicker than packing them.
    virtual std::optional<double> estimateBytes(const Knobs&, const Progress&) const { return std::nullopt; }
    /// Works out ahead what previews need, for these knobs and all looser ones.
    virtual void prepare(const Knobs&, const Progress&) const {}
};

std::unique_ptr<Method> makeClassicMethod(std::shared_ptr<const Original> original);

std::unique_ptr<Method> makeCompactMethod(std::shared_ptr<const Original> original);

} // namespace lmc::lightmap
