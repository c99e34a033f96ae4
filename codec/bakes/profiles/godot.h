// Godot's LightmapGI stacks all its atlases in one image, and a .import file beside it counts them.
#pragma once

#include "codec/bakes/sequence_files.h"

namespace lmc::bakes {

/// How the text of a .import file cuts its image. Empty if it is no array of textures; a bad count is an Error.
std::optional<Slice> decodeGodotImport(ByteView bytes);
std::string encodeGodotImport(const Slice& slice);

} // namespace lmc::bakes
