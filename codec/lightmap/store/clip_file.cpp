#include "codec/lightmap/store/clip_file.h"

#include "codec/container/large_sections.h"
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

std::shared_ptr<const ByteSource> clipSource(const Sequence& sequence, const Settings& settings,
                                             std::vector<PackedTrack> tracks, const Parts<Bytes>& parts) {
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

    std::vector<SectionSource> sections;
    const auto add = [&](std::string tag, Bytes bytes, bool optional = false) {
        sections.push_back({std::move(tag), memorySource(std::move(bytes)), optional});
    };
    add(std::string(rt::settingsTag), writePairs(settings));
    add("HEAD", head.take());
    if (hasManyProbes)
        add("PROB", manyProbes.take(), true);
    if (!timeline.names().empty())
        add("NAME", writeNames(timeline), true);
    if (!sequence.sun.empty())
        add("SUNT", writeSunTrack(sequence.sun), true);
    if (!sequence.reading.values().empty())
        add("READ", writePairs(sequence.reading), true);
    for (PackedTrack& track : tracks) {
        add("INDX", std::move(track.index));
        add("STOR", std::move(track.head));
    }
    for (PackedTrack& track : tracks)
        if (track.type == StoreType::Exact)
            sections.push_back({"KEYS", track.keys ? track.keys : memorySource({})});
    for (const auto& part : parts.all())
        add(std::string(part == parts.states ? rt::statesTag : rt::lampTag), *part, true);
    return joinSections(kindTag, 2, sections);
}

Bytes writeClip(const Sequence& sequence, const Settings& settings, std::vector<PackedTrack> tracks,
                const Parts<Bytes>& parts) {
    const auto source = clipSource(sequence, settings, std::move(tracks), parts);
    Bytes file(source->size());
    source->read(0, file);
    return file;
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
