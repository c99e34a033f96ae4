// The compact method's keys: a shortest path through the frames, then values by least squares.
#pragma once

#include "codec/lightmap/fit/signal.h"

namespace lmc::lightmap {

/// Which of the equally few sets of keys to take. Weighing them against each other is most of the search.
enum class KeyTies { MostExact, FirstFound };

/// The fewest keys with which no frame's sum of squared errors passes `tolerance`.
/// `coordinates` has a row for each frame and channel, at the signal's even brightness. See Signal::breaksOf.
std::vector<int> chooseOptimalKeys(const Signal& signal, const Matrix& coordinates, const Bytes& breaks,
                                   double tolerance, KeyTies ties);

/// The rows that a player's interpolation would give for every frame, from the rows of the keys.
Matrix interpolateKeys(const Signal& signal, std::span<const int> keys, const Matrix& values);

/// The keys' rows for which that interpolation is nearest to `coordinates`.
Matrix fitKeyValues(const Signal& signal, std::span<const int> keys, const Matrix& coordinates);

} // namespace lmc::lightmap
