// Codes the mip levels of edges and faces. It serves RangeEncoder and RangeDecoder alike, and both end up with the
// decoded colours.
#pragma once

#include "codec/core/ycbcr.h"
#include "codec/entropy/integer_model.h"
#include "codec/meshcolors/block_transform.h"
#include "codec/meshcolors/mesh_colors.h"

#include <cmath>

namespace lmc::meshcolors {

struct CodingChoices {
    float factor = 1;
    /// Level 0 takes its chroma from level 1.
    bool subsamplesChroma = false;
    /// Beyond the thesis: each level is coded as its difference from the coarser one, with even steps.
    bool predictsLevels = false;
};

template <class Coder>
class LevelCoder {
public:
    /// `original` is null when decoding.
    LevelCoder(Coder& coder, const CodingChoices& choices, const MeshColors* original, MeshColors& decoded)
        : m_coder(coder), m_choices(choices), m_original(original), m_decoded(decoded) {
        for (size_t i = 0; i < 6; ++i)
            m_steps[i / 3][i % 3] = quantiserSteps(i % 3, i / 3, choices.factor, choices.predictsLevels);
    }

    /// The vertices must be decoded.
    void codeEdge(const Edge& edge) {
        for (int level = edge.depth - 1; level >= 0; --level) {
            const int depth = edge.depth - level, count = int(edgeSamples(depth));
            begin(size_t(count));
            for (int i = 0; usesCoarser(level) && i < count; ++i)
                setPrediction(size_t(i), m_decoded.edgeColour(edge, level + 1, (i + 1) / 2, depth - 1),
                              m_decoded.edgeColour(edge, level + 1, i / 2 + 1, depth - 1));
            m_blocks.clear();
            for (int x = 0; x < count; x += 8)
                m_blocks.push_back({&BlockShape::of(std::min(count - x, 8), true), x, 0, x / 8 - 1});
            const Rgb& vertex = m_decoded.colours[edge.vertices[0]];
            codeLevel(true, level, count, MeshColors::startOf(edge, level), toYCbCr(vertex[0], vertex[1], vertex[2]));
        }
    }

    /// Its edges must be decoded.
    void codeFace(size_t face) {
        const Face& shape = m_decoded.faces[face];
        for (int level = shape.depth - 2; level >= 0; --level) {
            const int side = (1 << (shape.depth - level)) - 2;
            begin(faceSamples(shape.depth - level));
            if (usesCoarser(level)) {
                const Grid coarser = m_decoded.gridOf(face, level + 1);
                size_t sample = 0;
                for (int j = 1; j <= side; ++j)
                    for (int i = 1; i + j <= side + 1; ++i)
                        setPrediction(sample++, coarser.at(i / 2, (j + 1) / 2), coarser.at((i + 1) / 2, j / 2));
            }
            m_blocks.clear();
            for (int y = 0, rowStart = -1; y < side; y += 8)
                for (int x = 0; x + y < side; x += 8)
                    m_blocks.push_back({&BlockShape::of(side - x - y, false), x, y,
                                        x ? int(m_blocks.size()) - 1 : std::exchange(rowStart, int(m_blocks.size()))});
            codeLevel(false, level, side, MeshColors::startOf(shape, level),
                      m_choices.predictsLevels ? Ycc() : cornerMean(face, level, std::min(side, 8)));
        }
    }

private:
    using Ycc = std::array<float, 3>;
    struct Block {
        const BlockShape* shape;
        int x, y;
        /// The block whose mean predicts this one's, or −1.
        int neighbour;
    };
    /// With 3 components, for faces and for edges, these are the thesis's 18 contexts.
    struct Contexts {
        IntegerModel means, runs, amplitudes;
    };

    bool usesCoarser(int level) const { return m_choices.predictsLevels || (level == 0 && m_choices.subsamplesChroma); }

    void begin(size_t samples) {
        for (std::vector<float>& plane : m_planes)
            plane.assign(samples, 0);
    }

    void setPrediction(size_t sample, const Rgb& a, const Rgb& b) {
        const Ycc mean = toYCbCr(float(a[0] + b[0]) / 2, float(a[1] + b[1]) / 2, float(a[2] + b[2]) / 2);
        for (size_t component = 0; component < 3; ++component)
            m_planes[component][sample] = component || m_choices.predictsLevels ? mean[component] : 0;
    }

    /// Of the first blocks of the two edges at corner 0.
    Ycc cornerMean(size_t face, int level, int count) const {
        std::array<float, 3> sum{};
        for (int i = 0; i < 2 * count; ++i) {
            const Rgb colour = m_decoded.borderColour(face, i % 2, level, i / 2 + 1);
            for (size_t channel = 0; channel < 3; ++channel)
                sum[channel] += float(colour[channel]) / float(2 * count);
        }
        return toYCbCr(sum[0], sum[1], sum[2]);
    }

    /// Calls `visit` with each sample's place in the block and in the level.
    template <class Visit>
    static void forEachSample(const Block& block, int side, Visit visit) {
        for (int y = 0; y < block.shape->rows(); ++y) {
            const int row = block.y + y, start = row * (2 * side + 1 - row) / 2 + block.x;
            for (int x = 0, length = block.shape->rowLength(y); x < length; ++x)
                visit(size_t(8 * y + x), size_t(start + x));
        }
    }

