#pragma once

#include "../entropy/coefficient_model.h"
#include "coded_leaf.h"

namespace lmc::rt::basis {

/// Reads the store's one range-coded stream: the head, then every leaf. Models carry over from leaf to leaf.
class LeafReader {
public:
    LeafReader(std::span<const uint8_t> section, const Shape& shape) : m_coder(section), m_shape(shape) {}

    Fault readHead(int frames, Head& head);
    /// Also sets the leaf's bytes.
    Fault readLeaf(const Head& head, Leaf& leaf, CodedLeaf& coded);

private:
    // Those that return false have met damage or run out of memory.
    Fault faultUnless(bool done) const;
    void readMask(int width, Array<uint8_t>& lit);
    bool readAlpha(const Leaf& leaf, CodedLeaf& coded);
    void readAlphaPlane(size_t width, const Array<uint8_t>& lit, uint16_t* values, const uint16_t* earlier);
    bool readKnotsAndPatches(const Head& head, const Leaf& leaf, CodedLeaf& coded);
    bool readPatches(size_t texels, size_t firstOfKeyBefore, bool isKnot, Array<Patch>& patches);
    bool readSteps(Patch& patch, IntegerModel (&models)[3][3]);
    bool readComponents(const Head& head, CodedLeaf& coded);
    void readCurve(size_t channels, size_t knots, int32_t* levels, const int32_t* previous);
    bool readCurveLevel(int32_t* levels, const int32_t* sibling, const int32_t* earlier, size_t knots, size_t spacing,
                        bool coarserUsed);

    RangeDecoder m_coder;
    Shape m_shape;

    BitModel m_uniform, m_full, m_repeats, m_mask[32];

    IntegerModel m_planeCounts, m_planeGaps, m_alphaChanges;
    BitModel m_followsMask, m_isLeft[128], m_isOther;
    /// The last alpha of an unlit and of a lit texel, and the value that was last departed from.
    uint16_t m_usual[2] = {}, m_departed = 0;

    BitModel m_isKnot, m_drops[2], m_changes;
    IntegerModel m_patchCounts[8], m_gaps[2][16], m_steps[2][3][3];
    uint32_t m_lastPatchCount = 0;

    IntegerModel m_ranks, m_scales[2], m_gains[3][2], m_curveMeans[2][2];
    int m_firstScale = 0;
    BlockModel m_images;
    Array<BlockModel::Extent> m_extents;
    BitModel m_levelUsed[2][2][2][2];
    CoefficientModel m_curves;
};

} // namespace lmc::rt::basis
