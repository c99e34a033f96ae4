#include "codec/lightmap/signal/signal.h"

#include "codec/runtime/paged/head_syntax.h"

namespace lmc::lightmap {

/// A long day spends much of its file on curves, which a larger page shares among more texels. A short day's small
/// pages keep each step of a game's decoding brief, and a very long day's keep the encoder's memory down.
constexpr int fewestFramesOfLargePages = 64, mostFramesOfLargePages = 640;
/// The knee lies this far above the light at which both limits allow the same error, since patches mostly end well
/// within theirs. Files were smallest from 1 to 3.
constexpr float kneeShare = 2.5f;

Signal::Signal(const Original& source, size_t index, Goal wanted, std::shared_ptr<const Track> decoded)
    : original(source), timeline(source.sequence.timeline), layer(source.sequence.layers[index]),
      survey(source.surveys[index]), goal(std::move(wanted)),
      irradiance(isDirection(layer.role) && goal.local > 0 ? std::move(decoded) : nullptr),
      m_frames(size_t(timeline.frames())) {
    common = {rt::Format(layer.format()), layer.role == LMC_SIGNED_LIGHT || layer.role == LMC_PROBES,
              survey.alphaVaries ? 4 : 3, layer.role != LMC_PROBES};
    for (size_t channel = 0; channel < 3; ++channel)
        common.background[channel] = uint8_t(std::lround(255 * survey.background[channel]));
    const bool large = timeline.frames() >= fewestFramesOfLargePages && timeline.frames() <= mostFramesOfLargePages;
    pages = {survey.width, survey.height, large ? paged::maxPageSide : paged::maxPageSide / 2};

    // The companding serves whichever limit is the tighter.
    // Probes stay linear: their limit is on a whole probe, whose small coefficients need no finer steps.
    const double ofTexel = common.isPicture ? goal.texel / texelOverRms : 0;
    m_tolerance = float(goal.local > 0 && (ofTexel == 0 || goal.local < ofTexel) ? goal.local : ofTexel);
    common.knee = isEightBit() || m_tolerance == 0 ? 0 : kneeShare / m_tolerance;
    for (size_t frame = 0; frame < frames(); ++frame)
        m_frames[frame].scale = paged::ofScaleCode(paged::scaleCode(scaleFor(frame)));
    if (common.knee > 0)
        chooseFloors();
    common.frames = m_frames;
}

Rect Signal::pageRect(int page) const {
    const Rect box = pages.box(page);
    return {box.x, box.y, box.width, box.height};
}

float Signal::usualWeight() const {
    // A step of 3 gives an error of 1 where every frame is new. In a longer day, frames share their errors.
    constexpr double ofShortDay = 0.1, shortDay = 16, sharing = 0.85;
    return float(ofShortDay / std::pow(std::max(1.0, double(frames()) / shortDay), sharing));
}

double Signal::energy(size_t frame) const {
    return isEightBit() ? double(survey.usedCount) : survey.light[frame].energy;
}

float Signal::floor(size_t frame) const {
    const float ofPatches = survey.light[frame].floor, ofTexels = survey.errorFloor(int(frame));
    // Where the texel limit is the tighter, dark texels may still err by all that their patch allows.
    return goal.local > 0 ? std::max(ofPatches, std::min(ofPatches * float(goal.local) / m_tolerance, ofTexels))
                          : ofTexels;
}

float Signal::nominalNoise(size_t frame, float square) const {
    const float straight = 3 * m_frames[frame].scale * m_frames[frame].scale;
    return common.knee > 0
               ? std::min(straight, m_tolerance * m_tolerance * std::max(square, floor(frame) * floor(frame)))
               : straight;
}

double Signal::nominalNoise(size_t frame) const {
    return noiseAt(frame, m_frames[frame].scale);
}

double Signal::noiseAt(size_t frame, double scale) const {
    const double straight = 3 * scale * scale, least = double(floor(frame)) * floor(frame);
    if (common.knee == 0)
        return straight * double(survey.usedCount);
    const auto noiseOf = [&](double square) {
        return std::min(straight, double(m_tolerance) * m_tolerance * std::max(square, least));
    };
    double noise = 0, black = double(survey.usedCount);
    for (const FrameLight::Bin& bin : survey.light[frame].bins) {
        noise += bin.count * noiseOf(bin.meanSquare);
        black -= bin.count;
    }
    return noise + std::max(black, 0.0) * noiseOf(0);
}

/// Dark texels use less than their share of the frame's noise, which leaves more for the bright ones.
float Signal::scaleFor(size_t frame) const {
    const double budget = goal.noise * energy(frame);
    if (budget <= 0)
        return 0;
    double low = std::sqrt(budget / (3 * double(survey.usedCount))), high = low;
    if (common.knee > 0)
        high = std::max(low, m_tolerance * std::sqrt(survey.light[frame].bins.back().meanSquare / 3.0));
    for (int round = 0; round < 24; ++round) {
        const double middle = std::sqrt(low * high);
        (noiseAt(frame, middle) > budget ? high : low) = middle;
    }
    return float(std::clamp(low, 1e-15, 1e17));
}

/// As few straight pieces as stay near the wanted floors, since each knot costs bytes in the head and in every curve.
void Signal::chooseFloors() {
    // Of the floor for a whole colour, that for one channel; less, since the root flattens out gradually.
    constexpr float share = 0.5f;
    // In scale codes, of which an octave has 2048.
    constexpr int reach = 300;
    std::vector<int> wanted;
    for (size_t frame = 0; frame < frames(); ++frame) {
        const float scale = m_frames[frame].scale;
        wanted.push_back(paged::scaleCode(
            scale > 0 ? std::clamp(share * floor(frame) / scale, common.knee * 0x1p-20f, common.knee * 16) : 1));
    }
    int code = wanted[0];
    m_frames[0].floor = paged::ofScaleCode(code);
    for (size_t start = 0; start + 1 < frames();) {
        int least = INT32_MIN / 2, most = INT32_MAX / 2;
        size_t end = start;
        for (; end + 1 < frames(); ++end) {
            const int steps = int(end + 1 - start), rise = wanted[end + 1] - code;
            const int low = std::max(least, (rise - reach) / steps), high = std::min(most, (rise + reach) / steps);
            if (low > high)
                break;
            least = low;
            most = high;
        }
        for (const int slope = least <= 0 && most >= 0 ? 0 : (least + most) / 2; start < end;)
            m_frames[++start].floor = paged::ofScaleCode(code += slope);
    }
}

} // namespace lmc::lightmap
