#include "codec/lightmap/parts/part_quality.h"

#include "codec/lightmap/data/frame_clip.h"
#include "codec/lightmap/parts/bakes.h"
#include "codec/lightmap/parts/lamp_mix.h"
#include "codec/lightmap/quality/measure.h"

namespace lmc::lightmap {

void PartQuality::include(const Quality& quality, int frame) {
    includeFigures(quality, frame);
    for (const LayerQuality& layer : quality)
        tallies.emplace_back(layer.patches.of(frame));
}

void PartQuality::includeFigures(const Quality& quality, int frame) {
    minSnr = std::min(minSnr, quality[0].snr(frame));
    maxErrorPercent = std::max(maxErrorPercent, 100.0 * quality[0].frames[size_t(frame)].worstTexel);
    for (const LayerQuality& layer : quality)
        minLocalSnr = std::min(minLocalSnr, layer.localSnr(frame));
    if (quality.back().shape.role == LMC_PROBES)
        minProbeSnr = std::min(minProbeSnr, quality.back().localSnr(frame));
}

void PartQuality::include(const Quality& quality) {
    for (size_t frame = 0; frame < quality[0].frames.size(); ++frame)
        includeFigures(quality, int(frame));
    for (const LayerQuality& layer : quality)
        tallies.emplace_back(layer.patches.values);
}

static std::vector<std::string> stateNames(const Clip& clip) {
    std::vector<std::string> names = bakeNames(clip);
    names.erase(names.begin(), names.begin() + clip.timeline.frames());
    return names;
}

static void requireSameParts(const std::vector<std::string>& ofFile, const std::vector<std::string>& ofOriginal) {
    for (const std::string& name : ofFile)
        if (!std::ranges::count(ofOriginal, name))
            throw Error(Text::tr("the file has the state or lamp %1, which the original lacks").arg(name));
    for (size_t place = 0; place < ofOriginal.size(); ++place)
        if (place >= ofFile.size() || ofFile[place] != ofOriginal[place])
            throw Error(Text::tr("the original has the state or lamp %1, which the file lacks or has in another place")
                            .arg(ofOriginal[place]));
}

std::vector<PartQuality> measureParts(const Original& original, const std::shared_ptr<const Clip>& clip,
                                      const Progress& progress, const Sampler& sample) {
    if (original.parts.empty() && clip->parts.empty())
        return {};
    // It owns nothing, and nothing that is made from it outlives this call.
    const std::shared_ptr<const Sequence> day(std::shared_ptr<void>(), &original.sequence);
    const auto source = clipOf(day);
    const std::vector<std::string> states = stateNames(*source), lamps = lampNames(*source);
    requireSameParts(stateNames(*clip), states);
    requireSameParts(lampNames(*clip), lamps);

    std::vector<PartQuality> parts;
    if (!states.empty()) {
        const Quality quality =
            measure(*original.parts.states, *sample(clip->parts.states), progress.part(0, lamps.empty() ? 1 : 0));
        for (size_t state = 0; state < states.size(); ++state)
            parts.emplace_back(PartQuality{PartQuality::Kind::State, states[state]}).include(quality, int(state));
    }
    const size_t sums = lamps.size() + (lamps.size() > 1);
    for (size_t sum = 0; sum < sums; ++sum) {
        const bool isAll = sum == lamps.size();
        std::vector<Point3> colours(lamps.size());
        std::fill_n(&colours[isAll ? 0 : sum], isAll ? lamps.size() : 1, Point3{1, 1, 1});
        const auto before = std::make_shared<const LampMix>(source, colours),
                   after = std::make_shared<const LampMix>(clip, colours);
        PartQuality& part = parts.emplace_back(isAll ? PartQuality{PartQuality::Kind::AllLamps}
                                                     : PartQuality{PartQuality::Kind::Lamp, lamps[sum]});
        const auto include = [&](const auto& bakes, const auto& decoded, const Progress& step) {
            part.include(measure(Original(withLamps(bakes, before), step.part(0, 0.4), original.memoryBudget),
                                 *sample(withLamps(decoded, after)), step.part(0.4, 1)));
        };
        include(day, clip, progress.part(double(sum) / double(sums), double(sum + 1) / double(sums)));
        if (!states.empty())
            include(day->parts.states, clip->parts.states, progress.silent());
    }
    return parts;
}

} // namespace lmc::lightmap
