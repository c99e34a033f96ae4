// How each baker names its files. A function gives false for a name that is not its baker's, and leaves the row as it
// is.
#pragma once

#include "codec/bakes/row.h"

#include <set>

namespace lmc::bakes {

/// The names of a folder's images, in lower case and without extensions.
using Neighbours = std::set<std::string, std::less<>>;

/// Lightmap-0_comp_light, _comp_dir and _comp_shadowmask.
bool readUnityName(Row& row);
/// Scene_LM0_final and Group_final, with _dir, _mask, _L0, _L1, _L1x and _RNM0.
bool readBakeryName(Row& row, const Neighbours& neighbours);
/// level_shadow.png beside level.exr.
bool readGodotName(Row& row, const Neighbours& neighbours);
/// What `lmc decode` and the Blender add-on write: data-L1x.0001 and Lightmap-0.0001.
bool readOwnName(Row& row, const Neighbours& neighbours);
/// Words that all bakers use: dir, shadowmask, preview, probe.
void readCommonName(Row& row);

/// Fills in the layer, the atlas and the stem by the first of these that knows the name.
void readName(Row& row, const Neighbours& neighbours);

inline const LayerId shadowMaskLayer{lightmap::Role::Data, "shadowmask"};

} // namespace lmc::bakes
