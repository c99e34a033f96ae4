#include "codec/lightfield/field_settings.h"

#include "codec/core/text.h"
#include "codec/lightfield/ceob.h"

namespace lmc::lightfield {

/// In dB. Below, little but the clusters' means is left; above, the floats' own rounding shows.
constexpr double leastPrecision = 5, mostPrecision = 80;

Declarations fieldSettings() {
    using enum Setting::Type;
    Declarations settings = {
        {.name = "method",
         .label = Text::tr("Method"),
         .help =
             Text::tr("CPCA suits matt surfaces and is faster. CEOB needs fewer coefficients for sharp highlights."),
         .type = Choice,
         .fallback = "cpca",
         .choices = {{"cpca", "CPCA"}, {"ceob", "CEOB"}}},
        {.name = "precision",
         .label = Text::tr("Precision"),
         .help = Text::tr("The SNR to aim at over all the data. Higher is truer and makes a larger file."),
         .fallback = "40",
         .least = leastPrecision,
         .most = mostPrecision,
         .unit = "dB",
         .tuned = true},
        {.name = "exemplars",
         .label = Text::tr("Basis pairs"),
         .help = Text::tr(
             "How many each cluster learns. More need fewer coefficients, but take time and space of their own."),
         .type = Integer,
         .group = Setting::Group::Advanced,
         .fallback = "8",
         .least = 1,
         .most = mostExemplars,
         .method = "ceob"},
        {.name = "snr",
         .label = Text::tr("Quality"),
         .help = Text::tr("The SNR that the whole field must reach."),
         .group = Setting::Group::Target,
         .least = 0,
         .most = 1000,
         .unit = "dB",
         .suggestion = 45},
    };
    std::ranges::copy(cpca::clusterSettings(""), std::back_inserter(settings));
    return settings;
}

FieldOptions FieldOptions::from(const Settings& chosen) {
    const Settings knobs = chosen.withDefaults(fieldSettings());
    FieldOptions options{knobs.text("method") == "ceob" ? Method::Ceob : Method::Cpca, cpca::CpcaOptions::from(knobs),
                         size_t(knobs.integer("exemplars"))};
    if (knobs.has("snr"))
        options.targetSnr = knobs.number("snr");
    if (knobs.has("snr") && !chosen.has("precision"))
        options.cpca.precision = std::clamp(knobs.number("snr"), leastPrecision, mostPrecision);
    return options;
}

Settings FieldOptions::text() const {
    return cpca.text().overriddenBy(method == Method::Ceob
                                        ? Settings{{"method", "ceob"}, {"exemplars", std::to_string(exemplars)}}
                                        : Settings{{"method", "cpca"}});
}

} // namespace lmc::lightfield
