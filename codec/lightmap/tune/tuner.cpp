#include "codec/lightmap/tune/tuner.h"

#include "codec/core/text.h"
#include "codec/lightmap/rate/size_search.h"
#include "codec/lightmap/tune/codec_settings.h"

#include <cmath>

namespace lmc::lightmap {
namespace {

/// A compact file past this share of the raw size, and past this many bytes, may well be larger than a lossless one.
constexpr double nearlyRaw = 0.25, fewestBytesToCompare = 16000;

/// The worst patch of any layer, where a patch that the artist has made less important counts by its own allowance.
double promisedLocalSnr(const Quality& quality, const Importance& importance) {
    float worst = 0;
    for (const LayerQuality& layer : quality) {
        const PatchErrors& patches = layer.patches;
        for (size_t patch = 0; patch < patches.count() && !patches.values.empty(); ++patch) {
            const auto share = float(std::max(importance.errorShare(patches.rectOf(patch)), 1.0));
            for (size_t at = patch; at < patches.values.size(); at += patches.count())
                worst = std::max(worst, patches.values[at] / (share * share));
        }
    }
    return PatchErrors::snrOf(worst);
}

/// As a slider would give it.
double roundedKnob(double value, int digits) {
    return parseNumber(formatNumber(value, digits)).value_or(value);
}

class Tuner {
public:
    Tuner(const Encoder& encoder, const Settings& chosen, Progress progress)
        : m_encoder(encoder), m_chosen(chosen), m_given(withPreset(chosen)), m_progress(std::move(progress)) {
        m_checked = m_given.withDefaults(codecSettings());
        m_importance = Importance(m_checked);
    }

    Tuned run() {
        const bool classic = m_checked.text("method") == "classic";
        const bool hasGoal =
            m_checked.has("snr") || (classic && (m_checked.has("max-error") || m_checked.has("local-snr")));
        if (classic && !m_given.has("tau-t") && (hasGoal || m_checked.has("size")))
            searchClassic(hasGoal);
        else if (!classic && m_checked.has("size") && !knobsAt(m_given, leastLocalSnr).values().empty())
            searchSize();
        else if (!classic)
            searchCompact();
        else
            attempt({}, 1);
        const bool choosesMethod = !classic && !m_chosen.has("method") && !hasKnobs(m_chosen) && !m_checked.has("size");
        std::string fallback = choosesMethod ? tryLossless() : "";
        std::string shortfall = shortfallOf(*m_best);
        return {std::move(*m_best), std::move(shortfall), std::move(fallback)};
    }

private:
    std::string qualityShortfall(const Quality& layers) const {
        const LayerQuality& quality = layers[0];
        if (const double reached = promisedLocalSnr(layers, m_importance);
            m_checked.has("local-snr") && reached < m_checked.number("local-snr"))
            return Text::tr("the worst patch reaches %1 dB, not %2 dB")
                .arg(std::floor(100 * reached) / 100, m_checked.number("local-snr"));
        if (m_checked.has("snr") && quality.minSnr() < m_checked.number("snr"))
            return Text::tr("the worst frame reaches %1 dB, not %2 dB")
                .arg(std::floor(100 * quality.minSnr()) / 100, m_checked.number("snr"));
        if (m_checked.has("max-error") && quality.maxErrorPercent() > m_checked.number("max-error"))
            return Text::tr("the worst texel is %1% off, more than %2%")
                .arg(quality.maxErrorPercent(), m_checked.number("max-error"));
        return {};
    }

    bool fits(const Encoding& encoding) const {
        return !m_checked.has("size") || double(encoding.file.size()) <= m_checked.number("size");
    }

