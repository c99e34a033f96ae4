#include "packed_leaf.h"

#include "../base/reader.h"
#include "curves.h"

namespace lmc::paged {
namespace {

/// A number takes one byte, or this one and four more.
constexpr int8_t longNumber = INT8_MIN;
/// A term is a word of 4 bits for its level, 6 for u and 6 for v. Two levels stand for something else: the word's other
/// bits are the component of the terms that follow, or the level follows as a number.
constexpr int newComponent = 0, longLevel = 8;
static_assert(maxTileSide <= 64 && maxRank <= 4096);

class Packer {
public:
    static constexpr bool writes = true;

    explicit Packer(std::span<uint8_t> room) : m_room(room) {}

    std::span<const uint8_t> result() const { return m_room.first(m_used <= m_room.size() ? m_used : 0); }
    template <class T>
    void bytes(const T* values, size_t count) {
        if (count > 0 && m_used + count * sizeof(T) <= m_room.size())
            std::memcpy(&m_room[m_used], values, count * sizeof(T));
        m_used += count * sizeof(T);
    }
    template <class T>
    void number(const T& value) {
        const auto wide = int32_t(value);
        const int8_t narrow = wide == int8_t(wide) ? int8_t(wide) : longNumber;
        bytes(&narrow, 1);
        if (narrow == longNumber)
            bytes(&wide, 1);
    }
    template <class T>
    void length(std::span<T>& array) {
        number(array.size());
    }

private:
    std::span<uint8_t> m_room;
    size_t m_used = 0;
};

class Unpacker {
public:
    static constexpr bool writes = false;

    Unpacker(const uint8_t* packed, Arena& arena) : m_next(packed), m_arena(&arena) {}

