#pragma once

#include "codec/core/matrix.h"
#include "codec/lightmap/signal/signal.h"

namespace lmc::lightmap {

/// The most patches that a page has along a side.
constexpr size_t pagePatches = paged::maxPageSide / patchSide;

/// The sums of TexelErrors over a group's used texels, and the largest of `worst`.
struct GroupErrors {
    float signal = 0, noise = 0, relative = 0, worst = 0;
    /// The part of `relative` that lies at the border of a page, a leaf or a tile.
    float border = 0;
    /// The part of `noise` that is the store's, and not blending's.
    float stored = 0;
};

/// The whole day of some texels of a rectangle within one page.
struct LeafLight {
    /// Columns whose texels share a patch and a tile. Their number is a multiple of 8.
    struct Group {
        uint32_t first, count, used, patch, tile;
    };
    struct Member {
        Cell cell;
        uint32_t tile;
    };

    LeafLight(const Signal& signal, const Rect& rect, std::span<const Member> members);
    /// All lit texels, as one tile.
    LeafLight(const Signal& signal, const Rect& rect) : LeafLight(signal, rect, litMembers(signal, rect)) {}

    const Signal& signal;
    const Rect rect;
    const paged::Padded grid;
    std::vector<Group> groups;
    /// By column. Those that only fill up a group repeat a texel, and do not count.
    std::vector<Cell> cells;
    std::vector<float> counts;
    /// By place in the grid.
    std::vector<uint32_t> columns;
    /// Signal::planes() rows for each frame.
    Matrix values;

    const float* frame(size_t frame) const { return values[frame * signal.planes()]; }
    uint32_t columnOf(Cell cell) const { return columns[size_t(grid.at(cell))]; }

    /// Makes this the blended day of those keys. The original is kept beside it if the goal has a limit.
    void blendBetween(std::span<const int32_t> keys);

    /// How much each texel errs, for compare() to fill.
    struct Detail {
        std::vector<float> relative, worst, noise;
    };
    /// Holds a frame against the blend of two keys, each laid out like a frame. Without `withLightError`, directions
    /// shade the original irradiance. Of a blended day, `relative` is the larger of the store's error and that against
    /// the original, scaled to the store's allowance.
    void compare(size_t frame, const float* from, const float* to, float fraction, bool withLightError,
                 GroupErrors* errors, Detail* detail = nullptr) const;

    /// By channel: about how much the square of a texel's error adds to its squared relative error.
    Rgba sensitivity(size_t frame, uint32_t column) const;
    bool isBorder(uint32_t column) const { return m_borders[column] > 0; }

    /// A row for each column, of each key's channels on the companded scale. Hot texels get a neighbour's light.
    Matrix companded(std::span<const int32_t> keys) const;
    /// As companded(), times the root of each key's weight, where every frame has that weight.
    Matrix inSteps(std::span<const int32_t> keys, float weight) const;
    /// The columns that are hot in a frame.
    std::vector<uint32_t> hotColumns(size_t frame) const;

    /// For each group and frame, sums over the texels: of how much an error of 1 on the companded scale adds to the
    /// noise and to the squared relative error, each over what the goal allows; and of Signal::nominalNoise().
    struct Gains {
        Matrix noise, relative, nominal;
    };
    Gains gains() const;

private:
    static std::vector<Member> litMembers(const Signal& signal, const Rect& rect);
    void gather(const uint8_t* texels, PixelFormat format, size_t planes, float* rows) const;
    void findBorders();
    void findProbeLights();
    /// What a frame is compared with: its planes, and for a direction layer those of the light before and after coding.
    struct Reference {
        const float *planes, *light, *decodedLight;
    };
    void compare(size_t frame, const Reference& reference, const float* from, const float* to, float fraction,
                 GroupErrors* errors, Detail* detail) const;

    /// By column, 1 at a border.
    std::vector<float> m_borders;
    /// For probes, by frame and column: the RMS length of its probe's coefficients, which its error counts against.
    Matrix m_probeLights;
    /// For a direction layer, three rows for each frame.
    Matrix m_light, m_decodedLight;
    /// What `values` and `m_light` were before blendBetween(), if a limit needs them.
    Matrix m_original, m_originalLight;
};

/// Eight texels from three or four rows that lie `stride` apart.
template <int W>
LMC_INLINE void loadPlanes(const float* first, size_t stride, size_t planes, Floats<W> (&rgba)[4]) {
    LMC_UNROLL for (size_t c = 0; c < 3; ++c) rgba[c] = Floats<W>::load(first + c * stride);
    rgba[3] = planes == 4 ? Floats<W>::load(first + 3 * stride) : Floats<W>(1);
}

/// Rounds eight texels to a format, as the decoder does.
template <int W>
LMC_INLINE void roundTo(rt::Format format, Floats<W> (&rgba)[4]) {
    uint8_t texels[lanes * rt::maxTexelBytes];
    if (format == rt::Format::Rgba16F) {
        LMC_UNROLL for (int c = 0; c < 3; ++c) {
            storeHalves(rgba[c], texels);
            rgba[c] = simd::loadHalves<W>(texels);
        }
    } else if (format != rt::Format::Rgb32F) {
        rt::storeTexels(format, rgba, texels);
        rt::loadTexels(format, texels, rgba);
    }
}

} // namespace lmc::lightmap
