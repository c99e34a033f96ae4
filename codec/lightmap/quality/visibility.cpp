#include "codec/lightmap/quality/visibility.h"

#include "codec/compute/parallel.h"
#include "codec/core/text.h"
#include "codec/lightmap/quality/measure.h"
#include "codec/lightmap/quality/region_player.h"

#include <cmath>

namespace lmc::lightmap {
namespace {

/// The least contrast that shows on even light, and how much each unit of the original's own contrast adds to that.
/// They are set around the Weber fraction of about 2%, and not by trials with viewers.
struct Threshold {
    float least, masking;

    float over(float contrast) const { return least + masking * contrast; }
};
constexpr Threshold blotchThreshold{0.02f, 0.15f}, texelThreshold{0.08f, 2}, seamThreshold{0.018f, 0.5f},
    flickerThreshold{0.015f, 0.5f}, hueThreshold{0.008f, 0.05f};
/// For layers that are judged by their RMS error alone, of which about half is too fine to see.
constexpr float rmsThreshold = 2 * blotchThreshold.least;
/// The eye adapts to a texel's surroundings by this share, so a dark texel beside a bright one hides its error.
constexpr float surroundShare = 0.2f;
/// The eye sees less of an error between blue and yellow than of one between red and green.
constexpr float blueWeight = 0.7f;
/// Errors are pooled over squares of 5×5 texels.
constexpr int poolReach = 2;

using Plane = std::vector<float>;

/// Judges one block of a layer, frame after frame.
class BlockJudge {
public:
    BlockJudge(const Original& original, const Clip& clip, size_t track, const Rect& block)
        : m_clip(clip), m_layer(original.sequence.layers[matchingLayer(original.sequence, clip, track)]),
          m_block(block), m_rect(Rect{block.x - poolReach, block.y - poolReach, block.width + 2 * poolReach,
                                      block.height + 2 * poolReach}
                                     .intersected(m_layer.shape().bounds())),
          m_size(m_rect.area()), m_player(clip.timeline, clip.tracks[track], m_rect) {
        const LayerSurvey& survey = original.surveys[matchingLayer(original.sequence, clip, track)];
        for (Plane* plane : {&m_used, &m_share, &m_light, &m_around, &m_error, &m_redGreen, &m_blueYellow, &m_texture,
                             &m_pooled, &m_lastPooled, &m_lastChange, &m_lastZigzag, &m_lastAround, &m_motion, &m_best})
            plane->resize(m_size);
        for (Plane& plane : m_scores)
            plane.resize(m_size);
        for (int y = m_rect.y; y < m_rect.bottom(); ++y)
            std::copy_n(&survey.used[survey.at(m_rect.x, y)], m_rect.width, &m_used[at(m_rect.x, y)]);
        // A chart of a few texels is too small for a blotch, however wide the ring that filtering reads around it.
        constexpr float leastArea = 16, ringArea = 0.25f;
        Plane area = m_count = m_used;
        for (int y = m_rect.y; y < m_rect.bottom() && !original.surveys[0].covered.empty(); ++y)
            for (int x = m_rect.x; x < m_rect.right(); ++x)
                area[at(x, y)] *= original.surveys[0].covered[survey.at(x, y)] ? 1 : ringArea;
        addUp(area);
        addUp(m_count);
        for (size_t i = 0; i < m_size; ++i)
            m_share[i] = m_used[i] * std::min(area[i] / leastArea, 1.f) / std::max(m_count[i], 1.f);
    }

    /// Frames come in order from 0. Light under `dark` is too dim to adapt to.
    void judge(int frame, float dark, VisibilityMap& map) {
        findContrasts(frame, dark);
        scoreTexels(frame);
        PatchFlaw* flaws = &map.values[size_t(frame) * map.count()];
        for (int top = m_block.y; top < m_block.bottom(); top += patchSide)
            for (int left = m_block.x; left < m_block.right(); left += patchSide)
                flaws[top / patchSide * map.columns + left / patchSide] =
                    worstIn(Rect{left, top, patchSide, patchSide}.intersected(m_block));
        for (const bool upright : {true, false})
            findSeams(upright, flaws, map.columns);
    }

private:
    size_t at(int x, int y) const { return size_t(y - m_rect.y) * size_t(m_rect.width) + size_t(x - m_rect.x); }
    Plane& scoresOf(FlawKind kind) { return m_scores[size_t(kind)]; }

