// The compact method's k-d tree: cut where that saves the most bytes.
#pragma once

#include "codec/lightmap/split/sketch.h"

namespace lmc::lightmap {

/// Every cut that might pay at one quantiser step, with what it saves. τs then only prunes it.
class CutTree {
public:
    CutTree(const Signal& signal, const Sketch& sketch, float step, const Progress& progress);

    float step() const { return m_step; }

    struct Pruned {
        KdTree tree;
        /// For each leaf that is not empty; null if it has no lit texel.
        std::vector<const Sketch::Estimate*> estimates;
    };
    /// At a τs of 1, keeps the cuts that save bytes. Each tenfold step up asks for 15% more saving, and each step down
    /// accepts as much loss. Cuts without which a leaf would be too large to fit always stay.
    Pruned pruned(double tauS) const;

private:
    struct Node {
        Rect rect;
        /// Absent if it is too large, or has no lit texel.
        std::optional<Sketch::Estimate> estimate;
        int depth = 0;
        Cut cut;
        /// The second part follows it. 0 if it is not cut.
        size_t firstPart = 0;
    };
    class Grower;
    void append(size_t index, int depth, const Bytes& isCut, Pruned& result) const;

    const LayerSurvey& m_survey;
    float m_step;
    std::vector<Node> m_nodes;
};

} // namespace lmc::lightmap
