#include "codec/lightmap/tune/preview_keys.h"

#include "codec/lightmap/split/tiling.h"
#include "codec/runtime/paged/transform.h"

#include <numeric>

namespace lmc::lightmap {
namespace {

/// With this step, noisy light errs by nearly what the goal allows.
constexpr float previewStep = 2.4f;

struct PreviewScratch {
    paged::Waves waves;
    alignas(64) float coefficients[paged::maxTileSide * paged::maxTileSide * lanes],
        between[paged::maxTileSide * paged::maxTileSide * lanes];
};

class PreviewKeys final : public KeyStore {
public:
    PreviewKeys(std::shared_ptr<const Original> original, size_t layer, const Goal& goal)
        : m_original(std::move(original)), signal(*m_original, layer, goal) {}

    void decode(size_t leaf, size_t key, uint8_t* texels, uint8_t*) const override {
        const Rect& rect = rects[leaf];
        const paged::Bend bend = signal.common.bendAt(int(key));
        std::vector<float> rgba(4 * rect.area() + lanes);
        signal.layer.unpack(int(key), rect, rgba.data());
        const paged::Padded grid{rect.width, rect.height};
        Bytes marks(grid.size());
        for (int y = 0; y < rect.height && bend.scale > 0; ++y)
            for (int x = 0; x < rect.width; ++x)
                marks[size_t(grid.at(x, y))] =
                    signal.survey.used[signal.survey.at(rect.x + x, rect.y + y)] ? paged::Coded : 0;
        quantise(Tiling(grid, marks, signal.common.isPicture), grid, bend, rgba.data());
        packTexels(signal.layer.format(), rgba.data(), rect.area(), texels);
    }

private:
    void quantise(const Tiling& tiling, const paged::Padded& grid, const paged::Bend& bend, float* rgba) const {
        const auto texelOf = [&](Cell cell) { return rgba + 4 * (cell.y * grid.width + cell.x); };
        const float centre = signal.common.centre(), least = signal.common.isSigned ? -INFINITY : 0;
        Matrix units(tiling.cells.size(), lanes);
        std::vector<uint32_t> rows(grid.size());
        simd::run([&]<int W>() LMC_INLINE_LAMBDA {
            const ToUnits<W> toUnits(bend);
            for (uint32_t row = 0; row < tiling.cells.size(); ++row) {
                toUnits(Floats<W>::load(texelOf(tiling.cells[row])) - centre).store(units[row]);
                rows[size_t(grid.at(tiling.cells[row]))] = row;
            }
        });
        const Matrix coefficients = tiling.transform({units, rows.data(), grid});
        PreviewScratch& scratch = threadScratch<PreviewScratch>();
        simd::run([&]<int W>() LMC_INLINE_LAMBDA {
            const paged::Bends<W> bends{bend.scale, bend.floor, bend.rate, bend.knee};
            for (const paged::Tile& tile : tiling.tiles) {
                const std::span<const Cell> cells = tiling.cellsOf(tile);
                const paged::TileShape shape(cells);
                for (int v = 0, row = int(tile.firstCell); v < shape.rows; ++v) {
                    for (int u = 0; u < shape.coefficientRows[v]; ++u) {
                        const auto value = Floats<W>::load(coefficients[size_t(row++)]),
                                   steps = value * (1 / previewStep);
                        select(abs(steps) < 1e6f, toFloats(rounded(steps)) * previewStep, value)
                            .store(scratch.coefficients + lanes * (v * shape.columns + u));
                    }
                }
                paged::inverseTile<W>(
                    scratch.waves, shape, cells.size(), scratch.coefficients, shape.columns, shape.rows,
                    scratch.between, [&](int cell, const Floats<W>& value) LMC_INLINE_LAMBDA {
                        float light[lanes];
                        clamp(bends.toLight(value) + centre, least, signal.common.isPicture ? maxHalf : INFINITY)
                            .store(light);
                        std::copy_n(light, 3, texelOf(cells[size_t(cell)]));
                    });
            }
        });
    }

    std::shared_ptr<const Original> m_original;

public:
    const Signal signal;
    std::vector<Rect> rects;
};

void appendPages(const Signal& signal, const Rect& rect, int depth, KdTree& tree) {
    const int side = signal.pages.side;
    if (rect.width <= side && rect.height <= side)
        return tree.push_back(
            {signal.survey.any(signal.survey.occupied, rect) ? KdNode::Type::Leaf : KdNode::Type::Empty, rect, depth});
    const Cut::Axis axis = rect.height > side ? Cut::Axis::Y : Cut::Axis::X;
    const Cut cut{axis, (lengthAlong(rect, axis) + side - 1) / side / 2 * side};
    tree.push_back({KdNode::Type::Branch, rect, depth, cut});
    appendPages(signal, cut.apply(rect).first, depth + 1, tree);
    appendPages(signal, cut.apply(rect).second, depth + 1, tree);
}

} // namespace

Track previewTrack(const std::shared_ptr<const Original>& original, size_t layer, const Goal& goal) {
    const auto store = std::make_shared<PreviewKeys>(original, layer, goal);
    const LayerShape shape = store->signal.layer.shape();
    KdTree tree;
    appendPages(store->signal, shape.bounds(), 0, tree);
    Track track = Track::of(shape, std::move(tree));
    for (Leaf& leaf : track.leaves) {
        store->rects.push_back(leaf.rect);
        leaf.keys.resize(store->signal.frames());
        std::iota(leaf.keys.begin(), leaf.keys.end(), 0);
    }
    track.store = store;
    return track;
}

} // namespace lmc::lightmap
