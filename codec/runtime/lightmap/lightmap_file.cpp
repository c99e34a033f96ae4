#include "lightmap_file.h"

#include "../base/reader.h"

namespace lmc::rt {

constexpr uint32_t maxFrameCount = 1 << 20;

static bool isValid(const Shape& shape, size_t number, const Array<FileLayer>& layers) {
    if ((number == 0) != (shape.role == LMC_IRRADIANCE))
        return false;
    if (shape.role == LMC_PROBES)
        return shape.format == Format::Rgb32F && (shape.width == 4 || shape.width == 9) && number + 1 == layers.size();
    if (shape.width != layers[0].shape.width || shape.height != layers[0].shape.height)
        return false;
    if (shape.isLight())
        return shape.format == Format::Rgba16F || shape.format == Format::Rgb9E5;
    return shape.format == (shape.role == LMC_SIGNED_LIGHT ? Format::Rgba16F : Format::Rgba8);
}

static Fault readLayerHead(Reader& head, uint32_t version, uint32_t mostRows, FileLayer& layer) {
    const auto role = head.get<uint8_t>();
    const auto format = Format(head.get<uint8_t>());
    layer.store = Store(head.get<uint8_t>());
    const auto width = head.get<uint32_t>(), height = head.get<uint32_t>();
    const std::span<const uint8_t> name = head.getBytes(version > 1 ? head.getVarint() : 0);
    if (head.failed())
        return Fault::EndsEarly;
    if (width < 1 || height < 1 || width > maxLayerSide || height > mostRows)
        return {Fault::ImageSize, width, height, maxLayerSide};
    if (role > LMC_DATA || layer.store > (version > 1 ? Store::Paged : Store::Basis) || name.size() > maxLayerName ||
        name.empty() != (role < LMC_LIGHT))
        return Fault::Damaged;
    layer.shape = {lmc_role(role), format, int(width), int(height)};
    std::copy(name.begin(), name.end(), layer.name);
    return {};
}

Fault LightmapFile::openHead() {
    if (const Fault fault = m_table.read(m_source))
        return fault;
    Piece piece;
    for (const Section& section : m_table.sections)
        if (const Fault fault = m_source.isInMemory() ? section.load(m_source, piece) : Fault())
            return fault;
    if (const Fault fault = m_table.require(lightmapKind, {"HEAD", "INDX", "STOR", "KEYS"}))
        return fault;
    if (const Fault fault = m_table.load(m_source, "HEAD", 0, piece))
        return fault;
    if (const Fault fault = readHead(piece.bytes))
        return fault;
    const auto readOptional = [&](std::string_view tag, auto read) -> Fault {
        const Section* section = m_table.find(tag);
        const Fault fault = section ? section->load(m_source, piece) : Fault();
        return fault || !section ? fault : read(piece.bytes);
    };
    if (const Fault fault = readOptional("PROB", [&](auto bytes) { return readManyProbes(bytes); }))
        return fault;
    if (const Fault fault = readOptional("SUNT", [&](auto bytes) { return m_sun.read(bytes); }))
        return fault;
    return m_table.find("NAME") ? readOptional("NAME", [&](auto bytes) { return m_names.read(bytes, m_day); })
                                : m_names.read({}, m_day);
}

Fault LightmapFile::readManyProbes(std::span<const uint8_t> section) {
    Reader reader(section);
    if (m_layers.back().shape.role == LMC_PROBES)
        return Fault::Damaged;
    if (!m_layers.resize(m_layers.size() + 1))
        return Fault::NoMemory;
    if (const Fault fault = readLayerHead(reader, m_table.version, maxProbes, m_layers.back()))
        return fault;
    const Shape& shape = m_layers.back().shape;
    if (shape.role != LMC_PROBES || m_layers.back().store == Store::Basis ||
        !isValid(shape, m_layers.size() - 1, m_layers))
        return Fault::Damaged;
    return reader.remaining() ? readPositions(reader) : Fault();
}

/// They are all that the reader has left.
Fault LightmapFile::readPositions(Reader& reader) {
    const Shape& shape = m_layers.back().shape;
    const size_t count = 3 * size_t(shape.height);
    if (reader.failed() || reader.remaining() < count * sizeof(float))
        return Fault::EndsEarly;
    if (!m_positions.resize(count))
        return Fault::NoMemory;
    bool valid = shape.role == LMC_PROBES;
    for (float& coordinate : m_positions)
        valid &= std::isfinite(coordinate = reader.get<float>());
    return valid && reader.remaining() == 0 ? Fault::None : Fault::Damaged;
}

bool LightmapFile::isPartOf(const LightmapFile& day, bool asLamp) const {
    // Its layers are some of the day's, in the same order.
    const FileLayer* twin = day.m_layers.begin();
    for (const FileLayer& layer : m_layers) {
        twin = std::find_if(twin, day.m_layers.end(), [&](const FileLayer& other) {
            return other.shape == layer.shape && std::string_view(other.name) == layer.name;
        });
        if (twin == day.m_layers.end())
            return false;
        ++twin;
    }
    return asLamp ? m_day.frames == 1 : m_layers.size() == day.m_layers.size();
}

Fault LightmapFile::readHead(std::span<const uint8_t> section) {
    Reader head(section);
    const auto frames = head.get<uint32_t>();
    const auto flags = head.get<uint8_t>();
    const size_t layerCount = m_table.version > 1 ? head.get<uint16_t>() : head.get<uint8_t>();
    if (flags > (loopsFlag | unevenFlag | positionsFlag) || layerCount == 0 || layerCount > maxSections)
        return Fault::Damaged;
    if (frames < 1 || frames > maxFrameCount)
        return {Fault::FrameCount, frames, maxFrameCount};
    if (!m_layers.resize(layerCount) || !m_hours.resize(frames))
        return Fault::NoMemory;
    for (size_t i = 0; i < layerCount; ++i) {
        if (const Fault fault = readLayerHead(head, m_table.version, maxLayerSide, m_layers[i]))
            return fault;
        if (!isValid(m_layers[i].shape, i, m_layers))
            return Fault::Damaged;
    }

    m_day = {m_hours.data(), int(frames), bool(flags & loopsFlag)};
    bool valid = true;
    for (size_t i = 0; i < frames; ++i) {
        const double hours = m_hours[i] = flags & unevenFlag ? head.get<double>() : Day::evenHours(int(i), int(frames));
        valid &=
            (i ? hours > m_hours[i - 1] : hours >= 0) && (m_day.loops ? hours < hoursPerDay : hours <= hoursPerDay);
    }
    if (const Fault fault = flags & positionsFlag ? readPositions(head) : Fault())
        return fault;
    return head.failed() ? Fault::EndsEarly : valid && head.remaining() == 0 ? Fault::None : Fault::Damaged;
}

Fault LayerKeys::open(const FileLayer& layer, uint64_t keptBytes) {
    if ((source = layer.indexedKeys()))
        return {};
    paged.reset(create<PagedKeys>());
    source = paged.get();
    return paged ? paged->open(*layer.paged, keptBytes) : Fault::NoMemory;
}

Fault LightmapFile::openLayers() {
    for (size_t number = 0, exactLayers = 0; number < m_layers.size(); ++number)
        if (const Fault fault = openLayer(number, exactLayers))
            return fault;
    return {};
}

template <class Opened, class... Arguments>
static Fault openStore(Owned<Opened>& opened, const Shape& shape, const Day& day, Arguments&... arguments) {
    opened.reset(create<Opened>());
    if (!opened)
        return Fault::NoMemory;
    opened->shape = shape;
    opened->day = day;
    return opened->open(arguments...);
}

Fault LightmapFile::openLayer(size_t number, size_t& exactLayers) {
    FileLayer& layer = m_layers[number];
    Piece index, store;
    if (const Fault fault = m_table.load(m_source, "INDX", number, index))
        return fault;
    if (const Fault fault = m_table.load(m_source, "STOR", number, store))
        return fault;
    layer.bytes = index.bytes.size() + store.bytes.size();
    if (layer.store == Store::Paged)
        return index.bytes.empty() ? openStore(layer.paged, layer.shape, m_day, store) : Fault::Damaged;
    if (layer.store == Store::Exact) {
        const Section* keys = m_table.find("KEYS", exactLayers++);
        if (!keys)
            return {Fault::MissingSection, std::string_view("KEYS")};
        layer.bytes += keys->size;
        if (const Fault fault = openStore(layer.exact, layer.shape, m_day, index.bytes, store.bytes, m_source, *keys))
            return fault;
    } else if (const Fault fault = openStore(layer.basis, layer.shape, m_day, index.bytes, store.bytes)) {
        return fault;
    }
    layer.keyPages.reset(create<KeyPages>());
    return layer.keyPages && layer.keyPages->open(*layer.indexedKeys()) ? Fault::None : Fault::NoMemory;
}

} // namespace lmc::rt
