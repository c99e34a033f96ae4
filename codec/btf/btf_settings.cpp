#include "codec/btf/btf_settings.h"

#include "codec/core/text.h"

namespace lmc::btf {

static Declarations mlvqSettings() {
    using enum Setting::Type;
    constexpr auto advanced = Setting::Group::Advanced;
    return {
        {.name = "threshold",
         .label = Text::tr("Likeness threshold"),
         .help = Text::tr("How far below 1 the SSIM of two slices may be for one to stand for both. Lower is truer, "
                          "slower and larger."),
         .fallback = "0.02",
         .least = 0.001,
         .most = 0.5,
         .logarithmic = true,
         .method = "mlvq"},
        {.name = "separation",
         .label = Text::tr("Part colour at level"),
         .help = Text::tr("From slices of this many dimensions down, luminance and chroma have codebooks of their own. "
                          "The best depends on the material."),
         .type = Integer,
         .fallback = "2",
         .least = 1,
         .most = 4,
         .method = "mlvq"},
        {.name = "stages",
         .label = Text::tr("Stages"),
         .help = Text::tr("For each stage that fills the codebooks, its percent of the texels and its factor of the "
                          "threshold. More texels are truer, slower and larger."),
         .type = String,
         .group = advanced,
         .fallback = "1.25:1,4:2",
         .method = "mlvq"},
        {.name = "levels",
         .label = Text::tr("Level factors"),
         .help = Text::tr("Factors of the threshold for the 4D, 3D, 2D and 1D codebooks. Higher makes that codebook "
                          "smaller and coarser."),
         .type = String,
         .group = advanced,
         .fallback = "1,1,1,1",
         .method = "mlvq"},
    };
}

Declarations btfSettings() {
    Declarations settings = {
        {.name = "method",
         .label = Text::tr("Method"),
         .help = Text::tr("MLVQ draws with a few look-ups whatever its quality. CPCA is often truer at the same size, "
                          "and draws more slowly."),
         .type = Setting::Type::Choice,
         .fallback = "mlvq",
         .choices = {{"mlvq", "MLVQ"}, {"cpca", "CPCA"}}},
        {.name = "precision",
         .label = Text::tr("Precision"),
         .help = Text::tr("The SNR to aim at over all the data. Higher is truer and makes a larger file."),
         .fallback = "22",
         .least = 5,
         .most = 50,
         .unit = "dB",
         .method = "cpca"},
    };
    for (const Declarations& more : {mlvqSettings(), cpca::clusterSettings("cpca")})
        settings.insert(settings.end(), more.begin(), more.end());
    return settings;
}

/// The numbers come in whole groups.
static std::vector<double> numbersOf(const Settings& knobs, const std::string& name, size_t group,
                                     const char* example) {
    const std::string text = knobs.text(name);
    std::vector<double> numbers;
    for (size_t start = 0; start <= text.size();) {
        const size_t end = std::min(text.find_first_of(",:", start), text.size()),
                     first = std::min(text.find_first_not_of(' ', start), end);
        numbers.push_back(parseNumber(text.substr(first, end - first)).value_or(0));
        start = end + 1;
    }
    if (numbers.size() % group || std::ranges::min(numbers) <= 0)
        throw Error(Text::tr("%1 is \"%2\", but must be positive numbers such as %3").arg(name, text, example));
    return numbers;
}

BtfOptions BtfOptions::from(const Settings& chosen) {
    const Settings knobs = chosen.withDefaults(btfSettings());
    if (knobs.text("method") == "cpca")
        return {.method = Method::Cpca, .cpca = cpca::CpcaOptions::from(knobs)};
    MlvqOptions mlvq{knobs.number("threshold"), size_t(knobs.integer("separation"))};
    const std::vector<double> stages = numbersOf(knobs, "stages", 2, "1.25:1,4:2");
    for (size_t i = 0; i < stages.size(); i += 2)
        mlvq.stages.push_back({stages[i], stages[i + 1]});
    std::copy_n(numbersOf(knobs, "levels", 4, "1,1,1,1").begin(), 4, mlvq.levelFactors.begin());
    return {.mlvq = std::move(mlvq)};
}

Settings BtfOptions::text() const {
    if (method == Method::Cpca)
        return cpca.text().overriddenBy({{"method", "cpca"}});
    std::string stages, levels;
    for (const auto& [percent, factor] : mlvq.stages)
        stages += (stages.empty() ? "" : ",") + formatNumber(percent) + ":" + formatNumber(factor);
    for (const double factor : mlvq.levelFactors)
        levels += (levels.empty() ? "" : ",") + formatNumber(factor);
    return {{"method", "mlvq"},
            {"threshold", formatNumber(mlvq.threshold)},
            {"separation", std::to_string(mlvq.separation)},
            {"stages", stages},
            {"levels", levels}};
}

Setting deviceSetting() {
    return {.name = "device",
            .label = Text::tr("Search on"),
            .help = Text::tr("Where MLVQ searches its codebooks. The file is the same on each. Auto takes a graphics "
                             "card if there is one, and goes on with the CPU if that fails."),
            .type = Setting::Type::Choice,
            .group = Setting::Group::Hidden,
            .fallback = "cpu",
            .choices = {{"cpu", Text::tr("Search on the CPU")},
                        {"opencl", Text::tr("Search with OpenCL")},
                        {"auto", Text::tr("Search on a graphics card, if any")}}};
}

DeviceChoice deviceChoiceOf(const Settings& chosen) {
    const std::string name = chosen.withDefaults({deviceSetting()}).text("device");
    return name == "opencl" ? DeviceChoice::OpenCl : name == "auto" ? DeviceChoice::Auto : DeviceChoice::Cpu;
}

} // namespace lmc::btf