    void quantise(size_t component, int side, size_t start, const BlockValues& steps) {
        const float rounding = m_choices.predictsLevels ? 0.36f : 0.5f;
        int32_t* detail = m_details.data();
        for (size_t number = 0; number < m_blocks.size(); ++number) {
            BlockValues values{};
            forEachSample(m_blocks[number], side, [&](size_t place, size_t sample) {
                const Rgb& colour = m_original->colours[start + sample];
                values[place] = toYCbCr(colour[0], colour[1], colour[2])[component] - m_planes[component][sample];
            });
            m_blocks[number].shape->forward(values);
            for (const uint8_t place : m_blocks[number].shape->scan())
                (place ? *detail++ : m_means[number]) =
                    int32_t(values[place] / steps[place] + std::copysign(rounding, values[place]));
        }
    }

    /// Runs of zeros go on from block to block. A run of 0 says that only zeros are left; any other is one too long.
    size_t codeDetails(Contexts& contexts) {
        for (size_t position = 0;; ++position) {
            const auto rest = m_details.begin() + std::ptrdiff_t(position);
            const auto next = Coder::writes
                                  ? std::find_if(rest, m_details.end(), [](int32_t level) { return level != 0; })
                                  : m_details.end();
            const int run = rest == m_details.end()
                                ? 0
                                : contexts.runs.codeUpTo(m_coder, next == m_details.end() ? 0 : int(next - rest) + 1,
                                                         m_details.end() - rest);
            if (run == 0)
                return position;
            int32_t& level = m_details[position += size_t(run - 1)];
            const int magnitude = contexts.amplitudes.codePositive(m_coder, std::abs(level));
            level = m_coder.code(32768, level < 0) ? -magnitude : magnitude;
        }
    }

    void addDecoded(size_t component, int side, const BlockValues& steps, size_t detailsUsed) {
        size_t first = 0;
        for (size_t number = 0; number < m_blocks.size(); ++number) {
            const std::vector<uint8_t>& scan = m_blocks[number].shape->scan();
            BlockValues values{float(m_means[number]) * steps[0]};
            bool flat = true;
            for (size_t i = 1; i < scan.size() && first + i <= detailsUsed; ++i) {
                values[scan[i]] = float(m_details[first + i - 1]) * steps[scan[i]];
                flat = flat && m_details[first + i - 1] == 0;
            }
            first += scan.size() - 1;
            if (flat && m_means[number] == 0)
                continue;
            flat ? values.fill(float(values[0])) : m_blocks[number].shape->inverse(values);
            forEachSample(m_blocks[number], side, [&, plane = m_planes[component].data()](size_t place, size_t sample) {
                plane[sample] += values[place];
            });
        }
    }

    /// `nearby` predicts the first block's mean.
    void codeLevel(bool isEdge, int level, int side, size_t start, const Ycc& nearby) {
        const size_t samples = m_planes[0].size();
        for (size_t component = 0; component < (level == 0 && m_choices.subsamplesChroma ? 1 : 3); ++component) {
            const BlockValues& steps = m_steps[isEdge][component];
            Contexts& contexts =
                m_contexts[isEdge][component]
                          [m_choices.predictsLevels ? 2 * std::min(level, 3) + m_wasBusy[component] : 0];
            m_means.assign(m_blocks.size(), 0);
            m_details.assign(samples - m_blocks.size(), 0);
            if (Coder::writes)
                quantise(component, side, start, steps);
            for (size_t number = 0; number < m_blocks.size(); ++number) {
                const int neighbour = m_blocks[number].neighbour;
                const int predicted = m_choices.predictsLevels ? 0
                                      : neighbour < 0          ? int(std::lround(nearby[component] / steps[0]))
                                                               : m_means[size_t(neighbour)];
                m_means[number] = predicted + contexts.means.codeSigned(m_coder, m_means[number] - predicted);
                requireIntact(std::abs(m_means[number]) < 1 << 24);
            }
            const size_t used = codeDetails(contexts);
            m_wasBusy[component] = used > 0;
            addDecoded(component, side, steps, used);
        }
        Rgb* out = m_decoded.colours.data() + start;
        const float *luma = m_planes[0].data(), *blue = m_planes[1].data(), *red = m_planes[2].data();
        for (size_t sample = 0; sample < samples; ++sample) {
            const auto colour = fromYCbCr(luma[sample], blue[sample], red[sample]);
            for (size_t channel = 0; channel < 3; ++channel)
                out[sample][channel] = uint8_t(std::min(std::max(0.f, colour[channel] + 0.5f), 255.f));
        }
    }

    Coder& m_coder;
    CodingChoices m_choices;
    const MeshColors* m_original;
    MeshColors& m_decoded;
    BlockValues m_steps[2][3];
    Contexts m_contexts[2][3][8];
    bool m_wasBusy[3] = {};
    std::vector<Block> m_blocks;
    /// By component: the prediction, and then the decoded values.
    std::vector<float> m_planes[3];
    std::vector<int32_t> m_means, m_details;
};

} // namespace lmc::meshcolors
