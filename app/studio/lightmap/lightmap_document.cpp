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

uint64_t LightmapResult::memoryBytes() const {
    uint64_t bytes = Result::memoryBytes();
    for (const LayerQuality& layer : quality)
        bytes +=
            layer.patches.values.size() * sizeof(float) + layer.leaves.size() * layer.frames.size() * sizeof(ErrorSums);
    return bytes;
}

LightmapDocument::LightmapDocument(Opened opened) : Document(std::move(opened)) {
    if (const auto input = source())
        m_originalClip = clipOf({input->encoder.original(), &input->original().sequence});
}

void LightmapDocument::setPinned(bool pinned) {
    const auto pin = [this, pinned] {
        m_pinned = pinned ? std::static_pointer_cast<const LightmapResult>(result()) : nullptr;
        emit pinnedChanged();
    };
    pinned ? whenCurrent(pin) : pin();
}

void LightmapDocument::pinFile(const std::filesystem::path& path) {
    connect(&m_pinning, &Job::failed, this, &Document::failed, Qt::UniqueConnection);
    m_pinning.start(
        tr("Measuring the earlier build"),
        [input = source(), path](const Progress& progress) {
            const Container file = Container::load(path);
            const auto clip = openClip(file);
            return resultOf({file, clip, aboutFile(path, [&] {
                                 return measure(input->original(), *clip, progress, Against::Files);
                             })});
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

std::shared_ptr<const LightmapResult> LightmapDocument::resultOf(Encoding encoding, std::string shortfall) {
    auto result = std::make_shared<LightmapResult>();
    app::Report report;
    app::describeClip(*encoding.clip, encoding.file.size(), report);
    auto figures = encoding.quality.empty() ? std::vector<app::Figure>() : app::qualityFigures(encoding.quality);
    app::includeParts(figures, encoding.parts);
    for (const auto& lamp : encoding.clip->parts.lamps)
        result->lampCosts.push_back(app::costOfLamp(*lamp));
    result->parts = std::move(encoding.parts);
    result->figures =
        headlineFigures(report, figures,
                        {"bytes", "ratio", "min_local_snr", "min_snr", "max_error_percent", "min_shading_snr",
                         "max_direction_degrees", "max_probe_error_percent", "leaves", "keyframes"});
    result->decider = encoding.decider;
    if (!encoding.quality.empty() && std::isfinite(minLocalSnr(encoding.quality)))
        result->remark = Text::tr("No patch is more than %1% off. Worst spots shows what a player would see.")
                             .arg(std::ceil(1000 * errorAt(minLocalSnr(encoding.quality))) / 10) +
                         " ";
    result->remark += remarkOn(encoding.decider);
    result->warnings = app::qualityWarnings(encoding.quality, encoding.clip->timeline);
    result->file = std::move(encoding.file);
    result->clip = std::move(encoding.clip);
    result->quality = std::move(encoding.quality);
    result->shortfall = std::move(shortfall);
    return result;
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
        if (settings.has("size"))
            tuned.encoding.decider = Decider::None;
        input->measureAgainstFiles(tuned.encoding, progress.silent());
        if (settings.has("size"))
            tuned.encoding.decider = Decider::None;
        input->measureAgainstFiles(tuned.encoding, progress.silent());
        auto result = std::make_shared<LightmapResult>(*resultOf(std::move(tuned.encoding), tuned.shortfall));
        if (!tuned.fallback.empty())
            result->warnings.insert(result->warnings.begin(), tuned.fallback);
        return result;
    };
}

Document::Work LightmapDocument::readWork(const Container& file) const {
    return [input = source(), file](const Progress& progress) {
        Encoding read{file, openClip(file)};
        if (input) {
            aboutFile(file.path(), [&] {
                read.quality = measure(input->original(), *read.clip, progress, Against::Files);
                read.parts = measureParts(input->original(), read.clip, progress.silent());
            });
        }
        return resultOf(std::move(read));
    };
}

Document::Work LightmapDocument::rewordWork(const std::shared_ptr<const Result>& result) const {
    return [old = std::static_pointer_cast<const LightmapResult>(result)](const Progress&) {
        Encoding again{old->file.value(), old->clip, old->quality, old->decider};
        again.parts = old->parts;
        return resultOf(std::move(again), old->shortfall);
    };
}

} // namespace lmc::studio
