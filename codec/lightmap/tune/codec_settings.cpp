#include "codec/lightmap/tune/codec_settings.h"

#include "codec/core/error.h"
#include "codec/core/text.h"
#include "codec/lightmap/split/edge_split.h"

#include <cmath>

namespace lmc::lightmap {

using enum Setting::Type;
using enum Setting::Group;

/// Balanced's, in percent, percent and dB.
constexpr double usualSpace = 5, usualTime = 1, usualPrecision = 40;

static Declarations classicSettings() {
    Declarations settings = {
        {.name = "tau-s",
         .label = Text::tr("Space (τs)"),
         .help = Text::tr("How strong an edge must be for the atlas to be cut there. Lower gives more leaves, each "
                          "with keyframes of its own; "
                          "too low spends the file on their bookkeeping."),
         .fallback = "0.15",
         .least = 0.001,
         .most = strongestEdge,
         .logarithmic = true,
         .allowsZero = true,
         .tuned = true},
        {.name = "tau-t",
         .label = Text::tr("Time (τt)"),
         .help = Text::tr("How much the light may change before a new keyframe. Lower follows the day more closely and "
                          "makes a larger file. 0 is lossless."),
         .fallback = "0.01",
         .least = 1e-6,
         .most = 100,
         .logarithmic = true,
         .allowsZero = true,
         .tuned = true},
        {.name = "heuristic",
         .label = Text::tr("Change measure"),
         .help = Text::tr("What is summed up to τt. The frame-to-frame change is the safest; the others take fewer "
                          "keyframes and can miss short events."),
         .type = Choice,
         .group = Advanced,
         .fallback = "next-frame",
         .choices = {{"next-frame", Text::tr("Frame to frame")},
                     {"from-key", Text::tr("From the last key")},
                     {"from-key-per-frame", Text::tr("From the last key, per frame")},
                     {"second-order", Text::tr("Second order")}}},
    };
    for (Setting& setting : settings)
        setting.method = "classic";
    return settings;
}

static Declarations compactSettings() {
    Declarations settings = {
        {.name = "space-error",
         .label = Text::tr("Space (τs)"),
         .help =
             Text::tr("The error that a patch of 16×16 texels may have in a keyframe, against its own light. Higher "
                      "gives a smaller file, larger leaves and softer light. Shadows keep their timing."),
         .least = 0.05,
         .most = 100,
         .unit = "%",
         .logarithmic = true,
         .suggestion = usualSpace,
         .tuned = true},
        {.name = "time-error",
         .label = Text::tr("Time (τt)"),
         .help =
             Text::tr("The error that blending between keyframes may add to a patch. Higher gives a smaller file and "
                      "fewer keyframes, and smears the day. Keyframes stay sharp."),
         .least = 0.001,
         .most = 100,
         .unit = "%",
         .logarithmic = true,
         .allowsZero = true,
         .suggestion = usualTime,
         .tuned = true},
        {.name = "local-snr",
         .label = Text::tr("Local SNR"),
         .help = Text::tr("Every patch of 16×16 texels reaches this against its own light, in every frame. Higher "
                          "keeps dark rooms true, and makes a larger file. 26 dB is 5%."),
         .least = leastLocalSnr,
         .most = mostLocalSnr,
         .unit = "dB",
         .suggestion = 26,
         .tuned = true},
        {.name = "tau-s",
         .label = Text::tr("Saving that a cut needs"),
         .help = Text::tr("At 1 the atlas is cut wherever that saves bytes. Lower gives more and simpler leaves, "
                          "higher gives fewer for the game to update; either way the file grows."),
         .group = Advanced,
         .fallback = "1",
         .least = 0.01,
         .most = 100,
         .logarithmic = true,
         .allowsZero = true,
         .tuned = true},
        {.name = "tau-t",
         .label = Text::tr("Blending noise"),
         .help = Text::tr("The error that blending keyframes may add, as a share of the frame's brightness. Higher "
                          "takes fewer keyframes and plays "
                          "faster; past the precision it smears the day."),
         .group = Advanced,
         .least = 1e-5,
         .most = 1,
         .logarithmic = true,
         .allowsZero = true,
         .suggestion = usualTauT(usualPrecision),
         .tuned = true},
        {.name = "precision",
         .label = Text::tr("Frame SNR"),
         .help = Text::tr(
             "The SNR that the store holds in every frame. Higher keeps bright light true, and makes a larger file."),
         .least = leastPrecision,
         .most = mostPrecision,
         .unit = "dB",
         .suggestion = usualPrecision,
         .tuned = true},
        {.name = "max-error",
         .label = Text::tr("Texel error limit"),
         .help = Text::tr("No texel of any frame may be further off. Lower protects dark corners and single bright "
                          "texels, and makes a larger file."),
         .least = 0.01,
         .most = 100,
         .unit = "%",
         .logarithmic = true,
         .suggestion = 20},
        {.name = "direction-error",
         .label = Text::tr("Direction error"),
         .help = Text::tr("The RMS error of direction maps in any frame. Lower is truer and makes a larger file. Off, "
                          "it follows the precision: 2° at 40 dB."),
         .group = Advanced,
         .least = 0.1,
         .most = 45,
         .unit = "°",
         .logarithmic = true,
         .suggestion = 2},
    };
    for (Setting& setting : settings)
        setting.method = "compact";
    return settings;
}

static Declarations targetSettings() {
    return {
        {.name = "preset",
         .label = Text::tr("Preset"),
         .help = Text::tr("A pair of thresholds with its limits. Every frame and every patch reach 35 and 20 dB at "
                          "Small, 40 and 26 at Balanced, the default, and 50 and 34 at High."),
         .type = Choice,
         .group = Target,
         .suggestion = 1,
         .choices = {{"small", Text::tr("Small")},
                     {"balanced", Text::tr("Balanced")},
                     {"high", Text::tr("High")},
                     {"lossless", Text::tr("Lossless")}}},
        {.name = "snr",
         .label = Text::tr("Quality"),
         .help = Text::tr("The SNR that every frame must reach, in the smallest file found."),
         .group = Target,
         .least = 0,
         .most = 1000,
         .unit = "dB",
         .suggestion = usualPrecision},
        {.name = "size",
         .label = Text::tr("File size"),
         .help = Text::tr(
             "The most that the file may take. The thresholds and limits that are not set move together to fill it."),
         .type = Integer,
         .group = Target,
         .least = 1,
         .most = 1e12,
         .unit = "B",
         .logarithmic = true,
         .suggestion = 100000},
        {.name = "local-snr",
         .help = Text::tr("Search for a τt with which every patch reaches this."),
         .group = Target,
         .least = leastLocalSnr,
         .most = mostLocalSnr,
         .unit = "dB",
         .method = "classic"},
        {.name = "max-error",
         .help = Text::tr("Search for a τt with which no texel is more percent off."),
         .group = Target,
         .least = 0.01,
         .most = 100,
         .unit = "%",
         .method = "classic"},
    };
}

Declarations codecSettings() {
    Declarations settings = {
        {.name = "method",
         .label = Text::tr("Method"),
         .help = Text::tr("Compact makes far smaller files at a guaranteed quality. Classic is faster and stores its "
                          "keyframes exactly."),
         .type = Choice,
         .fallback = "compact",
         .choices = {{"compact", Text::tr("Compact")}, {"classic", Text::tr("Classic")}}},
        {.name = "important",
         .label = Text::tr("Important regions"),
         .help = Text::tr("Rectangles that get a quarter of the error, at the cost of a larger file: x,y,width,height "
                          "for each, joined by semicolons."),
         .type = String,
         .group = Hidden},
        {.name = "importance",
         .label = Text::tr("Importance"),
         .help = Text::tr("Rectangles whose error is halved for each level up and doubled for each level down: "
                          "x,y,width,height and a level from -2 to 2 for each, joined by semicolons."),
         .type = String,
         .group = Hidden},
    };
    for (const Declarations& more : {compactSettings(), classicSettings(), targetSettings()})
        settings.insert(settings.end(), more.begin(), more.end());
    return settings;
}

double usualTauT(double precision) {
    // A little under what keyShare allows, so that rounding to two digits never takes it past that.
    const double share = 0.95 * std::sqrt(keyShare);
    return parseNumber(formatNumber(std::max(1e-5, share * std::pow(10, -precision / 20)), 2)).value_or(0);
}

Knobs typedKnobs(const Settings& knobs) {
    const std::string heuristic = knobs.text("heuristic");
    const Knobs::Thresholds thresholds{knobs.number("space-error") / 100, knobs.number("time-error") / 100};
    return {.isClassic = knobs.text("method") == "classic",
            .thresholds = knobs.has("space-error") ? std::optional(thresholds) : std::nullopt,
            .tauS = knobs.number("tau-s"),
            .tauT = knobs.has("tau-t") ? std::optional(knobs.number("tau-t")) : std::nullopt,
            .importance = Importance(knobs),
            .heuristic = heuristic == "from-key"             ? Heuristic::FromKey
                         : heuristic == "from-key-per-frame" ? Heuristic::FromKeyPerFrame
                         : heuristic == "second-order"       ? Heuristic::SecondOrder
                                                             : Heuristic::NextFrame,
            .precision = knobs.number("precision"),
            .localSnr = knobs.number("local-snr"),
            .maxError = knobs.number("max-error"),
            .directionError = knobs.number("direction-error")};
}

static bool hasThreshold(const Settings& chosen) {
    return chosen.has("space-error") || chosen.has("time-error");
}

bool hasKnobs(const Settings& chosen) {
    return hasThreshold(chosen) || chosen.has("tau-s") || chosen.has("tau-t") || chosen.has("precision");
}

Settings withPreset(const Settings& chosen) {
    static const std::map<std::string, Settings> presets = {
        {"small", {{"space-error", "10"}, {"time-error", "2"}, {"snr", "35"}, {"local-snr", "20"}}},
        {"balanced",
         {{"space-error", "5"}, {"time-error", "1"}, {"snr", "40"}, {"local-snr", "26"}, {"max-error", "20"}}},
        {"high", {{"space-error", "2"}, {"time-error", "0.4"}, {"snr", "50"}, {"local-snr", "34"}, {"max-error", "5"}}},
        {"lossless", {{"method", "classic"}, {"tau-t", "0"}}}};
    const Declarations declarations = codecSettings();
    const auto checked = [&](const char* name) {
        return chosen.has(name) ? findSetting(declarations, name, "compact")->checked(chosen.text(name)) : "";
    };
    const bool classic = checked("method") == "classic", hasTarget = chosen.has("snr") || chosen.has("size");
    std::string preset = checked("preset");
    if (preset == "lossless" && (checked("method") == "compact" || (chosen.has("tau-t") && checked("tau-t") != "0")))
        throw Error(Text::tr("the preset lossless is the method classic with tau-t 0: leave those two out"));
    if (preset.empty() && !hasTarget && !classic && !hasKnobs(chosen))
        preset = "balanced";
    // Whoever asks only for a τt of 0 wants to lose nothing.
    const bool saysMore = hasTarget || hasThreshold(chosen) || chosen.has("method") || chosen.has("precision") ||
                          chosen.has("max-error") || chosen.has("direction-error") || chosen.has("local-snr");
    if (preset.empty() && !saysMore && chosen.has("tau-t") && chosen.number("tau-t") == 0)
        preset = "lossless";
    Settings added = preset.empty() ? Settings() : presets.at(preset);
    // The pair would overrule a limit that is loosened.
    const bool movesLimit =
        chosen.has("snr") || chosen.has("local-snr") || chosen.has("precision") || chosen.has("tau-t");
    if (classic || (movesLimit && !hasThreshold(chosen))) {
        added.remove("space-error");
        added.remove("time-error");
    }
    return added.overriddenBy(chosen);
}

Settings knobsOf(const Settings& chosen) {
    const Declarations declarations = codecSettings();
    const Settings given = withPreset(chosen);
    Settings knobs = given.withDefaults(declarations);
    const std::string method = knobs.text("method");
    if (method == "compact") {
        if (hasThreshold(knobs) && !knobs.has("space-error"))
            knobs.set("space-error", usualSpace);
        if (hasThreshold(knobs) && !knobs.has("time-error"))
            knobs.set("time-error",
                      formatNumber(usualTime * std::min(knobs.number("space-error") / usualSpace, 1.0), 4));
        if (!knobs.has("precision") && (knobs.has("snr") || !hasThreshold(knobs)))
            knobs.set("precision", knobs.has("snr") ? std::clamp(knobs.number("snr"), leastPrecision, mostPrecision)
                                                    : usualPrecision);
        if (!knobs.has("tau-t") && !hasThreshold(chosen))
            knobs.set("tau-t", usualTauT(knobs.number("precision")));
    }
    for (const Setting& setting : declarations)
        if (setting.group == Target && &setting == findSetting(declarations, setting.name, method))
            knobs.remove(setting.name);
    knobs.set("important", formatRegions(parseRegions(knobs.text("important"))));
    // With `important`, a level of 0 means something, and so the text stays as it is.
    if (const Importance importance(knobs); !knobs.has("important"))
        knobs.set("importance", importance.text());
    return knobs;
}

} // namespace lmc::lightmap
