#pragma once

#include "codec/container/container.h"
#include "codec/core/progress.h"
#include "codec/etc1/pack_settings.h"
#include "codec/etc1/texture.h"

namespace lmc::etc1 {

constexpr std::string_view kindTag = "ETC1";

/// Where the bits went.
struct BitUse {
    enum Field { Runs, Flip, Differential, Table, Colours, Indices, FieldCount };

    std::array<double, FieldCount> fields{};
    /// Surface after surface, and row after row. Empty if the blocks are stored as they are.
    std::vector<float> blocks;
};

Container packTexture(const Texture& texture, const PackOptions& options, const Progress& progress);
/// The same bytes that were packed. A malformed file is an Error that names it.
Texture unpackTexture(const Container& file, const Progress& progress, BitUse* use = nullptr);

} // namespace lmc::etc1
