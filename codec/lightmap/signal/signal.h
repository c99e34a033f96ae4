#pragma once

#include "codec/lightmap/data/clip.h"
#include "codec/lightmap/quality/original.h"
#include "codec/lightmap/quality/texel_errors.h"
#include "codec/lightmap/signal/goal.h"
#include "codec/runtime/paged/leaf.h"

namespace lmc::lightmap {

using paged::Cell;

/// The inverse of paged::Bends::toLight(), for a frame that is not black.
template <int W>
struct ToUnits {
    paged::Bend compander;
    float kneeLight;

    LMC_INLINE explicit ToUnits(const paged::Bend& of)
        : compander(of), kneeLight(paged::Bends<W>{of.scale, of.floor, of.rate, of.knee}.toLight(of.knee)[0]) {}

    LMC_INLINE Floats<W> operator()(const Floats<W>& light) const {
        const Floats<W> size = abs(light), below = min(size, kneeLight);
        Floats<W> units = (size - below) * (1 / compander.scale);
        if (compander.knee > 0)
            units += (sqrt(sqrt(sqrt(sqrt(1.f + below * (1 / compander.floor))))) - 1.f) * (1 / compander.rate);
        return fromBits(bitsOf(units) | (bitsOf(light) & INT32_MIN));
    }
};

/// A layer as the compact method sees it. On its companded scale, 1 is about the error that the goal allows.
class Signal {
public:
    /// A direction layer is judged by how it shades the decoded `irradiance`.
    Signal(const Original& original, size_t layer, Goal goal, std::shared_ptr<const Track> irradiance = nullptr);
    Signal(const Signal&) = delete;

    const Original& original;
    const Timeline& timeline;
    const Layer& layer;
    const LayerSurvey& survey;
    const Goal goal;
    /// Null unless shading is measured.
    const std::shared_ptr<const Track> irradiance;
    paged::Common common;
    rt::Grid pages;

    size_t frames() const { return m_frames.size(); }
    size_t channels() const { return size_t(common.channels); }
    /// The channels that are measured, of which alpha may be exact.
    size_t planes() const { return isEightBit() ? 4 : 3; }
    bool isEightBit() const { return common.format == rt::Format::Rgba8; }
    Rect pageRect(int page) const;
    /// A guess at 1 over the squared step that the layer will get.
    float usualWeight() const;
    Yardstick yardstick(size_t frame) const {
        return Yardstick::of(layer.role, survey, original.surveys[0], int(frame));
    }

    /// What Goal's shares are shares of, for the whole frame.
    double energy(size_t frame) const;
    /// The relative error that the companding is made for, and the least RGB length that it is relative to.
    float tolerance() const { return m_tolerance; }
    float floor(size_t frame) const;
    /// The squared error that a texel of that squared length would have at an error of 1 on the companded scale.
    float nominalNoise(size_t frame, float square) const;
    /// The sum of that over the frame.
    double nominalNoise(size_t frame) const;

private:
    double noiseAt(size_t frame, double scale) const;
    float scaleFor(size_t frame) const;
    void chooseFloors();

    float m_tolerance = 0;
    std::vector<paged::Frame> m_frames;
};

} // namespace lmc::lightmap
