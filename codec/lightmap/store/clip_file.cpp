#include "codec/lightmap/store/clip_file.h"

#include "codec/lightmap/store/sun_section.h"
#include "codec/runtime/lightmap/lightmap_file.h"

namespace lmc::lightmap {

static_assert(kindTag == rt::lightmapKind && maxProbes == rt::maxProbes && maxLamps == rt::maxLamps);
using rt::loopsFlag;
using rt::positionsFlag;
using rt::unevenFlag;

static void putLayerHead(ByteWriter& head, const LayerShape& shape, StoreType store) {
    head.put<uint8_t>(uint8_t(shape.role));
    head.put<uint8_t>(uint8_t(shape.format));
    head.put<uint8_t>(uint8_t(store));
    head.put<uint32_t>(uint32_t(shape.width));
    head.put<uint32_t>(uint32_t(shape.height));
    head.putBlock(asBytes(shape.name));
}

static Bytes writeNames(const Timeline& timeline) {
    ByteWriter section;
    for (const std::string& name : timeline.names())
        section.putBlock(asBytes(name));
    return section.take();
}

Bytes writeClip(const Sequence& sequence, const Settings& settings, std::vector<PackedTrack> tracks,
                const Parts<Bytes>& parts) {
    const Timeline& timeline = sequence.timeline;
    const bool uneven = !timeline.isEven();
    // Release 2 would refuse a layer of so many rows, so they stand in a section that it skips.
    const bool hasManyProbes = sequence.layers[tracks.size() - 1].shape().height > int(rt::maxLayerSide);
    ByteWriter head, manyProbes;
    head.put<uint32_t>(uint32_t(timeline.frames()));
    head.put<uint8_t>((timeline.loops() ? loopsFlag : 0) | (uneven ? unevenFlag : 0) |
                      (sequence.probePositions.empty() || hasManyProbes ? 0 : positionsFlag));
    head.put<uint16_t>(uint16_t(tracks.size() - hasManyProbes));
    for (size_t i = 0; i < tracks.size(); ++i)
        putLayerHead(hasManyProbes && i + 1 == tracks.size() ? manyProbes : head, sequence.layers[i].shape(),
                     tracks[i].type);
    for (int frame = 0; uneven && frame < timeline.frames(); ++frame)
        head.put<double>(timeline.hours(frame));
    for (const Point3& position : sequence.probePositions)
        for (const float coordinate : position)
            (hasManyProbes ? manyProbes : head).put<float>(coordinate);

    ContainerWriter file(std::string(kindTag), settings, 2);
    file.add("HEAD", head.take());
    if (hasManyProbes)
        file.add("PROB", manyProbes.take(), true);
    if (!timeline.names().empty())
        file.add("NAME", writeNames(timeline), true);
    if (!sequence.sun.empty())
        file.add("SUNT", writeSunTrack(sequence.sun), true);
    if (!sequence.reading.values().empty())
        file.add("READ", writePairs(sequence.reading), true);
    for (PackedTrack& track : tracks) {
        file.add("INDX", std::move(track.index));
        file.add("STOR", std::move(track.head));
    }
    for (PackedTrack& track : tracks)
        if (track.type == StoreType::Exact)
            file.add("KEYS", std::move(track.keys));
    for (const auto& part : parts.all())
        file.add(std::string(part == parts.states ? rt::statesTag : rt::lampTag), *part, true);
    return file.finish();
}

Parts<Container> partsOf(const Container& container) {
    return aboutFile(container.path(), [&] {
        requireIntact(container.count(rt::statesTag) <= 1 && container.count(rt::lampTag) <= maxLamps);
        Parts<Container> parts;
        for (const Container::Section& section : container.sections())
            if (section.tag == rt::statesTag || section.tag == rt::lampTag)
                (section.tag == rt::lampTag ? parts.lamps.emplace_back() : parts.states) =
                    std::make_shared<const Container>(memorySource(container.read(section), container.path()));
        return parts;
    });
}

Settings recordedReading(const Container& container) {
    return aboutFile(container.path(),
                     [&] { return container.count("READ") ? readPairs(container.read("READ")) : Settings(); });
}

} // namespace lmc::lightmap
