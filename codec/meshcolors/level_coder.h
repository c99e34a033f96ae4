// Codes the mip levels of edges and faces. It serves RangeEncoder and RangeDecoder alike, and both end up with the
// decoded colours.
#pragma once

#include "codec/core/bounded.h"
#include "codec/core/ycbcr.h"
#include "codec/entropy/integer_model.h"
#include "codec/meshcolors/colors_settings.h"
#include "codec/meshcolors/level_layout.h"
#include "codec/meshcolors/mesh_colors.h"

#include <cmath>
#include <numeric>

namespace lmc::meshcolors {

/// Differences between levels are mostly noise near zero, which costs more bits than it gives, so they round down
/// sooner.
constexpr float differenceRounding = 0.36f;

template <class Coder>
class LevelCoder {
public:
    /// `original` is null when decoding.
    LevelCoder(Coder& coder, const ColorsOptions& options, const MeshColors* original, MeshColors& decoded)
        : m_coder(coder), m_options(options), m_original(original), m_decoded(decoded) {
        for (size_t i = 0; i < 6; ++i)
            m_steps[i / 3][i % 3] = quantiserSteps(i % 3, i / 3, float(options.factor), options.predictsLevels);
    }

    /// The vertices must be decoded.
    void codeEdge(const Edge& edge) {
        for (int level = edge.depth - 1; level >= 0; --level) {
            const int depth = edge.depth - level;
            m_layout = &LevelLayout::of(depth, true);
            std::vector<Rgb> coarser(usesCoarser(level) ? edgeSamples(depth - 1) + 2 : 0);
            for (size_t i = 0; i < coarser.size(); ++i)
                coarser[i] = m_decoded.edgeColour(edge, level + 1, int(i), depth - 1);
            predictFrom(coarser);
            const Rgb& vertex = m_decoded.colours[edge.vertices[0]];
            codeLevel(level, MeshColors::startOf(edge, level), toYCbCr(vertex[0], vertex[1], vertex[2]));
        }
    }

    /// Its edges must be decoded.
    void codeFace(size_t face) {
        const Face& shape = m_decoded.faces[face];
        for (int level = shape.depth - 2; level >= 0; --level) {
            const int side = (1 << (shape.depth - level)) - 2;
            m_layout = &LevelLayout::of(shape.depth - level, false);
            predictFrom(usesCoarser(level) ? m_decoded.gridOf(face, level + 1).points : std::vector<Rgb>());
            codeLevel(level, MeshColors::startOf(shape, level),
                      m_options.predictsLevels ? Ycc() : cornerMean(face, level, std::min(side, 8)));
        }
    }

private:
    using Ycc = std::array<float, 3>;
    /// Y, Cb, Cr and a zero: one vector.
    using Padded = std::array<float, 4>;
    /// With 3 components, for faces and for edges, these are the thesis's 18 contexts.
    struct Contexts {
        IntegerModel means, runs, amplitudes;
    };

    bool usesCoarser(int level) const { return m_options.predictsLevels || (level == 0 && m_options.subsamplesChroma); }

