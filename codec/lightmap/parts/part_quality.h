// Holds a file's states and lamps against the original's.
#pragma once

#include "codec/lightmap/quality/patch_tally.h"
#include "codec/lightmap/quality/quality.h"

namespace lmc::lightmap {

/// The figures that the presets promise.
struct PartQuality {
    /// A lamp is measured in its sum with every bake, and so are all lamps together.
    enum class Kind { State, Lamp, AllLamps } kind = Kind::State;
    std::string name;
    double minSnr = INFINITY, minLocalSnr = INFINITY, maxErrorPercent = 0;
    /// It is part of the local SNR too.
    double minProbeSnr = INFINITY;
    /// One for each layer of what was included.
    std::vector<PatchTally> tallies;

    void include(const Quality& quality, int frame);
    void include(const Quality& quality);

private:
    void includeFigures(const Quality& quality, int frame);
};

/// Gives the texels that a game samples of a state, or of a bake with lamps added.
using Sampler = std::function<std::shared_ptr<const Clip>(const std::shared_ptr<const Clip>&)>;
/// Each state, each lamp, and all lamps if there are several. A file whose parts are not the original's is an Error.
std::vector<PartQuality> measureParts(const Original& original, const std::shared_ptr<const Clip>& clip,
                                      const Progress& progress, const Sampler& sample = std::identity());

} // namespace lmc::lightmap
