// A baked lamp has a trace of bounced light nearly everywhere. This finds where it can be seen.
#pragma once

#include "codec/lightmap/quality/original.h"

namespace lmc::lightmap {

class LampReach {
public:
    /// `day` must outlive it.
    LampReach(const Original& day, const Progress& progress);

    /// RMS relative errors that leaving light out may cause, with any one lamp on or with all: in a patch, and in a
    /// frame.
    struct Loss {
        double patch = 0, frame = 0;
    };
    /// For each lamp, a byte for each of the runtime's tiles: whether it is kept.
    std::vector<Bytes> findTiles(const Loss& loss, const Progress& progress) const;
    /// The lamp in those tiles alone. Its errors count against the least floor that it will be seen with.
    std::shared_ptr<Original> trimmed(size_t lamp, const Bytes& tiles, const Progress& progress) const;

private:
    float leastFloor(size_t lamp) const;
    void markCoverage(Image& light, const Bytes& kept) const;

    const Original& m_day;
    /// Over all bakes: each texel's least RGB length, the least energy, and the least floor of one that is not black.
    std::vector<float> m_darkest;
    double m_leastEnergy = INFINITY;
    float m_leastFloor = INFINITY;
};

} // namespace lmc::lightmap
