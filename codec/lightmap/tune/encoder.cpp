#include "codec/lightmap/tune/encoder.h"

#include "codec/lightmap/tune/codec_settings.h"
#include "codec/lightmap/tune/method.h"

namespace lmc::lightmap {

Encoder::Encoder(std::shared_ptr<const Original> original) : m_original(std::move(original)) {
    m_methods["classic"] = makeClassicMethod(m_original);
    m_methods["compact"] = makeCompactMethod(m_original);
}

Encoder::~Encoder() = default;

std::shared_ptr<const Clip> Encoder::preview(const Settings& settings, const Progress& progress, size_t layer) const {
    const Settings knobs = knobsOf(settings);
    const Sequence& sequence = m_original->sequence;
    const Method& method = *m_methods.at(knobs.text("method"));
    Clip clip{sequence.timeline, {}, sequence.probePositions};
    for (size_t i = 0; i < sequence.layers.size(); ++i)
        clip.tracks.push_back(i == 0 || i == layer ? method.preview(i, knobs, progress)
                                                   : Track{sequence.layers[i].shape()});
    return std::make_shared<const Clip>(std::move(clip));
}

Encoding Encoder::encode(const Settings& settings, const Progress& progress) const {
    const Settings knobs = knobsOf(settings);
    const Sequence& sequence = m_original->sequence;
    const double share = 0.9 / double(sequence.layers.size());
    std::vector<PackedTrack> tracks;
    for (size_t layer = 0; layer < sequence.layers.size(); ++layer)
        tracks.push_back(m_methods.at(knobs.text("method"))
                             ->pack(layer, knobs, progress.part(share * double(layer), share * double(layer + 1))));
    Container file(memorySource(writeClip(sequence, knobs, std::move(tracks))));
    auto clip = openClip(file);
    Quality quality = measure(*m_original, *clip, progress.part(0.9, 1));
    return {std::move(file), std::move(clip), std::move(quality)};
}

} // namespace lmc::lightmap
