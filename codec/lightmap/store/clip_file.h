// Lightmaps in an .lmc file. docs/format/lightmaps.md specifies the sections.
#pragma once

#include "codec/container/container.h"
#include "codec/lightmap/data/clip.h"

namespace lmc::lightmap {

constexpr std::string_view kindTag = "LMAP";

/// The numbers stand in files.
enum class StoreType : uint8_t { Exact, Basis, Paged };

/// The sections of one layer.
struct PackedTrack {
    StoreType type = StoreType::Exact;
    Bytes index;
    /// Read when the file is opened.
    Bytes head;
    /// Read a key at a time. Only the exact store has them.
    std::shared_ptr<const ByteSource> keys;
};

/// Each of `parts` is what this function gave for that part.
Bytes writeClip(const Sequence& sequence, const Settings& settings, std::vector<PackedTrack> tracks,
                const Parts<Bytes>& parts = {});

/// The same without a copy of the keys, which may lie in a temporary file.
std::shared_ptr<const ByteSource> clipSource(const Sequence& sequence, const Settings& settings,
                                             std::vector<PackedTrack> tracks, const Parts<Bytes>& parts = {});

/// The files within a file. Each has its path.
Parts<Container> partsOf(const Container& container);

/// Reads the index. A malformed file, or one too large to play in the memory available, is an Error that names it.
std::shared_ptr<const Clip> openClip(const Container& container);

/// How the file's original was read. Empty in version 1.
Settings recordedReading(const Container& container);

} // namespace lmc::lightmap
