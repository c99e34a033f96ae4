#include "app/studio/lightmap/slider_guide.h"

namespace lmc::studio {

using namespace lightmap;

SliderGuide::SliderGuide(LightmapDocument& document) : m_document(document) {
    connect(&document, &Document::resultChanged, this, &SliderGuide::goOn);
    goOn();
}

void SliderGuide::goOn() {
    const auto source = m_document.source();
    const auto result = source && m_document.isCurrent() && !m_document.showsFile() ? m_document.result() : nullptr;
    if (std::exchange(m_result, result) != result) {
        m_job.cancel();
        m_savings.reset();
        emit changed();
    }
    if (!result || m_job.running())
        return;
    const auto learn = [this](auto& known, auto work) {
        m_job.start({}, work, [this, &known](const auto& found) {
            known = found;
            emit changed();
            goOn();
        });
    };
    const Settings knobs = result->file->settings();
    const bool classic = knobs.text("method") == "classic";
    auto& [space, time] = m_travels[classic];
    if (!time)
        learn(time, [=](const Progress& progress) { return timeTravel(source->encoder, classic, progress); });
    else if (!m_savings && !classic)
        learn(m_savings, [=, bytes = double(result->file->size())](const Progress& progress) {
            return savingsOf(source->encoder, knobs, bytes, finestSpace, progress);
        });
    else if (!space)
        learn(space, [=](const Progress& progress) { return spaceTravel(source->encoder, classic, progress); });
}

} // namespace lmc::studio
