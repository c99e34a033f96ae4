#include "app/studio/lightmap/inspection.h"

#include "app/studio/lightmap/lightmap_document.h"
#include "codec/lightmap/quality/measure.h"

namespace lmc::studio {

using namespace lightmap;

static std::shared_ptr<const Image> unmeasuredMask(const Original& original, bool withGaps) {
    const LayerSurvey& survey = original.surveys[0];
    if (withGaps ? survey.covered.empty() : survey.usedCount == survey.litCount)
        return nullptr;
    Image mask(survey.width, survey.height, PixelFormat::Rgba8);
    for (int y = 0; y < survey.height; ++y)
        for (int x = 0; x < survey.width; ++x)
            mask.at(x, y)[3] = (withGaps || survey.lit[survey.at(x, y)]) && !isMeasured(original, 0, x, y) ? 255 : 0;
    return std::make_shared<const Image>(std::move(mask));
}

/// Fills in what `flaws` lacks.
static Inspection::Flaws inspected(const Original& original, Inspection::Flaws flaws, const Progress& progress) {
    constexpr size_t listed = 100;
    const auto judged = [&](const LightmapResult& result, std::shared_ptr<const Visibility>& known,
                            const Progress& part) {
        if (!known)
            known = std::make_shared<const Visibility>(mapVisibility(original, *result.sampled, result.quality, part));
        return JudgedClip{*result.sampled, result.quality, *known};
    };
    const JudgedClip shown = judged(*flaws.result, flaws.visibility, progress.part(0, 0.7));
    flaws.worst = worstFlaws(original, shown, listed);
    if (flaws.pinned && flaws.pinned != flaws.result)
        flaws.worse =
            regressions(original, shown, judged(*flaws.pinned, flaws.pinnedVisibility, progress.part(0.7, 1)), listed);
    return flaws;
}

Inspection::Inspection(LightmapDocument& document, QObject* parent) : QObject(parent), m_document(document) {
    if (!document.source())
        return;
    m_bakesJob.start(
        {},
        [source = document.source()](const Progress& progress) {
            return Bakes{source->build ? std::vector<Gap>() : estimateGaps(source->original(), progress),
                         unmeasuredMask(source->original(), false), unmeasuredMask(source->original(), true)};
        },
        [this](const Bakes& bakes) {
            m_bakes = bakes;
            emit changed();
        });
}

const Inspection::Flaws* Inspection::flaws() {
    const auto result = std::static_pointer_cast<const LightmapResult>(m_document.result());
    const auto isInFormat = [this](const auto& each) { return !each || each->format == m_document.textureFormat(); };
    if (!result || result->quality.empty() || m_document.shown() != result || !isInFormat(result) ||
        !isInFormat(m_document.pinned())) {
        // The next result has more need of the processor.
        m_flawJob.cancel();
        m_wanted = {};
        return nullptr;
    }
    const std::pair wanted(result, m_document.pinned());
    if (wanted == std::pair(m_flaws.result, m_flaws.pinned))
        return &m_flaws;
    if (std::exchange(m_wanted, wanted) == wanted)
        return nullptr;
    const auto known = [this](const std::shared_ptr<const LightmapResult>& of) {
        return of == m_flaws.result ? m_flaws.visibility : of == m_flaws.pinned ? m_flaws.pinnedVisibility : nullptr;
    };
    m_flawJob.start(
        tr("Looking for flaws"),
        [source = m_document.source(), start = Flaws{result, wanted.second, known(result), known(wanted.second)}](
            const Progress& progress) { return inspected(source->original(), start, progress); },
        [this](const Flaws& found) {
            m_flaws = found;
            emit changed();
        });
    return nullptr;
}

} // namespace lmc::studio
