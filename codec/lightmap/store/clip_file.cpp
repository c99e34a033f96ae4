#include "codec/lightmap/store/clip_file.h"

#include "codec/core/limits.h"
#include "codec/lightmap/store/basis_store.h"
#include "codec/lightmap/store/exact_store.h"
#include "codec/lightmap/store/track_index.h"

#include <cmath>

namespace lmc::lightmap {

constexpr uint8_t loopsFlag = 1, unevenFlag = 2, positionsFlag = 4;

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

static Timeline readTimeline(ByteReader& head, uint32_t frames, uint8_t flags) {
    requireFrameCount(frames);
    if (!(flags & unevenFlag))
        return Timeline::even(int(frames), flags & loopsFlag);
    std::vector<double> hours(frames);
    for (double& time : hours)
        time = head.get<double>();
    return {std::move(hours), bool(flags & loopsFlag)};
}

static std::vector<Point3> readPositions(ByteReader& head, const LayerShape& probes) {
    requireIntact(probes.role == Role::Probes);
    std::vector<Point3> positions(size_t(probes.height));
    for (Point3& position : positions)
        for (float& coordinate : position)
            requireIntact(std::isfinite(coordinate = head.get<float>()));
    return positions;
}

static Clip readClip(const Container& container) {
    const Bytes headBytes = container.read("HEAD");
    ByteReader head(headBytes);
    const auto frames = head.get<uint32_t>();
    const auto flags = head.get<uint8_t>();
    std::vector<LayerShape> shapes(container.version() > 1 ? head.get<uint16_t>() : head.get<uint8_t>());
    std::vector<StoreType> stores;
    for (LayerShape& shape : shapes) {
        shape.role = Role(head.get<uint8_t>());
        shape.format = PixelFormat(head.get<uint8_t>());
        stores.push_back(StoreType(head.get<uint8_t>()));
        const auto width = head.get<uint32_t>(), height = head.get<uint32_t>();
        requireImageSize(width, height);
        shape.width = int(width);
        shape.height = int(height);
        if (container.version() > 1)
            shape.name = asText(head.getBlock());
    }
    requireValidLayers(shapes);
    // A player holds two key textures, the keys fetched ahead, and a finished frame.
    requireMemory(4 * double(rawBytes(shapes, 1)));

    Clip clip{readTimeline(head, frames, flags)};
    if (flags & positionsFlag)
        clip.probePositions = readPositions(head, shapes.back());
    requireIntact(flags < 8 && head.remaining() == 0);

    size_t exactTracks = 0;
    for (size_t i = 0; i < shapes.size(); ++i) {
        const Bytes index = container.read("INDX", i), store = container.read("STOR", i);
        Track track = readIndex(index, shapes[i], int(frames));
        track.bytes = index.size() + store.size();
        if (stores[i] == StoreType::Exact) {
            const Container::Section& keys = container.section("KEYS", exactTracks++);
            openExactStore(track, store, container, keys);
            track.bytes += keys.size;
        } else {
            requireIntact(stores[i] == StoreType::Basis);
            openBasisStore(track, clip.timeline, store);
        }
        clip.tracks.push_back(std::move(track));
    }
    return clip;
}

std::shared_ptr<const Clip> openClip(const Container& container) {
    container.require(kindTag, {"HEAD", "INDX", "STOR", "KEYS"});
    return aboutFile(container.path(), [&] { return std::make_shared<const Clip>(readClip(container)); });
}

Settings recordedReading(const Container& container) {
    return aboutFile(container.path(),
                     [&] { return container.count("READ") ? readPairs(container.read("READ")) : Settings(); });
}

} // namespace lmc::lightmap
