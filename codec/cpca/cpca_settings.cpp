#include "codec/cpca/cpca_settings.h"

#include "codec/core/text.h"
#include "codec/cpca/point_set.h"

#include <cmath>

namespace lmc::cpca {

/// More than any point has samples.
constexpr size_t unlimitedCoefficients = 1 << 20;

Declarations clusterSettings(const std::string& method) {
    return {{.name = "clusters",
             .label = Text::tr("Clusters"),
             .help = Text::tr("Groups of points that share a basis. More fit better, but each basis takes space."),
             .type = Setting::Type::Integer,
             .fallback = "16",
             .least = 1,
             .most = Clusters::most,
             .logarithmic = true,
             .method = method},
            {.name = "coefficients",
             .label = Text::tr("Coefficient limit"),
             .help = Text::tr("The most that a point's luminance may use; each chroma gets half. Fewer draw faster, "
                              "and may keep the precision out of reach."),
             .type = Setting::Type::Integer,
             .least = 1,
             .most = 1024,
             .logarithmic = true,
             .suggestion = 32,
             .method = method}};
}

CpcaOptions CpcaOptions::from(const Settings& knobs) {
    return {knobs.number("precision"), size_t(knobs.integer("clusters")), size_t(knobs.integer("coefficients"))};
}

Settings CpcaOptions::text() const {
    Settings knobs{{"precision", formatNumber(precision)}, {"clusters", std::to_string(clusters)}};
    if (coefficientLimit)
        knobs.set("coefficients", double(coefficientLimit));
    return knobs;
}

size_t CpcaOptions::mostCoefficients() const {
    return coefficientLimit ? coefficientLimit : unlimitedCoefficients;
}

double CpcaOptions::varianceFor(double meanSquare, size_t channels) const {
    return meanSquare * std::pow(10, -precision / 10) / double(channels);
}

} // namespace lmc::cpca
