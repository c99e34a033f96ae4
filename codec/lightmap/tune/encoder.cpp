#include "codec/lightmap/tune/encoder.h"

#include "codec/lightmap/tune/codec_settings.h"
#include "codec/lightmap/tune/method.h"
#include "codec/lightmap/tune/parts_encoder.h"

namespace lmc::lightmap {

Encoder::Encoder(std::shared_ptr<const Original> original)
    : m_original(std::move(original)), m_classic(makeClassicMethod(m_original)),
      m_compact(makeCompactMethod(m_original)), m_parts(std::make_unique<PartsEncoder>(m_original)) {}

Encoder::~Encoder() = default;

std::shared_ptr<const Clip> Encoder::preview(const Settings& settings, const Progress& progress, size_t layer) const {
    const Knobs knobs = typedKnobs(knobsOf(settings));
    const Sequence& sequence = m_original->sequence;
    const Method& method = methodFor(knobs);
    Clip clip{sequence.timeline, {}, sequence.probePositions};
    for (size_t i = 0; i < sequence.layers.size(); ++i)
        clip.tracks.push_back(i == 0 || i == layer ? method.preview(i, knobs, progress)
                                                   : Track{sequence.layers[i].shape()});
    return std::make_shared<const Clip>(std::move(clip));
}

std::shared_ptr<const Clip> Encoder::closeUp(const Settings& settings, const Rect& view,
                                             const Progress& progress) const {
    const Knobs knobs = typedKnobs(knobsOf(settings));
    std::optional<Track> irradiance = methodFor(knobs).closeUp(view, knobs, progress);
    if (!irradiance)
        return nullptr;
    Clip clip = *preview(settings, progress.silent());
    clip.tracks[0] = std::move(*irradiance);
    return std::make_shared<const Clip>(std::move(clip));
}

Encoding Encoder::encode(const Settings& settings, const Progress& progress) const {
    // Measuring takes about this share of the time.
    constexpr double measuring = 0.08;
    const Settings recorded = knobsOf(settings);
    const Knobs knobs = typedKnobs(m_parts->settingsOfBakes(recorded));
    const double ofDay = (1 - measuring) * (1 - m_parts->shareOfWork());
    PackedLayers packed = methodFor(knobs).pack(knobs, progress.part(0, ofDay));
    auto [file, clip, parts] = m_parts->finish(recorded, std::move(packed.tracks), progress.part(ofDay, 1 - measuring));
    Quality quality = measure(*m_original, *clip, progress.part(1 - measuring, 1));
    return {std::move(file), std::move(clip),  std::move(quality),
            packed.decider,  std::move(parts), std::move(packed.trace)};
}

std::optional<double> Encoder::estimateBytes(const Settings& settings, const Progress& progress) const {
    const Settings recorded = knobsOf(settings);
    return *m_estimates.get(recorded.values(), [&]() -> std::optional<double> {
        const Knobs knobs = typedKnobs(m_parts->settingsOfBakes(recorded));
        const std::optional<double> bytes = methodFor(knobs).estimateBytes(knobs, progress);
        if (!bytes)
            return std::nullopt;
        const std::vector<PackedTrack> none(m_original->surveys.size(), {StoreType::Paged});
        return *bytes + m_parts->estimateBytes(recorded, progress) +
               double(writeClip(m_original->sequence, recorded, none).size());
    });
}

void Encoder::prepare(const Settings& settings, const Progress& progress) const {
    const Knobs knobs = typedKnobs(knobsOf(settings));
    methodFor(knobs).prepare(knobs, progress);
}

} // namespace lmc::lightmap