    /// Each value becomes the sum of the square around it.
    void addUp(Plane& plane) {
        const auto width = size_t(m_rect.width);
        m_sums.resize(m_size);
        m_row.assign(width + 2 * poolReach, 0);
        for (size_t start = 0; start < m_size; start += width) {
            std::copy_n(&plane[start], width, &m_row[poolReach]);
            for (size_t x = 0; x < width; ++x)
                m_sums[start + x] = m_row[x] + m_row[x + 1] + m_row[x + 2] + m_row[x + 3] + m_row[x + 4];
        }
        m_row.assign(width, 0);
        for (int y = 0; y < m_rect.height; ++y) {
            const auto row = [&](int offset) {
                return y + offset < 0 || y + offset >= m_rect.height ? m_row.data()
                                                                     : &m_sums[size_t(y + offset) * width];
            };
            const float *a = row(-2), *b = row(-1), *c = row(0), *d = row(1), *e = row(2);
            float* sums = &plane[size_t(y) * width];
            for (size_t x = 0; x < width; ++x)
                sums[x] = a[x] + b[x] + c[x] + d[x] + e[x];
        }
    }

    void pool(Plane& plane) {
        addUp(plane);
        for (size_t i = 0; i < m_size; ++i)
            plane[i] *= m_share[i];
    }

    static float luminance(const float* rgb) { return 0.2126f * rgb[0] + 0.7152f * rgb[1] + 0.0722f * rgb[2]; }

    /// The errors of luminance and of chromaticity, and the original's own texture, all as Weber contrasts.
    void findContrasts(int frame, float dark) {
        m_original.resize(4 * m_size);
        m_decoded.resize(4 * m_size);
        m_layer.unpack(frame, m_rect, m_original.data());
        const Image& decoded = m_player.at(m_clip.timeline.hours(frame));
        decoded.unpack(decoded.bounds(), m_decoded.data());
        for (size_t i = 0; i < m_size; ++i)
            m_light[i] = m_used[i] * luminance(&m_original[4 * i]);
        m_around = m_light;
        addUp(m_around);
        for (size_t i = 0; i < m_size; ++i) {
            const float *a = &m_original[4 * i], *b = &m_decoded[4 * i];
            const float light = m_light[i], shown = luminance(b), around = m_around[i] / std::max(m_count[i], 1.f);
            const float gain = m_used[i] / ((1 - surroundShare) * (light + shown) / 2 + surroundShare * around + dark);
            const float ofA = 1 / (a[0] + a[1] + a[2] + 1e-20f), ofB = 1 / (b[0] + b[1] + b[2] + 1e-20f),
                        seen = std::min(light, shown) * gain;
            m_error[i] = (shown - light) * gain;
            m_texture[i] = std::abs(light - around) * gain;
            m_redGreen[i] = seen * ((b[0] - b[1]) * ofB - (a[0] - a[1]) * ofA);
            m_blueYellow[i] = seen * blueWeight * ((b[2] - (b[0] + b[1]) / 2) * ofB - (a[2] - (a[0] + a[1]) / 2) * ofA);
            // Light that moves anyway hides a flicker, and goes on doing so for a few frames.
            m_motion[i] = frame ? std::max(std::abs(around - m_lastAround[i]) * gain, 0.7f * m_motion[i]) : 0;
            m_lastAround[i] = around;
        }
        m_pooled = m_error;
        for (Plane* plane : {&m_pooled, &m_texture, &m_redGreen, &m_blueYellow})
            pool(*plane);
    }

