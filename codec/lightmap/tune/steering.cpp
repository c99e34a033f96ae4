#include "codec/lightmap/tune/steering.h"

#include "codec/core/text.h"
#include "codec/lightmap/tune/codec_settings.h"
#include "codec/lightmap/tune/goals.h"

namespace lmc::lightmap {
namespace {

bool isClassic(const Settings& settings) {
    return knobsOf(settings).text("method") == "classic";
}

/// What belongs to the atlas, and so outlasts any preset.
Settings marksOf(const Settings& chosen) {
    Settings marks;
    for (const Setting& setting : codecSettings())
        if (setting.group == Setting::Group::Hidden)
            marks.set(setting.name, chosen.text(setting.name));
    return marks;
}

/// The pair that some knobs have or amount to.
Settings pairOf(const Settings& knobs) {
    const Knobs typed = typedKnobs(knobs);
    const auto percent = [&](double share) {
        return formatNumber(std::min(100 * share, 100.0), typed.thresholds ? 6 : 3);
    };
    return {{"space-error", percent(spaceOf(typed).value)}, {"time-error", percent(timeOf(typed).value)}};
}

/// The same file without a preset or a target, but for the size, and without what is the default anyway.
Settings spelledOut(const Settings& chosen) {
    const Settings given = withPreset(chosen);
    Settings own = knobsOf(chosen);
    own.set("size", given.text("size"));
    if (isClassic(chosen)) {
        if (given.has("size") && !given.has("tau-t"))
            own.remove("tau-t");
        return own;
    }
    if (own.has("precision") && own.number("tau-t") == usualTauT(own.number("precision")))
        own.remove("tau-t");
    if (own.number("tau-s") == 1)
        own.remove("tau-s");
    for (const char* name : {"space-error", "time-error", "precision"})
        if (given.has("size") && !given.has(name) && !given.has("snr"))
            own.remove(name);
    return own;
}

} // namespace

std::string presetOf(const Settings& chosen) {
    const Settings knobs = knobsOf(chosen);
    const Declarations declarations = codecSettings();
    for (const Setting::Choice& preset : findSetting(declarations, "preset", "")->choices)
        if (!chosen.has("size") && knobsOf(marksOf(chosen).overriddenBy({{"preset", preset.name}})) == knobs)
            return preset.name;
    return {};
}

Settings likelyKnobs(const Settings& chosen, const Settings& found) {
    const Settings given = withPreset(chosen);
    if (!given.has("size"))
        return knobsOf(chosen);
    const bool isAlike = isClassic(found) == isClassic(chosen);
    if (isClassic(chosen))
        return knobsOf(isAlike ? Settings{{"tau-t", found.text("tau-t")}}.overriddenBy(given) : given);
    const Settings last = pairOf(knobsOf(isAlike ? found : Settings()));
    Settings moved = knobsAt(given, std::clamp(snrAt(last.number("space-error") / 100), leastLocalSnr, mostLocalSnr));
    for (const auto& [name, value] : last.values())
        if (moved.has(name))
            moved.set(name, value);
    return knobsOf(given.overriddenBy(moved));
}

Settings shownOf(const Settings& chosen, const Settings& found) {
    const Settings likely = likelyKnobs(chosen, found);
    Settings shown = (isClassic(chosen) ? likely : pairOf(likely)).overriddenBy(spelledOut(chosen));
    shown.set("preset", presetOf(chosen));
    return shown;
}

Settings steered(const Settings& chosen, const Settings& found, const std::string& name, const std::string& value) {
    const Settings likely = likelyKnobs(chosen, found);
    Settings after = marksOf(chosen);
    if (name == "preset" || name == "method") {
        after.set("size", name == "method" ? chosen.text("size") : "");
        after.set(name, value);
        return after;
    }
    const bool classic = isClassic(chosen), isThreshold = name == "space-error" || name == "time-error";
    if (classic || presetOf(chosen).empty() || !(isThreshold || name == "size"))
        after = spelledOut(chosen);
    after.set(name, value);
    const Settings pair = classic ? Settings{{"tau-t", likely.text("tau-t")}} : pairOf(likely);
    if (!after.has("size")) {
        // The expert's settings from before the thresholds stay as they are, as long as a limit is left to decide.
        const bool needsPair = classic || isThreshold || name == "size" || !after.has("precision");
        return needsPair ? pair.overriddenBy(after) : after;
    }
    for (const auto& threshold : pair.values())
        if (threshold.first != name && (isThreshold || (name == "size" && !chosen.has("size"))))
            after.remove(threshold.first);
    return after;
}

} // namespace lmc::lightmap
