#include "codec/lightmap/tune/parts_encoder.h"

#include "codec/lightmap/tune/codec_settings.h"
#include "codec/lightmap/tune/encoder.h"

namespace lmc::lightmap {
namespace {

/// In dB. It costs the day about 4% more bytes, and leaves room for the light that the lamps lose.
constexpr double roomForLamps = 0.5;
/// What a lamp may lose where it is left out, as a share of the allowed RMS error.
constexpr double lossShare = 0.2;
/// A lamp whose sum misses a promise is encoded again, this many dB stricter each time. At worst its errors
/// and the bakes' add up in a patch, which the last round allows for.
constexpr double retryStep = 4;
constexpr int mostLampRounds = 4;

Settings stricter(Settings settings, double decibels) {
    const Declarations declared = codecSettings();
    const auto change = [&](const char* name, double value) {
        const Setting* setting = findSetting(declared, name, settings.text("method"));
        if (setting && settings.number(name) > 0)
            settings.set(name, std::clamp(value, setting->least, setting->most));
    };
    for (const char* name : {"precision", "local-snr"})
        change(name, settings.number(name) + decibels);
    for (const char* name : {"max-error", "space-error"})
        change(name, settings.number(name) * errorAt(decibels));
    if (settings.text("method") == "compact")
        change("tau-t", settings.number("tau-t") * errorAt(decibels));
    return settings;
}

/// The classic method loses nothing that was not asked for.
LampReach::Loss lossFor(const Settings& settings) {
    // Without a limit on patches, they get the one that the presets pair with the precision.
    constexpr double frameOverPatch = 14;
    if (settings.text("method") == "classic")
        return {};
    double patch = INFINITY;
    if (settings.number("local-snr") > 0)
        patch = errorAt(settings.number("local-snr"));
    if (settings.number("space-error") > 0)
        patch = std::min(patch, settings.number("space-error") / 100);
    const double frame = settings.number("precision") > 0 ? errorAt(settings.number("precision")) : patch;
    return {lossShare * (std::isinf(patch) ? frame / errorAt(frameOverPatch) : patch), lossShare * frame};
}

/// A lamp cannot make up for what the bakes beneath it miss.
bool keepsPromises(const PartQuality& sum, const PartQuality& bakes, const Settings& settings) {
    const auto reaches = [&](const char* name, double value, double beneath) {
        return !(settings.number(name) > 0) || value >= std::min(settings.number(name), beneath - roomForLamps);
    };
    return reaches("precision", sum.minSnr, bakes.minSnr) && reaches("local-snr", sum.minLocalSnr, bakes.minLocalSnr) &&
           (!(settings.number("max-error") > 0) ||
            sum.maxErrorPercent <= std::max(settings.number("max-error"), 1.06 * bakes.maxErrorPercent));
}

std::shared_ptr<const Bytes> fileOfPart(std::shared_ptr<const Original> part, const Settings& settings,
                                        const Progress& progress) {
    return std::make_shared<const Bytes>(Encoder(std::move(part)).encode(settings, progress).file.bytes());
}

double texelsOf(const Original& original) {
    return double(original.surveys[0].litCount + 1) * std::sqrt(original.sequence.timeline.frames());
}

} // namespace

Settings PartsEncoder::settingsOfBakes(const Settings& settings) const {
    return m_day->parts.lamps.empty() ? settings : stricter(settings, roomForLamps);
}

double PartsEncoder::shareOfWork() const {
    double parts = 0;
    for (const auto& part : m_day->parts.all())
        parts += texelsOf(*part);
    return parts / (parts + texelsOf(*m_day));
}

const LampReach& PartsEncoder::reach(const Progress& progress) const {
    {
        const std::lock_guard lock(m_mutex);
        if (m_reach)
            return *m_reach;
    }
    // Not under the lock: a thread that waits for parallel work may be handed another encoding meanwhile.
    LampReach found(*m_day, progress.silent());
    const std::lock_guard lock(m_mutex);
    return m_reach ? *m_reach : m_reach.emplace(std::move(found));
}

PartsEncoder::Finished PartsEncoder::finish(const Settings& settings, std::vector<PackedTrack> tracks,
                                            const Progress& progress) const {
    const size_t lamps = m_day->parts.lamps.size();
    const auto join = [&](std::vector<PackedTrack> day, const Parts<Bytes>& parts, const Progress& step) {
        const Container file(clipSource(m_day->sequence, settings, std::move(day), parts));
        const auto clip = openClip(file);
        return Finished{file, clip, measureParts(*m_day, clip, step)};
    };
    Parts<Bytes> files{nullptr, std::vector<std::shared_ptr<const Bytes>>(lamps)};
    if (m_day->parts.states)
        files.states = fileOfPart(m_day->parts.states, settingsOfBakes(settings), progress.part(0, lamps ? 0.2 : 0.9));
    if (lamps == 0)
        return join(std::move(tracks), files, progress.part(0.9, 1));

    std::optional<PartQuality> bakes;
    for (int round = 0;; ++round) {
        const Progress step = round ? progress.silent() : progress.part(0.2, 1);
        const std::vector<Bytes> tiles = reach(step).findTiles(lossFor(stricter(settings, retryStep * round)), step);
        for (size_t lamp = 0; lamp < lamps; ++lamp) {
            if (files.lamps[lamp])
                continue;
            const Progress own = step.part(0, 0.5).part(double(lamp) / double(lamps), double(lamp + 1) / double(lamps));
            const std::shared_ptr<Original> trimmed = reach(step).trimmed(lamp, tiles[lamp], own.silent());
            // The sum's floor may lie under that of either part.
            trimmed->surveys[0].light[0].floor /= float(1 << round);
            files.lamps[lamp] = fileOfPart(trimmed, stricter(settings, roomForLamps + retryStep * round), own);
        }
        Finished finished = join(tracks, files, step.part(0.5, 1));
        const auto sums = std::span(finished.parts).last(lamps + (lamps > 1));
        const auto misses = [&](const PartQuality& sum) {
            if (keepsPromises(sum, {}, settings))
                return false;
            if (!bakes) {
                bakes.emplace().include(measure(*m_day, *finished.clip, progress.silent()));
                if (m_day->parts.states)
                    bakes->include(measure(*m_day->parts.states, *finished.clip->parts.states, progress.silent()));
            }
            return !keepsPromises(sum, *bakes, settings);
        };
        if (round + 1 == mostLampRounds || settings.text("method") == "classic" || std::ranges::none_of(sums, misses))
            return finished;
        const bool onlyTogether = std::ranges::none_of(sums.first(lamps), misses);
        for (size_t lamp = 0; lamp < lamps; ++lamp)
            if (onlyTogether || misses(sums[lamp]))
                files.lamps[lamp] = nullptr;
    }
}

double PartsEncoder::estimateBytes(const Settings& settings, const Progress& progress) const {
    const auto bytesOf = [&](std::shared_ptr<const Original> part) {
        return Encoder(std::move(part)).estimateBytes(settingsOfBakes(settings), progress.silent()).value_or(0);
    };
    double bytes = m_day->parts.states ? bytesOf(m_day->parts.states) : 0;
    if (m_day->parts.lamps.empty())
        return bytes;
    const std::vector<Bytes> tiles = reach(progress).findTiles(lossFor(settings), progress);
    for (size_t lamp = 0; lamp < tiles.size(); ++lamp)
        bytes += bytesOf(reach(progress).trimmed(lamp, tiles[lamp], progress.silent()));
    return bytes;
}

} // namespace lmc::lightmap
