// Godot's LightmapGI stacks all its atlases in one image, and a .import file beside it counts them.
#pragma once

#include "codec/bakes/sequence_files.h"

namespace lmc::bakes {

/// How the text of a .import file cuts its image. Empty if it is no array of textures; a bad count is an Error.
std::optional<Slice> decodeGodotImport(ByteView bytes);
std::string encodeGodotImport(const Slice& slice);

/// A system for each atlas in the images of `stacked`, or else `stacked` itself. In a directional bake, four slices
/// make one atlas: L0, and the signed layers L1n1, L1_0 and L1p1.
std::vector<SequenceFiles> cutIntoSlices(SequenceFiles stacked, const InputOptions& options);

} // namespace lmc::bakes
