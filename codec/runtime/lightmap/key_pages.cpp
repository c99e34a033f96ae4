#include "key_pages.h"

#include "../texture/texels.h"

namespace lmc::rt {

/// Small pages keep each call short, but a leaf is decoded once for each page that it meets. Pages grow from this side
/// until that makes at most so many times the work of decoding each leaf once.
constexpr int firstPageSide = 64, mostRepeats = 4;

static bool repeatsTooMuch(const KeySource& keys, int side) {
    uint64_t decoded = 0;
    for (const Leaf& leaf : keys.leaves) {
        const auto pagesAlong = [&](int start, int length) {
            return uint64_t((start + length - 1) / side - start / side) + 1;
        };
        decoded += areaOf(leaf.box) * pagesAlong(leaf.box.x, leaf.box.width) * pagesAlong(leaf.box.y, leaf.box.height);
    }
    return decoded > mostRepeats * uint64_t(keys.shape.width) * uint64_t(keys.shape.height);
}

bool KeyPages::open(const KeySource& keys) {
    m_keys = &keys;
    shape = keys.shape;
    day = keys.day;
    pages = {shape.width, shape.height, firstPageSide};
    while (repeatsTooMuch(keys, pages.side))
        pages.side *= 2;
    scratchBytes = 2 * Scratch::room(keys.largestKeyBytes()) + Scratch::room(keys.scratchBytes);
    if (!m_isKeyFrame.resize(size_t(day.frames)))
        return false;
    for (const Leaf& leaf : keys.leaves)
        for (const int frame : leaf.keys)
            m_isKeyFrame[size_t(frame)] = true;
    return true;
}

/// These stores keep no marks, so the texels must tell: black is a gap, and light under an alpha of 0 is padding.
static void weighByTexels(const Shape& shape, const Surface& texels, const WeightPlane& weights) {
    for (int y = 0; weights && y < texels.height; ++y) {
        for (int x = 0; x < texels.width; x += firstPageSide) {
            float row[firstPageSide][4];
            const int count = std::min(firstPageSide, texels.width - x);
            convertTexels(texels.format, texels.at(x, y), size_t(count), Format::Rgba32F,
                          reinterpret_cast<uint8_t*>(row));
            for (int i = 0; i < count; ++i) {
                const bool isBlack = row[i][0] == 0 && row[i][1] == 0 && row[i][2] == 0;
                *weights.at(x + i, y) = isBlack                             ? WeightPlane::gap
                                        : shape.isLight() && row[i][3] == 0 ? WeightPlane::padding
                                                                            : WeightPlane::chart;
            }
        }
    }
}

Fault KeyPages::decodePart(int page, int, double hours, const PageRoom& into) const {
    const Surface& texels = into.texels;
    const Box pageBox = pages.box(page);
    clearSurface(texels);
    for (size_t index = 0; index < m_keys->leaves.size(); ++index) {
        const Leaf& leaf = m_keys->leaves[index];
        const Box part = overlapOf(leaf.box, pageBox);
        if (areaOf(part) == 0)
            continue;
        const Blend blend = day.blend(leaf.keys, hours);
        Scratch room(into.scratch);
        uint8_t* rest = room.take(m_keys->scratchBytes);
        Surface keys[2];
        for (Surface& key : keys)
            key = Surface::tight(room.take(m_keys->keyBytes(leaf)), leaf.box.width, leaf.box.height, shape.format);
        for (int i = 0; i < (blend.fraction == 0 ? 1 : 2); ++i)
            if (const Fault fault = m_keys->decode(index, i ? blend.to : blend.from, keys[i].first, rest))
                return fault;
        for (int y = part.y, x = part.x - leaf.box.x; y < part.y + part.height; ++y)
            mixTexels(shape.format, keys[0].at(x, y - leaf.box.y), keys[1].at(x, y - leaf.box.y), blend.fraction,
                      size_t(part.width), texels.at(part.x - pageBox.x, y - pageBox.y));
    }
    weighByTexels(shape, texels, into.weights);
    return {};
}

} // namespace lmc::rt
