#include "index.h"

namespace lmc::rt {

Fault IndexedKeys::readIndex(std::span<const uint8_t> section) {
    RangeDecoder coder(section);
    if (const Fault fault = readTree(coder))
        return fault;
    return readKeys(coder);
}

Fault IndexedKeys::readTree(RangeDecoder& coder) {
    TreeSyntax syntax;
    // Each branch leaves one more node waiting.
    Node pending[maxTreeDepth + 1];
    pending[0].box = {0, 0, shape.width, shape.height};
    for (size_t waiting = 1; waiting > 0;) {
        Node node = pending[--waiting];
        if (!syntax.code(coder, node) || coder.damaged())
            return Fault::Damaged;
        if (!tree.push(node) || (node.type == Node::Type::Leaf && !leaves.push({node.box})))
            return Fault::NoMemory;
        if (node.type != Node::Type::Branch)
            continue;
        pending[waiting++] = {.box = node.secondPart(), .depth = node.depth + 1};
        pending[waiting++] = {.box = node.firstPart(), .depth = node.depth + 1};
    }
    return {};
}

Fault IndexedKeys::readKeys(RangeDecoder& coder) {
    KeyFlagSyntax syntax;
    Array<uint8_t> history;
    Array<size_t> starts;
    if (!history.resize(size_t(day.frames)) || !starts.resize(leaves.size() + 1))
        return Fault::NoMemory;
    for (size_t leaf = 0; leaf < leaves.size(); ++leaf) {
        syntax.startLeaf();
        for (int frame = 0; frame < day.frames; ++frame)
            if (syntax.code(coder, history[size_t(frame)], false) && !m_keyFrames.push(frame))
                return Fault::NoMemory;
        starts[leaf + 1] = m_keyFrames.size();
        if (coder.damaged() || starts[leaf + 1] == starts[leaf])
            return Fault::Damaged;
    }
    for (size_t leaf = 0; leaf < leaves.size(); ++leaf)
        leaves[leaf].keys = {m_keyFrames.data() + starts[leaf], starts[leaf + 1] - starts[leaf]};
    return {};
}

} // namespace lmc::rt
