#include "codec/io/images/header_warnings.h"

#include "codec/core/text.h"

#include <algorithm>
#include <cmath>

namespace lmc::io {

bool areRec709(const Primaries& primaries) {
    constexpr Primaries rec709{0.64, 0.33, 0.3, 0.6, 0.15, 0.06};
    // Takes in Radiance's own green and an ICC profile's shift to D50, but not Display P3.
    constexpr double tolerance = 0.025;
    return std::ranges::equal(primaries, rec709, [](double a, double b) { return std::abs(a - b) < tolerance; });
}

std::string otherPrimariesWarning() {
    return Text::tr("its primaries are not those of Rec. 709: the values are kept as they "
                    "are, but shown and decoded without the primaries");
}

std::string premultipliedWarning() {
    return Text::tr("its colours are premultiplied by alpha, and are taken as they are");
}

std::string unappliedFactorWarning(std::string_view factor) {
    return Text::tr("its header has the factor %1, which is not applied to the values").arg(factor);
}

std::string unappliedCurveWarning(std::string_view tag) {
    return Text::tr("its header names a colour curve that is not applied (%1): save it as linear or sRGB").arg(tag);
}

} // namespace lmc::io
