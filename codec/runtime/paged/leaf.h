// A leaf of a paged layer as numbers. A key is Σ curve × image over the components, taken from the bent scale to light.
#pragma once

#include "../base/box.h"
#include "../base/day.h"
#include "../texture/format.h"
#include "bend.h"
#include "octaves.h"

#include <span>

namespace lmc::paged {

constexpr int maxPageSide = 128, maxTileSide = 64, maxRank = 1024, maxWeight = 24;
/// Quality is measured, and touched up, in squares of this side from the layer's top left.
constexpr int patchSide = 16;
/// Chroma curves are predicted from those of earlier channels, with gains in these parts of 1.
constexpr int gainUnit = 16;

/// What all leaves of a layer share. It owns nothing.
struct Frame {
    /// As in Bend::of(). A scale of 0 makes the frame black.
    float scale = 0, floor = 0;
};
struct Common {
    rt::Format format = rt::Format::Rgba16F;
    bool isSigned = false;
    /// 4 if alpha is coded like a colour. Otherwise it is stored exactly.
    int channels = 3;
    /// False if neighbouring texels have nothing to do with each other, as with probes.
    bool isPicture = true;
    /// The colour of unlit texels, in 255ths.
    uint8_t background[3] = {};
    float knee = 0;
    std::span<const Frame> frames;

    /// What lit texels are measured from.
    float centre() const { return format == rt::Format::Rgba8 ? 0.5f : 0; }
    /// What the format can hold.
    float highest() const { return format == rt::Format::Rgba8 ? 1 : format == rt::Format::Rgb32F ? 0x1p100f : 65504; }
    float lowest() const { return isSigned ? -highest() : 0; }
    Bend bendAt(int frame) const { return Bend::of(frames[size_t(frame)].scale, knee, frames[size_t(frame)].floor); }
};

/// A texel's place in its leaf.
struct Cell {
    uint8_t x, y;
};

/// The bits of a texel's mark. One that is lit but not coded is filled from its neighbours.
enum Mark : uint8_t { Core = 1, Lit = 2, Coded = 4 };

/// One value for each texel of a leaf, with a margin all round so that neighbours need no bounds check.
struct Padded {
    static constexpr int margin = 2;
    int width = 0, height = 0;

    int stride() const { return width + 2 * margin; }
    size_t size() const { return size_t(stride()) * size_t(height + 2 * margin); }
    int at(int x, int y) const { return (y + margin) * stride() + x + margin; }
    int at(Cell cell) const { return at(cell.x, cell.y); }
};

/// Coded texels that are transformed together.
struct Tile {
    uint32_t firstCell = 0, cells = 0, firstTerm = 0, terms = 0;
    /// In eighths of an octave.
    int32_t step = 0;
};

/// A coefficient of an image that is not 0. A tile's are in the order of their components.
struct Term {
    uint8_t u, v;
    uint16_t component;
    int32_t level;
};

/// A filled texel, and which of its eight neighbours it takes the mean of.
struct Fill {
    Cell cell;
    uint8_t sources, weight;
};

struct Component {
    /// The curve's step, in eighths of an octave.
    int32_t exponent = 0;
    /// First chroma from luma; second chroma from luma, and from the first chroma's own coefficients.
    int32_t gains[3] = {};
};

/// strokes.h says what it adds.
struct TouchUp {
    static constexpr int mostExponent = 40;

    uint32_t key = 0;
    /// Among the patches that the leaf reaches into, row after row.
    uint8_t patch = 0, strokes[2] = {};
    /// The levels' step, in octaves.
    int8_t exponent = 0;
    /// Luma, two chromas and alpha.
    int32_t levels[4] = {};
};

/// One texel of one key, given exactly.
struct Fix {
    uint32_t key = 0;
    Cell cell{};
    uint16_t words[4] = {};
};

/// It owns nothing.
struct Leaf {
    Padded grid;
    /// Rising frame numbers; and for each, how much its error counts, in octaves.
    std::span<int32_t> keys, weights;
    std::span<uint8_t> marks;
    /// Each plane of alpha holds from its first key until the next plane's. The values are as in the texture.
    std::span<int32_t> alphaKeys;
    std::span<uint16_t> alphas;
    /// The coded texels, tile after tile, and within a tile row after row.
    std::span<Cell> cells;
    std::span<Tile> tiles;
    std::span<Fill> fills;
    std::span<Component> components;
    /// By key, then component, then one of four channels: the wavelet coefficients, and the values that they give.
    std::span<int32_t> curveLevels;
    std::span<float> curves;
    std::span<Term> terms;
    /// In the order of their keys.
    std::span<Fix> fixes;
    /// In the order of their patches, and then of their keys.
    std::span<TouchUp> touchUps;
    /// Where the leaf's top left lies in its patch.
    Cell inset{};

    int patchColumns() const { return (inset.x + grid.width + patchSide - 1) / patchSide; }
    int patchRows() const { return (inset.y + grid.height + patchSide - 1) / patchSide; }
    /// Two components fill a vector.
    size_t curveStride() const { return 4 * ((components.size() + 1) & ~size_t(1)); }
};

/// Hands out zeroed parts of some memory, and tells when it has run out.
class Arena {
public:
    static constexpr size_t alignment = 8;

    Arena(void* memory, size_t bytes) : m_next(static_cast<uint8_t*>(memory)), m_left(bytes) {}

    static constexpr uint64_t room(uint64_t bytes) { return (bytes + alignment - 1) / alignment * alignment; }

    /// Empty, from the first failure on.
    template <class T>
    std::span<T> take(uint64_t count) {
        const std::span<T> part = rest<T>();
        m_failed = m_failed || count > part.size();
        if (m_failed || count == 0)
            return {};
        std::memset(static_cast<void*>(part.data()), 0, size_t(count) * sizeof(T));
        return keep(part.first(size_t(count)));
    }
    /// For a list of unknown length: fill the start of rest(), then keep() that.
    template <class T>
    std::span<T> rest() const {
        return {reinterpret_cast<T*>(m_next), m_left / alignment * alignment / sizeof(T)};
    }
    template <class T>
    std::span<T> keep(std::span<T> start) {
        m_next += room(start.size_bytes());
        m_left -= size_t(room(start.size_bytes()));
        return start;
    }
    bool failed() const { return m_failed; }
    size_t left() const { return m_left; }

private:
    uint8_t* m_next;
    size_t m_left;
    bool m_failed = false;
};

} // namespace lmc::paged
