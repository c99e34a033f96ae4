#include "codec/lightmap/store/clip_file.h"

#include "codec/runtime/lightmap/lightmap_file.h"

namespace lmc::lightmap {

static_assert(kindTag == rt::lightmapKind);
using rt::loopsFlag;
using rt::positionsFlag;
using rt::unevenFlag;

Bytes writeClip(const Sequence& sequence, const Settings& settings, std::vector<PackedTrack> tracks) {
    const Timeline& timeline = sequence.timeline;
    const bool uneven = !timeline.isEven();
    ByteWriter head;
    head.put<uint32_t>(uint32_t(timeline.frames()));
    head.put<uint8_t>((timeline.loops() ? loopsFlag : 0) | (uneven ? unevenFlag : 0) |
                      (sequence.probePositions.empty() ? 0 : positionsFlag));
    head.put<uint16_t>(uint16_t(tracks.size()));
    for (size_t i = 0; i < tracks.size(); ++i) {
        const LayerShape shape = sequence.layers[i].shape();
        head.put<uint8_t>(uint8_t(shape.role));
        head.put<uint8_t>(uint8_t(shape.format));
        head.put<uint8_t>(uint8_t(tracks[i].type));
        head.put<uint32_t>(uint32_t(shape.width));
        head.put<uint32_t>(uint32_t(shape.height));
        head.putBlock(asBytes(shape.name));
    }
    for (int frame = 0; uneven && frame < timeline.frames(); ++frame)
        head.put<double>(timeline.hours(frame));
    for (const Point3& position : sequence.probePositions)
        for (const float coordinate : position)
            head.put<float>(coordinate);

    ContainerWriter file(std::string(kindTag), settings, 2);
    file.add("HEAD", head.take());
    if (!sequence.reading.values().empty())
        file.add("READ", writePairs(sequence.reading), true);
    for (PackedTrack& track : tracks) {
        file.add("INDX", std::move(track.index));
        file.add("STOR", std::move(track.head));
    }
    for (PackedTrack& track : tracks)
        if (track.type == StoreType::Exact)
            file.add("KEYS", std::move(track.keys));
    return file.finish();
}

Settings recordedReading(const Container& container) {
    return aboutFile(container.path(),
                     [&] { return container.count("READ") ? readPairs(container.read("READ")) : Settings(); });
}

} // namespace lmc::lightmap
