// Lightmaps in an .lmc file. docs/format/lightmaps.md specifies the sections.
#pragma once

#include "../basis/basis_keys.h"
#include "day_notes.h"
#include "exact_keys.h"
#include "key_pages.h"
#include "paged_sources.h"

namespace lmc::rt {

constexpr std::string_view lightmapKind = "LMAP";
constexpr uint8_t loopsFlag = 1, unevenFlag = 2, positionsFlag = 4;
constexpr uint32_t maxLayerSide = 32768, maxLayerName = 64, maxProbes = 1 << 20, maxLamps = 1024;
/// Each of these sections is a whole file.
constexpr std::string_view statesTag = "STAT", lampTag = "LAMP";
/// By lmc_role.
constexpr const char* roleNames[] = {"irradiance", "direction", "direction-r",  "direction-g", "direction-b",
                                     "probes",     "light",     "signed-light", "data"};

/// The numbers stand in files.
enum class Store : uint8_t { Exact, Basis, Paged };

struct FileLayer {
    Shape shape;
    Store store = Store::Exact;
    /// Empty unless the role is one that a file may have many of.
    char name[maxLayerName + 1] = {};
    /// What it takes in the file, index included.
    uint64_t bytes = 0;

    const PageSource& pages() const { return paged ? static_cast<const PageSource&>(*paged) : *keyPages; }
    /// Null for a paged layer, whose keys are listed only for those who need them: see LayerKeys.
    const KeySource* indexedKeys() const { return exact ? static_cast<const KeySource*>(exact.get()) : basis.get(); }
    size_t leafCount() const { return paged ? size_t(paged->layer().leafCount()) : indexedKeys()->leaves.size(); }
    /// What a player needs: two key textures, the keys fetched ahead, and a finished frame.
    uint64_t playerBytes() const { return 4 * imageBytes(shape.format, shape.width, shape.height); }

    Owned<PagedLayer> paged;
    Owned<ExactKeys> exact;
    Owned<BasisKeys> basis;
    Owned<KeyPages> keyPages;
};

/// The keys of a layer in any store.
struct LayerKeys {
    const KeySource* source = nullptr;
    /// Null unless the layer is paged.
    Owned<PagedKeys> paged;

    /// The layer must outlive it. `keptBytes` is as for PagedKeys.
    Fault open(const FileLayer& layer, uint64_t keptBytes);
};

/// It never changes once it is open, so threads may share it.
class LightmapFile {
public:
    /// Takes what a Source does.
    template <class... Arguments>
    explicit LightmapFile(Arguments... arguments) : m_source(arguments...) {}

    /// Reads the day and the layers' shapes. A file in memory is checked whole.
    Fault openHead();
    /// Then this makes the layers ready to decode.
    Fault openLayers();

    const Day& day() const { return m_day; }
    const Array<FileLayer>& layers() const { return m_layers; }
    /// x, y and z of each probe, or nothing.
    const Array<float>& probePositions() const { return m_positions; }
    const FrameNames& names() const { return m_names; }
    const SunRows& sun() const { return m_sun; }

    const Source& source() const { return m_source; }
    const SectionTable& table() const { return m_table; }
    /// Whether it can be the states of that day, or a lamp of it. Both heads must be open.
    bool isPartOf(const LightmapFile& day, bool asLamp) const;

private:
    Fault readHead(std::span<const uint8_t> section);
    Fault readManyProbes(std::span<const uint8_t> section);
    Fault readPositions(Reader& reader);
    Fault openLayer(size_t number, size_t& exactLayers);

    Source m_source;
    SectionTable m_table;
    Array<double> m_hours;
    Day m_day;
    Array<FileLayer> m_layers;
    Array<float> m_positions;
    FrameNames m_names;
    SunRows m_sun;
};

} // namespace lmc::rt
