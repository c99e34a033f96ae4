#include "codec/lightmap/signal/leaf_light.h"

#include "codec/lightmap/quality/joint_errors.h"
#include "codec/lightmap/quality/region_player.h"
#include "codec/runtime/paged/curves.h"
#include "codec/runtime/paged/shapes.h"

namespace lmc::lightmap {

std::vector<LeafLight::Member> LeafLight::litMembers(const Signal& signal, const Rect& rect) {
    std::vector<Member> members;
    for (int y = 0; y < rect.height; ++y)
        for (int x = 0; x < rect.width; ++x)
            if (signal.survey.lit[signal.survey.at(rect.x + x, rect.y + y)])
                members.push_back({{uint8_t(x), uint8_t(y)}, 0});
    return members;
}

LeafLight::LeafLight(const Signal& source, const Rect& bounds, std::span<const Member> members)
    : signal(source), rect(bounds), grid{bounds.width, bounds.height}, columns(grid.size()) {
    const int left = rect.x % signal.pages.side, top = rect.y % signal.pages.side;
    std::vector<uint64_t> order;
    order.reserve(members.size());
    for (const auto& [cell, tile] : members) {
        const uint64_t patch = size_t((top + cell.y) / patchSide) * pagePatches + size_t((left + cell.x) / patchSide);
        order.push_back(uint64_t(tile) << 32 | patch << 16 | uint64_t(cell.y) << 8 | cell.x);
    }
    std::ranges::sort(order);
    for (size_t i = 0; i < order.size(); ++i) {
        if (i == 0 || order[i] >> 16 != order[i - 1] >> 16)
            groups.push_back(
                {uint32_t(cells.size()), 0, 0, uint32_t(order[i] >> 16 & 0xffff), uint32_t(order[i] >> 32)});
        const Cell cell{uint8_t(order[i]), uint8_t(order[i] >> 8)};
        const uint8_t used = signal.survey.used[signal.survey.at(rect.x + cell.x, rect.y + cell.y)];
        columns[size_t(grid.at(cell))] = uint32_t(cells.size());
        cells.push_back(cell);
        counts.push_back(used);
        groups.back().used += used;
        if (i + 1 == order.size() || order[i + 1] >> 16 != order[i] >> 16) {
            cells.resize((cells.size() + lanes - 1) / lanes * lanes, cell);
            counts.resize(cells.size());
            groups.back().count = uint32_t(cells.size()) - groups.back().first;
        }
    }

    findBorders();

    values = Matrix(signal.frames() * signal.planes(), cells.size());
    Bytes texels(rect.area() * rt::maxTexelBytes);
    for (size_t frame = 0; frame < signal.frames() && !cells.empty(); ++frame) {
        signal.layer.read(int(frame), rect, texels.data());
        gather(texels.data(), signal.layer.format(), signal.planes(), values[frame * signal.planes()]);
    }
    if (signal.layer.role == LMC_PROBES)
        findProbeLights();
    if (!signal.irradiance || cells.empty())
        return;
    m_light = m_decodedLight = Matrix(3 * signal.frames(), cells.size());
    const Layer& irradiance = signal.original.sequence.layers[0];
    RegionPlayer player(signal.timeline, *signal.irradiance, rect);
    for (size_t frame = 0; frame < signal.frames(); ++frame) {
        irradiance.read(int(frame), rect, texels.data());
        gather(texels.data(), irradiance.format(), 3, m_light[3 * frame]);
        gather(player.at(signal.timeline.hours(int(frame))).at(0, 0), irradiance.format(), 3,
               m_decodedLight[3 * frame]);
    }
}

void LeafLight::findProbeLights() {
    const size_t stride = values.stride();
    m_probeLights = Matrix(signal.frames(), cells.size());
    for (size_t number = 0; number < signal.frames(); ++number) {
        std::vector<float> squares(size_t(rect.height));
        for (size_t column = 0; column < cells.size(); ++column) {
            const float* red = frame(number) + column;
            squares[cells[column].y] +=
                counts[column] * (red[0] * red[0] + red[stride] * red[stride] + red[2 * stride] * red[2 * stride]);
        }
        const float floor = probeFloorShare * signal.survey.light[number].floor;
        for (size_t column = 0; column < cells.size(); ++column)
            m_probeLights[number][column] =
                std::sqrt(std::max(squares[cells[column].y], floor * floor) / float(signal.survey.width));
    }
}

void LeafLight::findBorders() {
    const LayerSurvey& survey = signal.survey;
    const Bytes& covered = signal.original.surveys[0].covered;
    const Bytes& core = covered.empty() || !signal.common.isPicture ? survey.used : covered;
    std::vector<uint32_t> tiles(cells.size());
    for (const Group& group : groups)
        std::fill_n(&tiles[group.first], group.count, group.tile);
    m_borders.resize(cells.size());
    for (size_t column = 0; column < cells.size(); ++column) {
        const Cell cell = cells[column];
        for (const auto& [dx, dy] : std::span(paged::fillOffsets).first<4>()) {
            const int x = rect.x + cell.x + dx, y = rect.y + cell.y + dy;
            if (!Rect{0, 0, survey.width, survey.height}.contains(x, y) || !survey.used[survey.at(x, y)])
                continue;
            // Tiles that meet within a chart can show a step too.
            if (!rect.contains(x, y) || (core[survey.at(x, y)] && core[survey.at(x - dx, y - dy)] &&
                                         tiles[columns[size_t(grid.at(cell.x + dx, cell.y + dy))]] != tiles[column]))
                m_borders[column] = 1;
        }
    }
}

void LeafLight::gather(const uint8_t* texels, PixelFormat format, size_t planes, float* rows) const {
    const size_t size = bytesPerTexel(format), stride = values.stride();
    simd::run([&]<int W>() LMC_INLINE_LAMBDA {
        for (size_t column = 0; column < cells.size(); column += lanes) {
            uint8_t eight[lanes * rt::maxTexelBytes];
            for (size_t i = 0; i < lanes; ++i) {
                const uint8_t* texel = texels + size * size_t(cells[column + i].y * rect.width + cells[column + i].x);
                size == 8   ? std::memcpy(eight + 8 * i, texel, 8)
                : size == 4 ? std::memcpy(eight + 4 * i, texel, 4)
                            : std::memcpy(eight + 12 * i, texel, 12);
            }
            Floats<W> rgba[4];
            rt::loadTexels(rt::Format(format), eight, rgba);
            for (size_t c = 0; c < planes; ++c)
                rgba[c].store(rows + c * stride + column);
        }
    });
}

void LeafLight::blendBetween(std::span<const int32_t> keys) {
    if (signal.goal.keepsOriginal()) {
        m_original = values;
        m_originalLight = m_light;
    }
    m_light = m_decodedLight;
    const size_t stride = values.stride(), planes = signal.planes();
    for (size_t number = 0; number < signal.frames(); ++number) {
        const Blend blend = signal.timeline.blend(keys, signal.timeline.hours(int(number)));
        const float *from = frame(size_t(keys[blend.from])), *to = frame(size_t(keys[blend.to]));
        if (size_t(keys[blend.from]) == number)
            continue;
        simd::run([&]<int W>() LMC_INLINE_LAMBDA {
            for (size_t at = 0; at < cells.size(); at += lanes) {
                Floats<W> a[4], b[4];
                loadPlanes(from + at, stride, planes, a);
                loadPlanes(to + at, stride, planes, b);
                LMC_UNROLL for (int c = 0; c < 4; ++c) a[c] = a[c] * (1 - blend.fraction) + b[c] * blend.fraction;
                roundTo(signal.common.format, a);
                for (size_t c = 0; c < planes; ++c)
                    a[c].store(values[number * planes + c] + at);
            }
        });
    }
}

void LeafLight::compare(size_t number, const float* from, const float* to, float fraction, bool withLightError,
                        GroupErrors* errors, Detail* detail) const {
    const auto referenceIn = [&](const Matrix& planes, const Matrix& lights) {
        const float* light = lights.rows() ? lights[3 * number] : nullptr;
        return Reference{planes[number * signal.planes()], light,
                         light && withLightError ? m_decodedLight[3 * number] : light};
    };
    compare(number, referenceIn(values, m_light), from, to, fraction, errors, detail);
    if (m_original.rows() == 0)
        return;
    std::vector<GroupErrors> whole(groups.size());
    Detail wholeDetail;
    compare(number, referenceIn(m_original, m_originalLight), from, to, fraction, whole.data(),
            detail ? &wholeDetail : nullptr);
    const Goal& goal = signal.goal;
    const auto scale = float(goal.localLimit > 0 ? std::pow(goal.local / goal.localLimit, 2) : 0);
    for (size_t i = 0; i < groups.size(); ++i) {
        errors[i].relative = std::max(errors[i].relative, scale * whole[i].relative);
        errors[i].worst = whole[i].worst;
        errors[i].noise = goal.noiseFollowsBlend ? errors[i].noise : whole[i].noise;
    }
    if (detail)
        detail->worst = std::move(wholeDetail.worst);
}

void LeafLight::compare(size_t number, const Reference& reference, const float* from, const float* to, float fraction,
                        GroupErrors* errors, Detail* detail) const {
    const size_t stride = values.stride(), planes = signal.planes();
    const Yardstick yardstick = signal.yardstick(number);
    const rt::Format format = signal.common.format;
    const float *original = reference.planes, *light = reference.light, *decodedLight = reference.decodedLight;
    if (detail)
        detail->relative = detail->worst = detail->noise = std::vector<float>(cells.size());
    simd::run([&]<int W>() LMC_INLINE_LAMBDA {
        for (const Group& group : groups) {
            Floats<W> signalSum = 0.f, noise = 0.f, relative = 0.f, worst = 0.f, border = 0.f;
            for (size_t at = group.first; at < group.first + group.count; at += lanes) {
                Floats<W> a[4], b[4], c[4], d[4];
                loadPlanes(original + at, stride, planes, a);
                loadPlanes(from + at, stride, planes, b);
                if (fraction > 0) {
                    loadPlanes(to + at, stride, planes, c);
                    LMC_UNROLL for (int i = 0; i < 4; ++i) b[i] = b[i] * (1 - fraction) + c[i] * fraction;
                    roundTo(format, b);
                }
                TexelErrors<W> each(a, b, yardstick);
                if (m_probeLights.rows())
                    each.worst = sqrt(each.noise) / Floats<W>::load(m_probeLights[number] + at);
                if (light) {
                    loadPlanes(light + at, stride, 3, c);
                    loadPlanes(decodedLight + at, stride, 3, d);
                    each.relative = shadingError(a, b, c, d, yardstick.floor);
                }
                const auto counted = Floats<W>::load(&counts[at]) > 0.f;
                each.relative = select(counted, each.relative, 0.f);
                each.worst = select(counted, each.worst, 0.f);
                signalSum += select(counted, each.signal, 0.f);
                noise += each.noise = select(counted, each.noise, 0.f);
                relative += each.relative;
                border += each.relative * Floats<W>::load(&m_borders[at]);
                worst = max(worst, each.worst);
                if (detail) {
                    each.relative.store(&detail->relative[at]);
                    each.worst.store(&detail->worst[at]);
                    each.noise.store(&detail->noise[at]);
                }
            }
            *errors++ = {sum(signalSum), sum(noise), sum(relative), largestLane(worst), sum(border), sum(noise)};
        }
    });
}

Rgba LeafLight::sensitivity(size_t number, uint32_t column) const {
    const auto squareOf = [&](const float* red) {
        const size_t stride = values.stride();
        return red[0] * red[0] + red[stride] * red[stride] + red[2 * stride] * red[2 * stride];
    };
    const Yardstick yardstick = signal.yardstick(number);
    const float least = yardstick.floor * yardstick.floor, alpha = float(signal.channels() == 4);
    if (m_light.rows()) {
        // A mean over the normals, most of which get about half of the light.
        constexpr float ofDirection = 2, leastAlpha = 1.f / 255;
        const float gain = 1 / std::max(frame(number)[3 * values.stride() + column], leastAlpha);
        const float shown = frame(number)[3 * values.stride() + column] == 0
                                ? 0
                                : std::min(1.f, squareOf(m_light[3 * number] + column) * gain * gain / (4 * least));
        return {shown * ofDirection, shown * ofDirection, shown * ofDirection, shown * alpha * gain * gain};
    }
    const float weight = yardstick.isData ? 1 : 1 / std::max(squareOf(frame(number) + column), least);
    return {weight, weight, weight, weight * alpha};
}

std::vector<uint32_t> LeafLight::hotColumns(size_t number) const {
    std::vector<uint32_t> hot;
    const float limit = signal.survey.light[number].hot, *r = frame(number), *g = r + values.stride(),
                *b = g + values.stride();
    for (uint32_t i = 0; limit < INFINITY && i < cells.size(); ++i)
        if (std::sqrt(r[i] * r[i] + g[i] * g[i] + b[i] * b[i]) >= limit)
            hot.push_back(i);
    return hot;
}

Matrix LeafLight::companded(std::span<const int32_t> keys) const {
    const size_t channels = signal.channels();
    const float centre = signal.common.centre();
    Matrix units(keys.size() * channels, cells.size());
    for (size_t key = 0; key < keys.size(); ++key) {
        const paged::Bend compander = signal.common.bendAt(keys[key]);
        const std::vector<uint32_t> hot = hotColumns(size_t(keys[key]));
        for (size_t channel = 0; channel < channels && compander.scale > 0; ++channel) {
            const float* from = frame(size_t(keys[key])) + channel * values.stride();
            float* to = units[key * channels + channel];
            simd::run([&]<int W>() LMC_INLINE_LAMBDA {
                const ToUnits<W> toUnits(compander);
                for (size_t at = 0; at < cells.size(); at += lanes)
                    toUnits(Floats<W>::load(from + at) - centre).store(to + at);
            });
            uint32_t cool = 0;
            while (cool < hot.size() && hot[cool] == cool)
                ++cool;
            for (const uint32_t column : hot)
                to[column] = column >= cool ? to[column - 1] : cool < cells.size() ? to[cool] : 0;
        }
    }
    return units.transposed();
}

Matrix LeafLight::inSteps(std::span<const int32_t> keys, float weight) const {
    Matrix units = companded(keys);
    std::vector<float> factors(units.columns());
    for (size_t i = 0; i < factors.size(); ++i)
        factors[i] = std::sqrt(weight * paged::spanOf(keys, i / signal.channels()));
    for (size_t row = 0; row < units.rows(); ++row)
        std::ranges::transform(factors, units.row(row), units[row], std::multiplies());
    return units;
}

LeafLight::Gains LeafLight::gains() const {
    // Padding that is coded counts for this much of a used texel.
    constexpr float paddingShare = 1.f / 16;
    const Matrix none(groups.size(), signal.frames());
    Gains result{none, none, none};
    const size_t stride = values.stride(), planes = signal.planes();
    const float tolerance = std::max(signal.tolerance(), 1e-9f);
    for (size_t number = 0; number < signal.frames(); ++number) {
        const paged::Frame& each = signal.common.frames[number];
        if (each.scale == 0)
            continue;
        const float floor = each.scale * each.floor, knee = each.scale * signal.common.knee;
        const float least = signal.floor(number) * signal.floor(number),
                    straight = signal.nominalNoise(number, INFINITY);
        const float leastOfPatches = signal.survey.light[number].floor * signal.survey.light[number].floor;
        const float toRelative = each.scale * each.scale / (tolerance * tolerance);
        simd::run([&]<int W>() LMC_INLINE_LAMBDA {
            for (size_t group = 0; group < groups.size(); ++group) {
                Floats<W> noise = 0.f, relative = 0.f, nominal = 0.f;
                for (size_t at = groups[group].first; at < groups[group].first + groups[group].count; at += lanes) {
                    Floats<W> c[4], slope[4] = {1.f, 1.f, 1.f, 1.f};
                    loadPlanes(frame(number) + at, stride, planes, c);
                    for (int i = 0; knee > 0 && i < 3; ++i)
                        slope[i] = (min(abs(c[i]), knee) + floor) * (1 / (knee + floor));
                    const Floats<W> counted = Floats<W>::load(&counts[at]), gain = squaredLength(slope),
                                    square = max(squaredLength(c), least);
                    const Floats<W> alpha = max(c[3], 4.f / 255);
                    // Shading is divided by alpha, and a direction's own errors count about as at an alpha of 1.
                    const Floats<W> sensitivity = signal.irradiance
                                                      ? 1.f + select(c[3] > 0.f, 0.25f / (alpha * alpha), 0.f)
                                                  : planes == 4 ? Floats<W>(1)
                                                                : 1.f / max(squaredLength(c), leastOfPatches);
                    noise += gain * max(counted, paddingShare) * (1.f / 3);
                    relative += gain * counted * sensitivity * toRelative;
                    nominal +=
                        counted * (knee > 0 ? min(square * (tolerance * tolerance), straight) : Floats<W>(straight));
                }
                result.noise[group][number] = sum(noise);
                result.relative[group][number] = sum(relative);
                result.nominal[group][number] = sum(nominal);
            }
        });
    }
    return result;
}

} // namespace lmc::lightmap
