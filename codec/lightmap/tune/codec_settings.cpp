#include "codec/lightmap/tune/codec_settings.h"

#include "codec/core/error.h"
#include "codec/core/limits.h"
#include "codec/lightmap/split/edge_split.h"

#include <cmath>

namespace lmc::lightmap {

using enum Setting::Type;
using enum Setting::Group;

static Declarations classicSettings() {
    Declarations settings = {
        {.name = "tau-s",
         .label = Text::tr("Atlas detail (τs)"),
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
         .label = Text::tr("Time detail (τt)"),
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

Declarations codecSettings() {
    Declarations settings = {
        {.name = "method",
         .label = Text::tr("Method"),
         .help = Text::tr("Classic stores keyframes exactly."),
         .type = Choice,
         .fallback = "classic",
         .choices = {{"classic", Text::tr("Classic")}}},
        {.name = "important",
         .label = Text::tr("Important regions"),
         .help = Text::tr("Rectangles that get a quarter of the error, at the cost of a larger file: x,y,width,height "
                          "for each, joined by semicolons."),
         .type = String,
         .group = Hidden},
    };
    std::ranges::copy(classicSettings(), std::back_inserter(settings));
    return settings;
}

Settings knobsOf(const Settings& chosen) {
    const Declarations declarations = codecSettings();
    Settings knobs = chosen.withDefaults(declarations);
    knobs.set("important", formatRegions(parseRegions(knobs.text("important"))));
    return knobs;
}

std::vector<Rect> parseRegions(std::string_view text) {
    std::vector<int> numbers;
    bool valid = true;
    for (size_t start = 0; start < text.size();) {
        const size_t end = std::min(text.find_first_of(",; ", start), text.size());
        const double number = parseNumber(text.substr(start, end - start)).value_or(-1);
        valid = valid && (end == start || (number >= 0 && number <= maxImageSide && number == std::floor(number)));
        if (valid && end > start)
            numbers.push_back(int(number));
        start = end + 1;
    }
    if (!valid || numbers.size() % 4)
        throw Error(
            Text::tr("important is \"%1\", but must be x,y,width,height in texels, with semicolons between regions")
                .arg(text));
    std::vector<Rect> regions;
    for (size_t i = 0; i < numbers.size(); i += 4)
        regions.push_back({numbers[i], numbers[i + 1], numbers[i + 2], numbers[i + 3]});
    return regions;
}

std::string formatRegions(const std::vector<Rect>& regions) {
    std::string text;
    for (const Rect& r : regions)
        text += (text.empty() ? "" : ";") + std::to_string(r.x) + "," + std::to_string(r.y) + "," +
                std::to_string(r.width) + "," + std::to_string(r.height);
    return text;
}

double errorShare(const Rect& leaf, const std::vector<Rect>& regions) {
    return std::ranges::any_of(regions, [&](const Rect& region) { return !region.intersected(leaf).empty(); }) ? 0.25
                                                                                                               : 1;
}

} // namespace lmc::lightmap
