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
        const bool hasGoal = m_checked.has("snr") || (classic && m_checked.has("max-error"));
        if (classic && !m_given.has("tau-t") && (hasGoal || m_checked.has("size")))
            searchClassic(hasGoal);
        else if (!classic && hasGoal)
            searchCompact();
        else if (!classic && m_checked.has("size") && !m_given.has("precision"))
            searchPrecision();
        else
            attempt({}, 1);
        // Past what a few basis images can hold, exact keyframes still reach any quality.
        if (!classic && !qualityShortfall(m_best->quality[0]).empty() && !m_chosen.has("method") &&
            !hasKnobs(m_chosen) && !m_checked.has("size"))
            consider(m_encoder.encode({{"method", "classic"}, {"tau-t", "0"}}, m_progress.silent()));
        const std::string shortfall = shortfallOf(*m_best);
        return {std::move(*m_best), shortfall};
    }

private:
    std::string qualityShortfall(const LayerQuality& quality) const {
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
        std::string quality = qualityShortfall(encoding.quality[0]);
        if (!quality.empty() || fits(encoding))
            return quality;
        return Text::tr("the smallest file found has %1 bytes, more than %2")
            .arg(encoding.file.size(), m_checked.text("size"));
    }

    /// Lower is better: good enough comes first, then small enough, then whichever of the two is not a target.
    std::tuple<bool, bool, double> rankOf(const Encoding& encoding) const {
        const bool poor = !qualityShortfall(encoding.quality[0]).empty();
        const bool wantsQuality = poor || (fits(encoding) && m_checked.has("size") && !m_checked.has("snr"));
        return {poor, !fits(encoding), wantsQuality ? -encoding.quality[0].minSnr() : double(encoding.file.size())};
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

    /// The store spends whatever noise interpolation leaves, so the precision needs no search. The size is flat around
    /// the best τs and τt, and a step each way is enough.
    void searchCompact() {
        const Settings usual = knobsOf(m_given);
        attempt(usual, 0.5);
        const auto growthOnTrying = [&](const std::string& name, double factor, double share) -> double {
            if (m_given.has(name) || !qualityShortfall(m_best->quality[0]).empty())
                return 0;
            const auto before = double(m_best->file.size());
            Settings knobs = m_best->file.settings();
            knobs.set(name, roundedKnob(usual.number(name) * factor, 2));
            const Encoding encoding = attempt(knobs, share);
            return qualityShortfall(encoding.quality[0]).empty() ? double(encoding.file.size()) / before - 1 : INFINITY;
        };
        // On a convex curve, a step down saves no more than the same step up costs.
        constexpr double worthAnAttempt = 0.005;
        if (m_encoder.original()->sequence.timeline.frames() > 3 && growthOnTrying("tau-t", 1.5, 0.35) > worthAnAttempt)
            growthOnTrying("tau-t", 0.5, 0.5);
        growthOnTrying("tau-s", 0.5, 1);
    }

    /// The logarithm of the size is nearly a straight line over the precision.
    void searchPrecision() {
        const double goal = std::log(m_checked.number("size") * 0.995);
        double precision = 40, slope = 0.1, low = leastPrecision - 0.01, high = mostPrecision + 0.01;
        std::optional<std::pair<double, double>> last;
        for (int round = 0; round < 9; ++round) {
            const Encoding encoding = attempt({{"precision", formatNumber(precision)}}, 0.3);
            const double size = std::log(double(encoding.file.size()));
            (fits(encoding) ? low : high) = precision;
            if (fits(encoding) && (size > goal - 0.012 || std::isinf(encoding.quality[0].minSnr())))
                return;
            if (last)
                slope = std::clamp((size - last->second) / (precision - last->first), 0.02, 0.3);
            last = {precision, size};
            precision = std::clamp(precision + std::min((goal - size) / slope, 15.0), leastPrecision, mostPrecision);
            precision = roundedKnob(precision > low && precision < high ? precision : (low + high) / 2, 4);
            if (high - low < 0.03)
                return;
        }
    }

    /// Bisects the logarithm of τt, for the highest that is good enough, or else the lowest that is small enough.
    void searchClassic(bool hasGoal) {
        double low = std::log(1e-6), high = std::log(100.0);
        for (int round = 0; round < 9; ++round) {
            const Settings knobs{{"tau-t", formatNumber(roundedKnob(std::exp((low + high) / 2), 3))}};
            const Encoding encoding = attempt(knobs, 0.2);
            const bool goesHigher = hasGoal ? qualityShortfall(encoding.quality[0]).empty() : !fits(encoding);
            (goesHigher ? low : high) = (low + high) / 2;
        }
        if (!qualityShortfall(m_best->quality[0]).empty())
            attempt({{"tau-t", "0"}}, 1);
    }

    const Encoder& m_encoder;
    Settings m_chosen, m_given, m_checked;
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
    const bool classic = knobs.text("method") == "classic";
    std::vector<Settings> ladder;
    for (const double step :
         classic ? std::vector{0.01, 0.03, 0.003, 0.1, 0.001, 0.3} : std::vector{40.0, 35.0, 45.0, 30.0, 50.0, 25.0}) {
        Settings& rung = ladder.emplace_back(knobs);
        rung.set("tau-t", classic ? step : usualTauT(step));
        if (!classic)
            rung.set("precision", step);
    }
    return ladder;
}

} // namespace lmc::lightmap