    /// Without points, the prediction is zero.
    void predictFrom(const std::vector<Rgb>& coarser) {
        const size_t samples = m_layout->parents.size();
        m_halves.resize(coarser.size());
        for (size_t point = 0; point < coarser.size(); ++point) {
            const auto [y, cb, cr] = toYCbCr(coarser[point][0], coarser[point][1], coarser[point][2]);
            m_halves[point] = {m_options.predictsLevels ? y / 2 : 0, cb / 2, cr / 2, 0};
        }
        m_values.resize(std::max(m_values.size(), samples));
        if (coarser.empty())
            std::fill_n(m_values.begin(), samples, Padded());
        for (size_t sample = 0; !coarser.empty() && sample < samples; ++sample) {
            const Padded a = m_halves[m_layout->parents[sample][0]], b = m_halves[m_layout->parents[sample][1]];
            m_values[sample] = {a[0] + b[0], a[1] + b[1], a[2] + b[2], a[3] + b[3]};
        }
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

    void quantise(size_t component, size_t start, const BlockValues& steps) {
        const float rounding = m_options.predictsLevels ? differenceRounding : 0.5f;
        int32_t* detail = m_details.data();
        for (size_t number = 0; number < m_layout->blocks.size(); ++number) {
            BlockValues values{};
            for (const auto& [place, sample] : m_layout->blocks[number].samples) {
                const Rgb& colour = m_original->colours[start + sample];
                values[place] = toYCbCr(colour[0], colour[1], colour[2])[component] - m_values[sample][component];
            }
            m_layout->blocks[number].shape->forward(values);
            for (const uint8_t place : m_layout->blocks[number].shape->scan())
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

    void addDecoded(size_t component, const BlockValues& steps, size_t detailsUsed) {
        size_t first = 0;
        for (size_t number = 0; number < m_layout->blocks.size(); ++number) {
            const std::vector<uint8_t>& scan = m_layout->blocks[number].shape->scan();
            const std::span<const int32_t> details = std::span(m_details).subspan(first, scan.size() - 1);
            const bool flat =
                first >= detailsUsed || std::reduce(details.begin(), details.end(), 0, std::bit_or()) == 0;
            first += details.size();
            if (flat && m_means[number] == 0)
                continue;
            BlockValues values;
            values.fill(float(m_means[number]) * steps[0]);
            if (!flat) {
                for (size_t i = 1; i < scan.size(); ++i)
                    values[scan[i]] = float(details[i - 1]) * steps[scan[i]];
                m_layout->blocks[number].shape->inverse(values);
            }
            for (const auto& [place, sample] : m_layout->blocks[number].samples)
                m_values[sample][component] += values[place];
        }
    }

    /// `nearby` predicts the first block's mean.
    void codeLevel(int level, size_t start, const Ycc& nearby) {
        const size_t samples = m_layout->parents.size();
        const bool isEdge = m_layout->isEdge;
        for (size_t component = 0; component < (level == 0 && m_options.subsamplesChroma ? 1 : 3); ++component) {
            const BlockValues& steps = m_steps[isEdge][component];
            Contexts& contexts =
                m_contexts[isEdge][component]
                          [m_options.predictsLevels ? 2 * std::min(level, 3) + m_wasBusy[component] : 0];
            m_means.assign(m_layout->blocks.size(), 0);
            m_details.assign(samples - m_layout->blocks.size(), 0);
            if (Coder::writes)
                quantise(component, start, steps);
            for (size_t number = 0; number < m_layout->blocks.size(); ++number) {
                const int neighbour = m_layout->blocks[number].neighbour;
                const int predicted = m_options.predictsLevels ? 0
                                      : neighbour < 0          ? int(std::lround(nearby[component] / steps[0]))
                                                               : m_means[size_t(neighbour)];
                m_means[number] = predicted + contexts.means.codeSigned(m_coder, m_means[number] - predicted);
                requireIntact(std::abs(m_means[number]) < 1 << 24);
            }
            const size_t used = codeDetails(contexts);
            m_wasBusy[component] = used > 0;
            addDecoded(component, steps, used);
        }
        store(m_decoded.colours.data() + start);
    }

    /// In two loops, so that the first becomes vector code.
    void store(Rgb* out) {
        const size_t samples = m_layout->parents.size();
        m_packed.resize(std::max(m_packed.size(), samples));
        const Padded* values = m_values.data();
        const auto byteOf = [](float value) { return int32_t(bounded(value + 0.5f, 0, 255)); };
        int32_t* packed = m_packed.data();
        for (size_t sample = 0; sample < samples; ++sample) {
            const auto [r, g, b] = fromYCbCr(values[sample][0], values[sample][1], values[sample][2]);
            packed[sample] = byteOf(r) | byteOf(g) << 8 | byteOf(b) << 16;
        }
        for (size_t sample = 0; sample < samples; ++sample) {
            const int32_t bits = packed[sample];
            out[sample] = {uint8_t(bits), uint8_t(bits >> 8), uint8_t(bits >> 16)};
        }
    }

    Coder& m_coder;
    ColorsOptions m_options;
    const MeshColors* m_original;
    MeshColors& m_decoded;
    BlockValues m_steps[2][3];
    Contexts m_contexts[2][3][8];
    bool m_wasBusy[3] = {};
    const LevelLayout* m_layout = nullptr;
    /// The prediction, and then the decoded values; and half of each coarser point.
    std::vector<Padded> m_values, m_halves;
    std::vector<int32_t> m_means, m_details, m_packed;
};

} // namespace lmc::meshcolors