    void scoreTexels(int frame) {
        Plane &blotch = scoresOf(FlawKind::Blotch), &texel = scoresOf(FlawKind::Texel), &hue = scoresOf(FlawKind::Hue),
              &flicker = scoresOf(FlawKind::Flicker);
        if (frame == 0)
            m_lastPooled = m_pooled;
        for (size_t i = 0; i < m_size; ++i)
            blotch[i] = std::abs(m_pooled[i]) / blotchThreshold.over(m_texture[i]);
        for (size_t i = 0; i < m_size; ++i)
            texel[i] = std::abs(m_error[i] - m_pooled[i]) / texelThreshold.over(m_texture[i]);
        for (size_t i = 0; i < m_size; ++i)
            hue[i] = std::sqrt(m_redGreen[i] * m_redGreen[i] + m_blueYellow[i] * m_blueYellow[i]) /
                     hueThreshold.over(m_texture[i]);
        for (size_t i = 0; i < m_size; ++i) {
            // An error that comes and goes once is a blotch. It flickers if it turns twice in a row.
            const float change = m_pooled[i] - m_lastPooled[i], last = m_lastChange[i];
            const float zigzag = std::max({std::min(change, -last), std::min(-change, last), 0.f});
            const float swing = std::min(zigzag, m_lastZigzag[i]);
            // Of its frames, one that shows the error comes first.
            flicker[i] = (swing + 0.05f * std::min(swing, std::abs(m_pooled[i]))) / flickerThreshold.over(m_motion[i]);
            m_lastChange[i] = change;
            m_lastZigzag[i] = zigzag;
        }
        m_lastPooled = m_pooled;
        for (size_t i = 0; i < m_size; ++i)
            m_best[i] = std::max(std::max(blotch[i], texel[i]), std::max(hue[i], flicker[i])) + m_used[i] - 1;
    }

    PatchFlaw worstIn(const Rect& patch) {
        PatchFlaw flaw;
        for (int y = 0; y < patch.height; ++y) {
            const float* row = &m_best[at(patch.x, patch.y + y)];
            for (int x = 0; x < patch.width; ++x)
                if (row[x] > flaw.visibility)
                    flaw = {.visibility = row[x], .x = uint8_t(x), .y = uint8_t(y)};
        }
        const size_t worst = at(patch.x + flaw.x, patch.y + flaw.y);
        flaw.kind = FlawKind(std::ranges::max_element(m_scores, {}, [&](const Plane& plane) { return plane[worst]; }) -
                             m_scores.begin());
        return flaw;
    }

    /// The step in the error across a line, over one patch's length of it.
    struct Stretch {
        float step = 0, texture = 0, count = 0;
    };

    /// A seam is a step that keeps its sign along two patches, so that the edge of a blotch is none.
    void findSeams(bool upright, PatchFlaw* flaws, int columns) {
        const int lines = upright ? m_block.width : m_block.height,
                  stretches = ((upright ? m_block.height : m_block.width) + patchSide - 1) / patchSide;
        const size_t across = upright ? 1 : size_t(m_rect.width);
        m_stretches.assign(size_t(lines) * size_t(stretches), {});
        for (int y = std::max(m_block.y, int(!upright)); y < m_block.bottom(); ++y) {
            for (int x = std::max(m_block.x, int(upright)); x < m_block.right(); ++x) {
                const int line = upright ? x - m_block.x : y - m_block.y,
                          along = upright ? y - m_block.y : x - m_block.x;
                const size_t i = at(x, y);
                const float both = m_used[i] * m_used[i - across];
                Stretch& stretch = m_stretches[size_t(along / patchSide * lines + line)];
                stretch.step += both * (m_error[i] - m_error[i - across]);
                stretch.texture += both * m_texture[i];
                stretch.count += both;
            }
        }
        for (int index = 0; index < stretches * lines; ++index) {
            const Stretch& own = m_stretches[size_t(index)];
            const int line = index % lines, along = index / lines * patchSide;
            const int x = m_block.x + (upright ? line : along), y = m_block.y + (upright ? along : line);
            PatchFlaw& flaw = flaws[y / patchSide * columns + x / patchSide];
            for (const int other : {index - lines, index + lines}) {
                if (other < 0 || other >= stretches * lines ||
                    std::abs(m_stretches[size_t(other)].step) > std::abs(own.step))
                    continue;
                const Stretch& next = m_stretches[size_t(other)];
                const float visibility =
                    std::abs(own.step + next.step) / (2 * patchSide) /
                    seamThreshold.over((own.texture + next.texture) / std::max(own.count + next.count, 1.f));
                if (own.count > 0 && visibility > flaw.visibility)
                    flaw = seamAt(x, y, upright, visibility);
            }
        }
    }

