#pragma once

#include "codec/bakes/placing.h"

namespace lmc::bakes {

/// Gives each used row of another layer than irradiance the system and the bake of the lightmap that it is named after,
/// or leaves it out. Probes in one file for all frames get no bake.
void pairLayers(Scan& scan, Digits digits);

} // namespace lmc::bakes