    /// Where the artist has let some patches of the day fall short, those of its parts may too.
    std::string partsShortfall(const Encoding& encoding) const {
        const double local = m_checked.number("local-snr");
        for (const PartQuality& part : encoding.parts) {
            std::string missed;
            if (part.minLocalSnr < local && minLocalSnr(encoding.quality) >= local && m_checked.has("local-snr"))
                missed = Text::tr("the worst patch reaches %1 dB, not %2 dB")
                             .arg(std::floor(100 * part.minLocalSnr) / 100, local);
            else if (m_checked.has("snr") && part.minSnr < m_checked.number("snr"))
                missed = Text::tr("the worst frame reaches %1 dB, not %2 dB")
                             .arg(std::floor(100 * part.minSnr) / 100, m_checked.number("snr"));
            else if (m_checked.has("max-error") && part.maxErrorPercent > m_checked.number("max-error"))
                missed = Text::tr("the worst texel is %1% off, more than %2%")
                             .arg(part.maxErrorPercent, m_checked.number("max-error"));
            if (!missed.empty())
                return Text::tr("with %1, %2")
                    .arg(part.name.empty() ? std::string(Text::tr("all lamps")) : part.name, missed);
        }
        return {};
    }

    std::string shortfallOf(const Encoding& encoding) const {
        std::string quality = qualityShortfall(encoding.quality);
        if (quality.empty())
            quality = partsShortfall(encoding);
        if (!quality.empty() || fits(encoding))
            return quality;
        return Text::tr("the smallest file found has %1 bytes, more than %2")
            .arg(encoding.file.size(), m_checked.text("size"));
    }

    /// Lower is better: good enough comes first, then small enough, then whichever of the two is not a target.
    std::tuple<bool, bool, double> rankOf(const Encoding& encoding) const {
        const bool poor = !qualityShortfall(encoding.quality).empty();
        const bool wantsQuality = poor || (fits(encoding) && m_checked.has("size") && !m_checked.has("snr"));
        // Under one threshold, the other is best where the file is fullest.
        const double quality = poor || m_checked.has("local-snr") ? encoding.quality[0].minSnr()
                               : m_checked.has("space-error") || m_checked.has("time-error")
                                   ? double(encoding.file.size())
                                   : promisedLocalSnr(encoding.quality, m_importance);
        return {poor, !fits(encoding), wantsQuality ? -quality : double(encoding.file.size())};
    }

    void consider(Encoding encoding) {
        if (!m_best || rankOf(encoding) < rankOf(*m_best))
            m_best = std::move(encoding);
    }

    /// Encodes with some knobs changed, in that share of the progress that is left.
    Encoding attempt(const Settings& knobs, double share) {
        const double start = std::exchange(m_done, m_done + (1 - m_done) * share);
        Encoding encoding = m_encoder.encode(m_given.overriddenBy(knobs), m_progress.part(start, m_done));
        consider(encoding);
        return encoding;
    }

    /// The store holds its limits by itself, unless the expert's τt smears the day past them, or directions cannot make
    /// up for the light that they shade. It is then asked for more.
    void searchCompact() {
        constexpr int mostTries = 4;
        constexpr double leastRise = 0.1, longestRise = 8;
        Settings knobs = knobsOf(m_chosen);
        for (int round = 0; round < mostTries; ++round) {
            const Quality quality = attempt(knobs, round == 0 && !m_given.has("tau-t") ? 0.95 : 0.6).quality;
            const auto raise = [&](const char* knob, const char* target, double reached, double most) {
                const double missing = m_checked.has(target) ? m_checked.number(target) - reached : 0;
                if (missing <= 0 || knobs.number(knob) >= most)
                    return false;
                const double rise = leastRise + std::min(missing * (2 << round), longestRise);
                knobs.set(knob, std::min(roundedKnob(knobs.number(knob) + rise, 4), most));
                return true;
            };
            const bool ofFrames =
                !m_given.has("precision") && raise("precision", "snr", quality[0].minSnr(), mostPrecision);
            if (!raise("local-snr", "local-snr", promisedLocalSnr(quality, m_importance), mostLocalSnr) && !ofFrames)
                return;
        }
    }