    /// At a used texel near the middle of the stretch.
    PatchFlaw seamAt(int x, int y, bool upright, float visibility) const {
        PatchFlaw flaw{visibility, FlawKind::Seam, uint8_t(x % patchSide), uint8_t(y % patchSide), upright};
        for (int along = 0; along < patchSide; ++along) {
            const int usedX = x + (upright ? 0 : along), usedY = y + (upright ? along : 0);
            if (m_block.contains(usedX, usedY) && m_used[at(usedX, usedY)] > 0) {
                (upright ? flaw.y : flaw.x) = uint8_t(along);
                if (along >= patchSide / 2)
                    break;
            }
        }
        return flaw;
    }

    const Clip& m_clip;
    const Layer& m_layer;
    /// The second reaches past the first, for the pooling.
    Rect m_block, m_rect;
    size_t m_size;
    RegionPlayer m_player;
    Plane m_original, m_decoded, m_row, m_sums, m_used, m_count, m_share, m_light, m_around, m_error, m_redGreen,
        m_blueYellow, m_texture, m_pooled, m_lastPooled, m_lastChange, m_lastZigzag, m_lastAround, m_motion, m_best;
    /// By FlawKind. That of seams stays 0.
    std::array<Plane, 5> m_scores;
    std::vector<Stretch> m_stretches;
};

void judgeLight(const Original& original, const Clip& clip, size_t track, VisibilityMap& map,
                const Progress& progress) {
    constexpr int side = 256;
    const LayerSurvey& survey = original.surveys[matchingLayer(original.sequence, clip, track)];
    const Rect bounds = clip.tracks[track].shape.bounds();
    std::vector<Rect> blocks;
    for (int y = 0; y < bounds.height; y += side)
        for (int x = 0; x < bounds.width; x += side)
            if (const Rect block = Rect{x, y, side, side}.intersected(bounds); survey.any(survey.used, block))
                blocks.push_back(block);
    // The eye follows the night down by only so many stops.
    constexpr float nightShare = 1.f / 16;
    const float darkest = nightShare * std::ranges::max(survey.light, {}, &FrameLight::floor).floor;
    parallelForAtMost(blocks.size(), playersAtOnce(original, clip), progress, [&](size_t block) {
        BlockJudge judge(original, clip, track, blocks[block]);
        for (int frame = 0; frame < clip.timeline.frames(); ++frame) {
            progress.check();
            judge.judge(frame, std::max(survey.light[size_t(frame)].floor, darkest), map);
        }
    });
}

} // namespace

std::string flawLabel(FlawKind kind) {
    const Text labels[] = {Text::tr("blotch"), Text::tr("single texel"), Text::tr("seam"), Text::tr("flicker"),
                           Text::tr("shift of hue")};
    return labels[size_t(kind)];
}

Visibility mapVisibility(const Original& original, const Clip& clip, const Quality& quality, const Progress& progress) {
    Visibility maps;
    for (size_t track = 0; track < quality.size(); ++track) {
        const PatchErrors& patches = quality[track].patches;
        VisibilityMap& map = maps.emplace_back(
            VisibilityMap{patches.columns, patches.rows, std::vector<PatchFlaw>(patches.values.size())});
        const auto tracks = double(quality.size());
        if (const Role role = quality[track].shape.role; role == LMC_IRRADIANCE || role == LMC_LIGHT) {
            judgeLight(original, clip, track, map, progress.part(double(track) / tracks, double(track + 1) / tracks));
            continue;
        }
        for (size_t i = 0; i < map.values.size(); ++i)
            if (patches.values[i] >= 0)
                map.values[i].visibility = std::sqrt(patches.values[i]) / rmsThreshold;
    }
    return maps;
}

} // namespace lmc::lightmap
