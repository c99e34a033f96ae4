// The INDX section: a layer's k-d tree, and each leaf's key frames. The templates serve the encoder too.
#pragma once

#include "../entropy/integer_model.h"
#include "sources.h"

namespace lmc::rt {

class TreeSyntax {
public:
    /// The node's box and depth are known. False on damage.
    template <class Coder>
    bool code(Coder& coder, Node& node) {
        if (!coder.code(m_branches, node.type == Node::Type::Branch)) {
            node.type = coder.code(m_filled, node.type == Node::Type::Leaf) ? Node::Type::Leaf : Node::Type::Empty;
            return true;
        }
        node.type = Node::Type::Branch;
        node.acrossY = coder.code(m_acrossY[node.box.height > node.box.width], node.acrossY);
        const int length = node.acrossY ? node.box.height : node.box.width;
        node.offset = int(codeBits(coder, uint32_t(node.offset), int(std::bit_width(uint32_t(length - 1)))));
        return coder.require(node.offset > 0 && node.offset < length && node.depth < maxTreeDepth);
    }

private:
    BitModel m_branches, m_filled, m_acrossY[2];
};

/// A flag for every frame. Keys come at regular distances, and where light changes for one leaf it does for the next.
class KeyFlagSyntax {
public:
    void startLeaf() { m_since = m_gap = 0; }

    /// `history` belongs to the frame, and starts at 0.
    template <class Coder>
    bool code(Coder& coder, uint8_t& history, bool isKey) {
        isKey = coder.code(m_models[magnitudeLevel(m_since, levels)][magnitudeLevel(m_gap, levels)][history], isKey);
        history = uint8_t((history << 1 | isKey) & 3);
        m_gap = isKey ? m_since : m_gap;
        m_since = isKey ? 0 : m_since + 1;
        return isKey;
    }

private:
    static constexpr int levels = 8;
    BitModel m_models[levels][levels][4];
    uint32_t m_since = 0, m_gap = 0;
};

/// A store whose tree and keys stand in an INDX section.
class IndexedKeys : public KeySource {
protected:
    ~IndexedKeys() = default;
    /// The shape and the day must be set.
    Fault readIndex(std::span<const uint8_t> section);

private:
    Fault readTree(RangeDecoder& coder);
    Fault readKeys(RangeDecoder& coder);

    Array<int> m_keyFrames;
};

} // namespace lmc::rt
