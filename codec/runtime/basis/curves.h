#pragma once

#include "coded_leaf.h"

namespace lmc::rt::basis {

/// Each component's red, green, blue and alpha at each key, by key, component and channel. `rank` may count one more
/// component than is coded: the step from the background to a direction's centre. False if memory runs out.
bool expandCurves(const Day& day, const Head& head, std::span<const int> keys, const CodedLeaf& coded, size_t rank,
                  Array<float>& weights);

} // namespace lmc::rt::basis
