#pragma once

#include "codec/lightmap/signal/signal.h"

namespace lmc::lightmap {

/// Keys that go through the store's companding, charts and DCT, but share nothing between frames. That gives the kind
/// of error that the file will have, and each tile's step is searched for its strength.
class PreviewKeys final : public KeyStore {
public:
    PreviewKeys(std::shared_ptr<const Original> original, size_t layer, const Goal& goal);

    const Signal& signal() const { return m_signal; }
    /// Before the first decode().
    void setLeaves(std::vector<Leaf> leaves) { m_leaves = std::move(leaves); }

    void decode(size_t leaf, size_t key, uint8_t* texels, uint8_t* scratch) const override;

private:
    /// Two frames at a time, which fill a vector.
    void quantise(const Rect& rect, const int (&frames)[2], uint8_t* const (&texels)[2]) const;

    std::shared_ptr<const Original> m_original;
    Signal m_signal;
    std::vector<Leaf> m_leaves;
    /// No other store has had it.
    uint64_t m_serial;
};

} // namespace lmc::lightmap