    void searchSize() {
        constexpr double firstLevel = 26;
        rate::SizeSearch search(m_checked.number("size"), leastLocalSnr, mostLocalSnr, firstLevel);
        const auto knobs = [&] { return knobsAt(m_given, search.level()); };
        while (search.followEstimate(
            m_encoder.estimateBytes(m_given.overriddenBy(knobs()), m_progress.silent()).value_or(1))) {
        }
        std::string trace;
        for (bool goesOn = true; goesOn;) {
            const Encoding encoding = attempt(knobs(), 0.5);
            trace += "level " + formatNumber(search.level()) + " dB: " + std::to_string(encoding.file.size()) + " B\n";
            goesOn = search.followFile(double(encoding.file.size())) &&
                     !(fits(encoding) && std::isinf(encoding.quality[0].minSnr()));
        }
        m_best->trace.insert(0, trace);
    }

    /// Takes a lossless file if it is smaller, or if it alone holds the promise, and returns why.
    std::string tryLossless() {
        const Sequence& sequence = m_encoder.original()->sequence;
        const std::string shortfall = qualityShortfall(m_best->quality);
        const uint64_t bytes = m_best->file.size();
        const auto raw = double(rawBytes(sequence.shapes(), sequence.timeline.frames()));
        if (shortfall.empty() && double(bytes) < std::max(nearlyRaw * raw, fewestBytesToCompare))
            return {};
        Encoding lossless = m_encoder.encode({{"method", "classic"}, {"tau-t", "0"}}, m_progress.silent());
        const bool isSmaller = lossless.file.size() < bytes;
        if (!isSmaller && (shortfall.empty() || !qualityShortfall(lossless.quality).empty()))
            return {};
        lossless.trace = std::move(m_best->trace);
        m_best = std::move(lossless);
        return isSmaller
                   ? Text::tr("the file is lossless, since that is smaller than the %1 bytes of a compact one")
                         .arg(bytes)
                   : Text::tr("the file is lossless, since in a compact one of %1 bytes %2").arg(bytes, shortfall);
    }

    /// Bisects the logarithm of τt, for the highest that is good enough, or else the lowest that is small enough.
    void searchClassic(bool hasGoal) {
        double low = std::log(1e-6), high = std::log(100.0);
        for (int round = 0; round < 9; ++round) {
            const Settings knobs{{"tau-t", formatNumber(roundedKnob(std::exp((low + high) / 2), 3))}};
            const Encoding encoding = attempt(knobs, 0.2);
            const bool goesHigher = hasGoal ? qualityShortfall(encoding.quality).empty() : !fits(encoding);
            (goesHigher ? low : high) = (low + high) / 2;
        }
        if (!qualityShortfall(m_best->quality).empty())
            attempt({{"tau-t", "0"}}, 1);
    }

    const Encoder& m_encoder;
    Settings m_chosen, m_given, m_checked;
    Importance m_importance;
    Progress m_progress;
    double m_done = 0;
    std::optional<Encoding> m_best;
};

} // namespace

Tuned tune(const Encoder& encoder, const Settings& chosen, const Progress& progress) {
    return Tuner(encoder, chosen, progress).run();
}

std::vector<Settings> qualityLadder(const Settings& chosen) {
    const Settings knobs = knobsOf(chosen);
    const Declarations declarations = codecSettings();
    // A lossless file has no neighbours of its own.
    constexpr double leastClassicTauT = 0.001;
    std::vector<Settings> ladder;
    for (const double step : {-3, 3, -6, 6, -10, 10}) {
        Settings rung = knobs;
        for (const char* name : {"space-error", "time-error", "local-snr", "precision", "max-error", "tau-t"}) {
            if (!knobs.has(name))
                continue;
            const Setting& setting = *findSetting(declarations, name, knobs.text("method"));
            const double now = knobs.number(name), value = setting.method == "classic"
                                                               ? std::max(now, leastClassicTauT) * errorAt(2 * step)
                                                           : setting.unit == "dB" ? now + step
                                                                                  : now * errorAt(step);
            rung.set(name, value == 0 && setting.allowsZero
                               ? 0
                               : std::clamp(roundedKnob(value, 4), setting.least, setting.most));
        }
        if (rung != knobs && !std::ranges::count(ladder, rung))
            ladder.push_back(std::move(rung));
    }
    return ladder;
}

} // namespace lmc::lightmap
