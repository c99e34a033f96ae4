#include "codec/lightmap/keys/day_sample.h"

#include "codec/compute/parallel.h"

namespace lmc::lightmap {

static Rect rowOf(const LayerSurvey& survey, size_t row) {
    return Rect{0, int(row) * patchSide, survey.width, patchSide}.intersected({0, 0, survey.width, survey.height});
}

DaySample::DaySample(const Original& original, size_t number)
    : m_timeline(original.sequence.timeline), m_columns((original.surveys[number].width + patchSide - 1) / patchSide),
      m_planes(original.sequence.layers[number].role == LMC_DATA ? 4 : 3) {
    const Layer& layer = original.sequence.layers[number];
    const LayerSurvey& survey = original.surveys[number];
    const auto frames = size_t(m_timeline.frames());
    const size_t rows = size_t(survey.height + patchSide - 1) / patchSide, columns = size_t(m_columns);
    m_patches.resize(rows * columns);
    size_t total = 0;
    for (size_t i = 0; i < m_patches.size(); ++i) {
        Patch& patch = m_patches[i];
        const Rect rect =
            Rect{int(i % columns) * patchSide, 0, patchSide, survey.height}.intersected(rowOf(survey, i / columns));
        Cell used[patchSide * patchSide];
        for (int y = 0; y < rect.height; ++y)
            for (int x = 0; x < rect.width; ++x)
                if (survey.used[survey.at(rect.x + x, rect.y + y)])
                    used[patch.used++] = {uint8_t(x), uint8_t(y)};
        // In a whole patch, this is one texel of each row and each column.
        for (size_t k = 0; k < samples && patch.used; ++k)
            patch.cells[k] = used[(k * samples + k * 7 % samples) * size_t(patch.used) / (samples * samples)];
        patch.start = std::exchange(total, total + (patch.used ? frames * m_planes * samples : 0));
    }
    m_halves.resize(total);
    for (size_t frame = 0; frame < frames; ++frame) {
        // A direction's own length stands in for the light that it shades.
        m_yardsticks.push_back(Yardstick::of(layer.role, survey, survey, int(frame)));
    }
    m_stepErrors.resize(m_patches.size() * frames);
    parallelFor(rows, [&](size_t row) { takeRow(layer, survey, row); });
}

void DaySample::takeRow(const Layer& layer, const LayerSurvey& survey, size_t row) {
    const Rect rect = rowOf(survey, row);
    const size_t size = bytesPerTexel(layer.format()), width = size_t(rect.width), frames = m_yardsticks.size();
    const auto format = rt::Format(layer.format());
    const auto read = [&](size_t frame) {
        Bytes texels((rect.area() + lanes) * size);
        layer.read(int(frame % frames), rect, texels.data());
        return texels;
    };
    // Rows of whole patches, so that a vector never reaches into the next row's marks.
    const size_t stride = size_t(m_columns) * patchSide;
    std::vector<float> used(stride * patchSide);
    for (size_t y = 0; y < size_t(rect.height); ++y)
        std::copy_n(&survey.used[survey.at(0, rect.y + int(y))], width, &used[y * stride]);
    Bytes before, now = read(frames - 1), after = read(0);
    for (size_t frame = 0; frame < frames; ++frame) {
        before = std::exchange(now, std::exchange(after, read(frame + 1)));
        const double hours = m_timeline.hours(int(frame)),
                     back = std::fmod(hours - m_timeline.hours(int((frame + frames - 1) % frames)) + hoursPerDay,
                                      hoursPerDay),
                     ahead = std::fmod(m_timeline.hours(int((frame + 1) % frames)) - hours + hoursPerDay, hoursPerDay);
        const auto fraction = float(back > 0 ? back / (back + ahead) : 0);
        simd::run([&]<int W>() LMC_INLINE_LAMBDA {
            for (size_t column = 0; column < size_t(m_columns); ++column) {
                const size_t number = row * size_t(m_columns) + column, left = column * patchSide;
                const Patch& patch = m_patches[number];
                if (patch.used == 0)
                    continue;
                Floats<W> light[4], first[4], second[4], total = 0.f;
                for (size_t y = 0; y < size_t(rect.height); ++y) {
                    for (size_t x = left; x < std::min(left + patchSide, width); x += lanes) {
                        rt::loadTexels(format, &now[size * (y * width + x)], light);
                        rt::loadTexels(format, &before[size * (y * width + x)], first);
                        rt::loadTexels(format, &after[size * (y * width + x)], second);
                        total += blendingError(light, first, second, fraction, m_yardsticks[frame]) *
                                 Floats<W>::load(&used[y * stride + x]);
                    }
                }
                m_stepErrors[number * frames + frame] = sum(total) / float(std::max(patch.used, fewestPatchTexels));
                for (size_t start = 0; start < samples; start += lanes) {
                    uint8_t eight[lanes * rt::maxTexelBytes];
                    for (size_t i = 0; i < lanes; ++i) {
                        const Cell cell = patch.cells[start + i];
                        std::memcpy(eight + i * size, &now[size * (cell.y * width + left + cell.x)], size);
                    }
                    rt::loadTexels(format, eight, light);
                    for (size_t c = 0; c < m_planes; ++c)
                        storeHalves(clamp(light[c], -maxHalf, maxHalf),
                                    &m_halves[patch.start + (frame * m_planes + c) * samples + start]);
                }
            }
        });
    }
}

std::vector<int32_t> DaySample::keysOf(const Rect& leaf, double time, const Importance& importance) const {
    struct Part {
        const uint16_t* halves;
        const float* stepErrors;
        float inside[samples], budget, stepBudget;
    };
    std::vector<Part> parts;
    for (int y = leaf.y / patchSide * patchSide; y < leaf.bottom(); y += patchSide) {
        for (int x = leaf.x / patchSide * patchSide; x < leaf.right(); x += patchSide) {
            const auto number = size_t(y / patchSide * m_columns + x / patchSide);
            const Patch& patch = m_patches[number];
            Part part{m_halves.data() + patch.start, &m_stepErrors[number * m_yardsticks.size()]};
            float count = 0;
            for (size_t k = 0; k < samples && patch.used; ++k)
                count += part.inside[k] = leaf.contains(x + patch.cells[k].x, y + patch.cells[k].y);
            if (patch.used == 0)
                continue;
            const double allowed = time * importance.errorShare({x, y, 1, 1});
            part.budget = float(allowed * allowed * count * std::max(patch.used, fewestPatchTexels) / patch.used);
            // The error may all lie in another leaf's part of the patch.
            part.stepBudget = float(allowed * allowed * samples / std::max(count, 0.5f));
            parts.push_back(part);
        }
    }
    return chooseFewestKeys(m_timeline, [&](size_t frame, size_t from, size_t to, float fraction) {
        return simd::run([&]<int W>() LMC_INLINE_LAMBDA {
            for (const Part& part : parts) {
                if (part.stepErrors[frame] > part.stepBudget)
                    return false;
                Floats<W> total = 0.f;
                for (size_t first = 0; first < samples; first += lanes) {
                    const size_t frames[] = {frame, from, to};
                    Floats<W> light[3][4];
                    LMC_UNROLL for (size_t i = 0; i < 12; ++i) light[i / 4][i % 4] =
                        i % 4 < m_planes
                            ? simd::loadHalves<W>(part.halves + (frames[i / 4] * m_planes + i % 4) * samples + first)
                            : Floats<W>(0);
                    total += blendingError(light[0], light[1], light[2], fraction, m_yardsticks[frame]) *
                             Floats<W>::load(part.inside + first);
                }
                if (sum(total) > part.budget)
                    return false;
            }
            return true;
        });
    });
}

} // namespace lmc::lightmap
