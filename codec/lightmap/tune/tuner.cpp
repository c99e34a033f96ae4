#include "codec/lightmap/tune/tuner.h"

#include "codec/core/text.h"
#include "codec/lightmap/tune/codec_settings.h"

#include <cmath>

namespace lmc::lightmap {
namespace {

/// As a slider would give it.
double roundedKnob(double value, int digits) {
    return parseNumber(formatNumber(value, digits)).value_or(value);
}

class Tuner {
public:
    Tuner(const Encoder& encoder, const Settings& chosen, Progress progress)
        : m_encoder(encoder), m_chosen(chosen), m_given(withPreset(chosen)), m_progress(std::move(progress)) {
        m_checked = m_given.withDefaults(codecSettings());
    }

    Tuned run() {
        const bool classic = m_checked.text("method") == "classic";
        const bool hasGoal =
            m_checked.has("snr") || (classic && (m_checked.has("max-error") || m_checked.has("local-snr")));
        if (classic && !m_given.has("tau-t") && (hasGoal || m_checked.has("size")))
            searchClassic(hasGoal);
        else if (!classic && hasGoal)
            searchCompact();
        else if (!classic && m_checked.has("size") && !(m_given.has("local-snr") && m_given.has("precision")))
            searchSize();
        else
            attempt({}, 1);
        // Past what a few basis images can hold, exact keyframes still reach any quality.
        if (!classic && !qualityShortfall(m_best->quality).empty() && !m_chosen.has("method") && !hasKnobs(m_chosen) &&
            !m_checked.has("size"))
            consider(m_encoder.encode({{"method", "classic"}, {"tau-t", "0"}}, m_progress.silent()));
        const std::string shortfall = shortfallOf(*m_best);
        return {std::move(*m_best), shortfall};
    }

private:
    std::string qualityShortfall(const Quality& layers) const {
        const LayerQuality& quality = layers[0];
        if (const double reached = minLocalSnr(layers);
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

    std::string shortfallOf(const Encoding& encoding) const {
        std::string quality = qualityShortfall(encoding.quality);
        if (!quality.empty() || fits(encoding))
            return quality;
        return Text::tr("the smallest file found has %1 bytes, more than %2")
            .arg(encoding.file.size(), m_checked.text("size"));
    }

    /// Lower is better: good enough comes first, then small enough, then whichever of the two is not a target.
    std::tuple<bool, bool, double> rankOf(const Encoding& encoding) const {
        const bool poor = !qualityShortfall(encoding.quality).empty();
        const bool wantsQuality = poor || (fits(encoding) && m_checked.has("size") && !m_checked.has("snr"));
        const double quality =
            poor || m_checked.has("local-snr") ? encoding.quality[0].minSnr() : minLocalSnr(encoding.quality);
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

    /// The store meets its precision by itself, unless a τt that was given smears the day past it.
    void searchCompact() {
        Settings knobs = knobsOf(m_given);
        const bool mayRaise = m_given.has("tau-t") && !m_given.has("precision");
        for (int round = 0; round < 4; ++round) {
            const double missing = m_checked.number("snr") - attempt(knobs, mayRaise ? 0.6 : 1).quality[0].minSnr();
            if (!mayRaise || missing <= 0 || knobs.number("precision") >= mostPrecision)
                return;
            knobs.set("precision",
                      std::min(roundedKnob(knobs.number("precision") + 0.1 + std::min(missing * (2 << round), 8.0), 4),
                               mostPrecision));
        }
    }

    /// Raises the local SNR until the size is filled; or the precision, if the local SNR is given. The logarithm of the
    /// size is nearly a straight line over either.
    void searchSize() {
        const bool local = !m_given.has("local-snr");
        const double least = local ? leastLocalSnr : leastPrecision, most = local ? mostLocalSnr : mostPrecision;
        const auto knobsAt = [&](double level) {
            return local ? localKnobs(m_given, level) : Settings{{"precision", formatNumber(level)}};
        };
        const double goal = std::log(m_checked.number("size") * 0.99);
        double level = local ? 26 : 40, slope = 0.1, low = least - 0.01, high = most + 0.01;
        std::optional<std::pair<double, double>> last;
        const auto follow = [&](double size) {
            if (last && last->first != level)
                slope = std::clamp((size - last->second) / (level - last->first), 0.03, 0.3);
            last = {level, size};
            level = std::clamp(level + std::min((goal - size) / slope, 15.0), least, most);
            level = roundedKnob(level > low && level < high ? level : (low + high) / 2, 4);
        };
        for (int round = 0; round < 3; ++round)
            follow(std::log(
                m_encoder.estimateBytes(m_given.overriddenBy(knobsAt(level)), m_progress.silent()).value_or(1)));
        last.reset();
        for (int round = 0; round < 9 && high - low > 0.03; ++round) {
            const Encoding encoding = attempt(knobsAt(level), 0.4);
            const double size = std::log(double(encoding.file.size()));
            (fits(encoding) ? low : high) = level;
            if (fits(encoding) && (size > goal - 0.015 - 0.005 * round || std::isinf(encoding.quality[0].minSnr())))
                return;
            follow(size);
        }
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
    Progress m_progress;
    double m_done = 0;
    std::optional<Encoding> m_best;
};

} // namespace

Settings localKnobs(const Settings& chosen, double localSnr) {
    Settings knobs{{"local-snr", formatNumber(localSnr)}};
    // A frame is no worse than its patches, so this precision costs nothing; it is there for probes.
    if (!chosen.has("precision"))
        knobs.set("precision", std::max(localSnr, leastPrecision));
    return knobs;
}

Tuned tune(const Encoder& encoder, const Settings& chosen, const Progress& progress) {
    return Tuner(encoder, chosen, progress).run();
}

std::vector<Settings> qualityLadder(const Settings& chosen) {
    const Settings knobs = knobsOf(chosen);
    const bool classic = knobs.text("method") == "classic";
    std::vector<Settings> ladder;
    for (const double step :
         classic ? std::vector{0.01, 0.03, 0.003, 0.1, 0.001, 0.3} : std::vector{40.0, 35.0, 45.0, 30.0, 50.0, 25.0}) {
        Settings& rung = ladder.emplace_back(knobs);
        rung.set("tau-t", classic ? step : usualTauT(step));
        if (!classic)
            rung.set("precision", step);
        if (!classic && knobs.has("local-snr"))
            rung.set("local-snr", std::clamp(knobs.number("local-snr") + step - knobs.number("precision"),
                                             leastLocalSnr, mostLocalSnr));
    }
    return ladder;
}

} // namespace lmc::lightmap
