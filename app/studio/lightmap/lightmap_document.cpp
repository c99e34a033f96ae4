#include "app/studio/lightmap/lightmap_document.h"

#include "app/studio/lightmap/lightmap_workspace.h"
#include "app/studio/lightmap/threshold_controls.h"
#include "codec/lightmap/data/frame_clip.h"
#include "codec/lightmap/store/clip_file.h"
#include "codec/lightmap/tune/codec_settings.h"
#include "codec/lightmap/tune/steering.h"

namespace lmc::studio {

using namespace lightmap;

static std::string remarkOn(Decider decider) {
    switch (decider) {
    case Decider::Precision:
        return Text::tr("The frame SNR decides the size.");
    case Decider::LocalSnr:
        return Text::tr("The local SNR decides the size.");
    case Decider::TexelLimit:
        return Text::tr("The texel error limit decides the size.");
    default:
        return {};
    }
}

/// Fills in all that follows from the file and its measurement, in the present language.
static std::shared_ptr<const LightmapResult> described(LightmapResult result) {
    app::Report report;
    app::describeClip(*result.clip, result.file.value().size(), report);
    app::describeFormat(*result.clip, result.format, report);
    std::vector keys{"bytes",
                     "ratio",
                     "min_local_snr",
                     "min_snr",
                     "max_error_percent",
                     "min_shading_snr",
                     "max_direction_degrees",
                     "max_probe_error_percent",
                     "leaves",
                     "keyframes"};
    // In a block format, the very worst patch says little about the rest.
    if (result.format)
        keys.insert(keys.begin() + 3, "low_local_snr");
    result.figures = headlineFigures(report, result.qualityFigures(), keys);
    result.tallies = result.patchTallies();
    result.lampCosts.clear();
    for (const auto& lamp : result.clip->parts.lamps)
        result.lampCosts.push_back(app::costOfLamp(*lamp));
    result.remark.clear();
    if (result.plain)
        result.remark = Text::tr("Presets and limits hold before a format adds its error.");
    else if (!result.quality.empty() && std::isfinite(minLocalSnr(result.quality)))
        result.remark = Text::tr("No patch is more than %1% off. Worst spots shows what a player would see.")
                            .arg(std::ceil(1000 * errorAt(minLocalSnr(result.quality))) / 10);
    result.remark += (result.remark.empty() || result.decider == Decider::None ? "" : " ") + remarkOn(result.decider);
    result.warnings = result.qualityWarnings();
    if (!result.fallback.empty())
        result.warnings.insert(result.warnings.begin(), result.fallback);
    return std::make_shared<const LightmapResult>(std::move(result));
}

/// `input` may be null.
static std::shared_ptr<const LightmapResult> measured(LightmapResult result, const app::LightmapSource* input,
                                                      const GameFormat* format, app::Measured what,
                                                      const Progress& progress) {
    static_cast<app::Measurement&>(result) = aboutFile(result.file.value().path(), [&] {
        return input ? input->measure(result.clip, format, what, progress)
                     : app::Measurement{format,
                                        format ? app::sampledClip(*result.clip, *format, usualMemoryBudget, progress)
                                               : result.clip};
    });
    return described(std::move(result));
}

static LightmapResult unmeasured(const Container& file) {
    LightmapResult result;
    result.file = file;
    result.clip = openClip(file);
    return result;
}

uint64_t LightmapResult::memoryBytes() const {
    uint64_t bytes = Result::memoryBytes() + (format ? app::plainBakeBytes(*clip, *format) : 0);
    for (const LayerQuality& layer : quality)
        bytes +=
            layer.patches.values.size() * sizeof(float) + layer.leaves.size() * layer.frames.size() * sizeof(ErrorSums);
    return bytes;
}

LightmapDocument::LightmapDocument(Opened opened) : Document(std::move(opened)) {
    if (const auto input = source())
        m_originalClip = clipOf({input->encoder.original(), &input->original().sequence});
    for (const Job* job : {&m_pinning, &m_pinMeasuring})
        connect(job, &Job::failed, this, &Document::failed);
    connect(this, &Document::textureFormatChanged, this, &LightmapDocument::remeasurePin);
}

void LightmapDocument::setPinned(bool pinned) {
    const auto pin = [this, pinned] {
        m_pinned = pinned ? std::static_pointer_cast<const LightmapResult>(result()) : nullptr;
        emit pinnedChanged();
    };
    pinned ? whenCurrent(pin) : pin();
}

void LightmapDocument::pinFile(const std::filesystem::path& path) {
    m_pinning.start(
        tr("Measuring the earlier build"),
        [input = source(), path, format = textureFormat()](const Progress& progress) {
            return measured(unmeasured(Container::load(path)), input.get(), format, app::Measured::Day, progress);
        },
        [this, path](const std::shared_ptr<const LightmapResult>& earlier) {
            restorePin(earlier);
            if (!m_pinned)
                emit failed(tr("%1 has other layers than the original, so it cannot be shown beside it.")
                                .arg(QString::fromStdString(toUtf8(path))));
            emit pinnedChanged();
        });
}

void LightmapDocument::restorePin(std::shared_ptr<const LightmapResult> pinned) {
    const bool fits = pinned && m_originalClip && pinned->clip->shapes() == m_originalClip->shapes() &&
                      pinned->clip->timeline.frames() == m_originalClip->timeline.frames();
    m_pinned = fits ? std::move(pinned) : nullptr;
    remeasurePin();
}

void LightmapDocument::remeasurePin() {
    m_pinMeasuring.cancel();
    if (!m_pinned || m_pinned->format == textureFormat())
        return;
    m_pinMeasuring.start(
        tr("Measuring the pinned result"),
        [input = source(), old = m_pinned, format = textureFormat()](const Progress& progress) {
            return measured(*old, input.get(), format, app::Measured::Day, progress);
        },
        [this, old = m_pinned](const std::shared_ptr<const LightmapResult>& again) {
            if (m_pinned != old)
                return;
            m_pinned = again;
            emit pinnedChanged();
        });
}

Settings LightmapDocument::usableSettings() const {
    try {
        knobsOf(settings());
        return settings();
    } catch (const Error&) {
        return {};
    }
}

Settings LightmapDocument::foundKnobs() const {
    return result() && result()->file && !showsFile() ? result()->file->settings() : Settings();
}

void LightmapDocument::steer(const std::string& name, const std::string& value, bool continued) {
    replaceCodecSettings(steered(usableSettings(), foundKnobs(), name, value), continued);
}

Controls LightmapDocument::makeControls() {
    return makeThresholdControls(*this);
}

std::unique_ptr<Workspace> LightmapDocument::makeWorkspace() {
    return std::make_unique<LightmapWorkspace>(*this);
}

Document::Work LightmapDocument::previewWork(const Settings& settings) const {
    return [input = source(), settings, found = foundKnobs(), layer = m_previewLayer](const Progress& progress) {
        auto preview = std::make_shared<LightmapResult>();
        preview->clip = input->encoder.preview(likelyKnobs(settings, found), progress.silent(), layer);
        return preview;
    };
}

std::function<std::optional<double>(const Progress&)> LightmapDocument::estimateWork(const Settings& settings) const {
    // A smaller atlas is its own sample.
    constexpr size_t fewestTexels = 512 * 512;
    if (source()->original().surveys[0].lit.size() < fewestTexels || settings.has("size"))
        return {};
    return [input = source(), settings](const Progress& progress) {
        return input->encoder.estimateBytes(settings, progress);
    };
}

Document::Work LightmapDocument::closeUpWork(const Settings& settings) const {
    if (!m_view || m_previewLayer != 0)
        return {};
    return [input = source(), settings, found = foundKnobs(), view = m_view()](const Progress& progress) {
        auto preview = std::make_shared<LightmapResult>();
        preview->clip = input->encoder.closeUp(likelyKnobs(settings, found), view, progress);
        return preview->clip ? preview : nullptr;
    };
}

Document::Work LightmapDocument::encodeWork(const Settings& settings) const {
    return [input = source(), settings](const Progress& progress) {
        input->requireBakes();
        Tuned tuned = lightmap::tune(input->encoder, settings, progress);
        Encoding& encoding = tuned.encoding;
        input->measureAgainstFiles(encoding, progress.silent());
        LightmapResult result;
        result.file = std::move(encoding.file);
        result.sampled = result.clip = std::move(encoding.clip);
        result.quality = std::move(encoding.quality);
        result.parts = std::move(encoding.parts);
        result.decider = settings.has("size") ? Decider::None : encoding.decider;
        result.shortfall = std::move(tuned.shortfall);
        result.fallback = std::move(tuned.fallback);
        return described(std::move(result));
    };
}

Document::Work LightmapDocument::readWork(const Container& file) const {
    return [input = source(), file, format = textureFormat()](const Progress& progress) {
        return measured(unmeasured(file), input.get(), format, app::Measured::DayAndParts, progress);
    };
}

Document::Work LightmapDocument::rewordWork(const std::shared_ptr<const Result>& result) const {
    return [old = std::static_pointer_cast<const LightmapResult>(result)](const Progress&) { return described(*old); };
}

Document::Work LightmapDocument::remeasureWork(const std::shared_ptr<const Result>& result) const {
    const auto old = std::static_pointer_cast<const LightmapResult>(result);
    if (old->format == textureFormat())
        return {};
    return [input = source(), old, format = textureFormat()](const Progress& progress) {
        return measured(*old, input.get(), format, app::Measured::DayAndParts, progress);
    };
}

} // namespace lmc::studio
