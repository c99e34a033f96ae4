// The compact method's k-d tree of one page.
#pragma once

#include "codec/lightmap/fit/allowance.h"

namespace lmc::lightmap {

/// Cuts wherever the parts, each with curves of its own, are estimated to take fewer bytes than the whole. Each tenfold
/// of τs asks for 15% more saving. `weight` is about 1 over the square of the step that the page will get; with 0,
/// only empty margins are cut off.
KdTree splitPage(const Signal& signal, const Rect& page, const Allowance& allowance, float weight);

} // namespace lmc::lightmap