    template <class T>
    void bytes(T* values, size_t count) {
        if (count > 0)
            std::memcpy(static_cast<void*>(values), m_next, count * sizeof(T));
        m_next += count * sizeof(T);
    }
    template <class T>
    void number(T& value) {
        int8_t narrow = 0;
        bytes(&narrow, 1);
        int32_t wide = narrow; // NOLINT(bugprone-signed-char-misuse): it is a number.
        if (narrow == longNumber)
            bytes(&wide, 1);
        value = T(wide);
    }
    /// The array is not cleared.
    template <class T>
    void length(std::span<T>& array) {
        size_t count = 0;
        number(count);
        array = m_arena->keep(m_arena->rest<T>().first(count));
    }

private:
    const uint8_t* m_next;
    Arena* m_arena;
};

template <class Coder, class T>
void codeRaw(Coder& coder, std::span<T>& array) {
    coder.length(array);
    coder.bytes(array.data(), array.size());
}

template <class Coder>
void codeNumbers(Coder& coder, std::span<int32_t>& array) {
    coder.length(array);
    for (int32_t& value : array)
        coder.number(value);
}

/// Rendering needs only the bits Core and Lit, so four marks fit in a byte.
template <class Coder>
void codeMarks(Coder& coder, Leaf& leaf) {
    static_assert((Core | Lit) == 3 && Arena::alignment >= 4);
    coder.length(leaf.marks);
    // The arena rounds each array up to its alignment, so the last word lies inside it.
    for (uint8_t *marks = leaf.marks.data(), *end = marks + leaf.marks.size(); marks < end; marks += 4) {
        uint8_t byte = 0;
        if constexpr (Coder::writes) {
            const uint32_t word = rt::loadNumber<uint32_t>(marks) & 0x03030303;
            byte = uint8_t(word | word >> 6 | word >> 12 | word >> 18);
        }
        coder.bytes(&byte, 1);
        if constexpr (!Coder::writes) {
            const uint32_t word = (byte | byte << 6 | byte << 12 | byte << 18) & 0x03030303;
            std::memcpy(marks, &word, sizeof word);
        }
    }
}

/// Nearly every plane has one value on the core and another off it.
template <class Coder>
void codeAlphas(Coder& coder, Leaf& leaf) {
    codeNumbers(coder, leaf.alphaKeys);
    coder.length(leaf.alphas);
    const size_t size = leaf.grid.size();
    const uint8_t* marks = leaf.marks.data();
    for (uint16_t *plane = leaf.alphas.data(), *end = plane + leaf.alphas.size(); plane != end; plane += size) {
        uint16_t usual[2] = {};
        bool follows = true;
        for (int pass = 0; Coder::writes && pass < 2; ++pass) {
            for (int y = 0; y < leaf.grid.height; ++y) {
                for (int at = leaf.grid.at(0, y); at < leaf.grid.at(leaf.grid.width, y); ++at) {
                    follows = follows && (pass == 0 || usual[marks[at] & Core] == plane[at]);
                    usual[marks[at] & Core] = plane[at];
                }
            }
        }
        coder.number(follows);
        follows ? coder.bytes(usual, 2) : coder.bytes(plane, size);
        if (Coder::writes || !follows)
            continue;
        const uint16_t off = usual[0], on = usual[1];
        for (size_t at = 0; at < size; ++at)
            plane[at] = marks[at] & Core ? on : off;
    }
}

template <class Coder>
void codeCurveLevels(Coder& shared, int channels, Leaf& leaf) {
    // A copy, which the compiler can keep in registers.
    Coder coder = shared;
    for (size_t key = 0; key < leaf.keys.size(); ++key) {
        int32_t* levels = &leaf.curveLevels[key * leaf.curveStride()];
        for (const int32_t* end = levels + 4 * leaf.components.size(); levels != end; levels += 4) {
            for (int channel = 0; channel < 3; ++channel)
                coder.number(levels[channel]);
            if (channels == 4)
                coder.number(levels[3]);
        }
    }
    shared = coder;
}

/// All but the curves and the terms.
template <class Coder>
void codeOutline(Coder& coder, Leaf& leaf) {
    codeNumbers(coder, leaf.keys);
    codeNumbers(coder, leaf.weights);
    codeMarks(coder, leaf);
    codeAlphas(coder, leaf);
    codeRaw(coder, leaf.cells);
    codeRaw(coder, leaf.fills);
    coder.length(leaf.tiles);
    Tile last;
    for (Tile& tile : leaf.tiles) {
        coder.number(tile.cells);
        coder.number(tile.terms);
        coder.number(tile.step);
        tile.firstCell = last.firstCell + last.cells;
        tile.firstTerm = last.firstTerm + last.terms;
        last = tile;
    }
    coder.length(leaf.components);
    for (Component& component : leaf.components) {
        coder.number(component.exponent);
        for (int32_t& gain : component.gains)
            coder.number(gain);
    }
}

template <class Coder>
void codeCorrections(Coder& coder, Leaf& leaf) {
    codeRaw(coder, leaf.fixes);
    coder.length(leaf.touchUps);
    for (TouchUp& each : leaf.touchUps) {
        coder.number(each.key);
        coder.bytes(&each.patch, 1);
        coder.bytes(each.strokes, 2);
        coder.bytes(&each.exponent, 1);
        for (int32_t& level : each.levels)
            coder.number(level);
    }
}

void packTerms(Packer& packer, std::span<Term> terms) {
    packer.length(terms);
    uint16_t component = 0;
    for (const Term& term : terms) {
        const bool isShort = term.level != 0 && term.level > -longLevel && term.level < longLevel;
        const uint16_t words[] = {uint16_t(term.component << 4 | newComponent),
                                  uint16_t(term.v << 10 | term.u << 4 | (isShort ? term.level & 15 : longLevel))};
        term.component == component ? packer.bytes(words + 1, 1) : packer.bytes(words, 2);
        component = term.component;
        if (!isShort)
            packer.number(term.level);
    }
}

void unpackTerms(Unpacker unpacker, std::span<Term>& terms) {
    unpacker.length(terms);
    uint16_t component = 0;
    for (Term& term : terms) {
        uint16_t word = 0;
        unpacker.bytes(&word, 1);
        if ((word & 15) == newComponent) {
            component = word >> 4;
            unpacker.bytes(&word, 1);
        }
        int32_t level = ((word & 15) ^ 8) - 8;
        if (level == -longLevel)
            unpacker.number(level);
        term = {uint8_t(word >> 4 & 63), uint8_t(word >> 10), component, level};
    }
}

} // namespace

std::span<const uint8_t> packLeaf(const Leaf& leaf, int channels, std::span<uint8_t> room) {
    Packer packer(room);
    Leaf view = leaf;
    codeOutline(packer, view);
    if (!leaf.components.empty())
        codeCurveLevels(packer, channels, view);
    codeCorrections(packer, view);
    packTerms(packer, view.terms);
    return packer.result();
}

void unpackLeaf(const uint8_t* packed, int channels, Arena& arena, Leaf& leaf) {
    Unpacker unpacker(packed, arena);
    codeOutline(unpacker, leaf);
    if (!leaf.components.empty()) {
        leaf.curves = arena.take<float>(leaf.keys.size() * leaf.curveStride());
        Arena passing = arena;
        leaf.curveLevels = passing.take<int32_t>(leaf.curves.size());
        codeCurveLevels(unpacker, channels, leaf);
        expandCurves(CurveWavelet::of(leaf, passing), leaf);
        leaf.curveLevels = {};
    }
    codeCorrections(unpacker, leaf);
    unpackTerms(unpacker, leaf.terms);
}

} // namespace lmc::paged
