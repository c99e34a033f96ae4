// Made-up states, lamps and suns.
#pragma once

#include "tests/support/scenes.h"

namespace lmc::test {

/// It rises in the east, which is +x, at 06:00, and stands over +z at noon. It has a row for every five minutes.
lightmap::SunTrack sunOverTheSouth();

/// A lamp for that day: a spot around (u, v) with that radius in the atlas, and a trace of light everywhere else.
lightmap::Sequence lampOf(const lightmap::Sequence& day, const std::string& name, Point2 centre, float radius,
                          const Point3& colour);

/// movingLight() whose frame at 12:00 is named Noon, with that sun, the states Storm and Blackout, and the lamps Desk
/// and Door.
lightmap::Sequence wholeLight(const SceneShape& shape = {
                                  .width = 76, .height = 44, .frames = 6, .probeCoefficients = 4});

} // namespace lmc::test
