#include "codec/lightmap/tune/preview_keys.h"

#include "codec/lightmap/fit/quantise.h"

namespace lmc::lightmap {

PreviewKeys::PreviewKeys(std::shared_ptr<const Layer> layer, std::vector<Leaf> leaves, const Signal& signal,
                         double variance)
    : FrameKeys(std::move(layer), std::move(leaves)) {
    for (const Leaf& leaf : m_leaves)
        m_layouts.push_back(signal.layoutOf(leaf.rect));
    for (size_t frame = 0; frame < signal.frames(); ++frame)
        m_steps.push_back(float(6 * std::sqrt(variance)) * signal.gain(frame));
}

void PreviewKeys::decode(size_t leaf, size_t key, uint8_t* texels, uint8_t* scratch) const {
    FrameKeys::decode(leaf, key, texels, scratch);
    const LeafLayout& layout = m_layouts[leaf];
    const PixelFormat format = m_layer->shape().format;
    const float step = m_steps[size_t(m_leaves[leaf].keys[key])], least = m_layer->role == Role::Probes ? -INFINITY : 0;
    std::vector<float> rgba(4 * layout.lit().size()), cells(layout.cells());
    unpackTexels(format, texels, layout.lit().size(), rgba.data());
    const ImageQuantiser quantiser(layout);
    std::vector<int32_t> levels;
    for (size_t channel = 0; channel < 3; ++channel) {
        for (size_t cell = 0; cell < cells.size(); ++cell)
            cells[cell] = rgba[4 * size_t(layout.texelOf(cell)) + channel] / step;
        quantiser.quantise(cells, levels);
        for (size_t cell = 0; cell < cells.size(); ++cell)
            if (layout.lit()[layout.texelOf(cell)])
                rgba[4 * size_t(layout.texelOf(cell)) + channel] = std::max(cells[cell] * step, least);
    }
    packTexels(format, rgba.data(), layout.lit().size(), texels);
}

} // namespace lmc::lightmap
