#include "codec/meshcolors/colors_settings.h"

#include "codec/core/text.h"

namespace lmc::meshcolors {

Declarations colorsSettings() {
    using enum Setting::Type;
    return {
        {.name = "method",
         .label = Text::tr("Method"),
         .help = Text::tr("Predicting each mip level from the coarser one is truer at the same size. The thesis's "
                          "codec keeps the levels apart."),
         .type = Choice,
         .fallback = "mcc-mip",
         .choices = {{"mcc-mip", Text::tr("Predicted levels")}, {"mcc", Text::tr("The thesis's codec")}}},
        {.name = "quantization",
         .label = Text::tr("Quantization"),
         .help = Text::tr("The factor of JPEG's tables. Lower is truer and makes a larger file."),
         .fallback = "0.1",
         .least = leastFactor,
         .most = mostFactor,
         .logarithmic = true},
        {.name = "chroma-subsampling",
         .label = Text::tr("Chroma from the next level"),
         .help =
             Text::tr("The finest level stores no colour of its own. The file shrinks, and thin coloured lines fade."),
         .type = Switch,
         .fallback = "false"},
    };
}

ColorsOptions ColorsOptions::from(const Settings& chosen) {
    const Settings knobs = chosen.withDefaults(colorsSettings());
    return {knobs.number("quantization"), knobs.enabled("chroma-subsampling"), knobs.text("method") == "mcc-mip"};
}

Settings ColorsOptions::text() const {
    return {{"method", predictsLevels ? "mcc-mip" : "mcc"},
            {"quantization", formatNumber(factor)},
            {"chroma-subsampling", subsamplesChroma ? "true" : "false"}};
}

} // namespace lmc::meshcolors
