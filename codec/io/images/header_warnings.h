// For what a header says of its values that is not applied to them.
#pragma once

#include <array>
#include <string>

namespace lmc::io {

/// x and y of red, green and blue.
using Primaries = std::array<double, 6>;
bool areRec709(const Primaries& primaries);

std::string otherPrimariesWarning();
std::string premultipliedWarning();
/// Programs disagree on whether to multiply by a header's factor, divide or do nothing.
std::string unappliedFactorWarning(std::string_view factor);
/// `tag` names the field, and its value if it has one.
std::string unappliedCurveWarning(std::string_view tag);

} // namespace lmc::io
