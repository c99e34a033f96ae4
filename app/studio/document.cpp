#include "app/studio/document.h"

#include "app/studio/setting_controls.h"

namespace lmc::studio {

constexpr size_t mostRecentResults = 24;
constexpr uint64_t mostRecentResultBytes = 400'000'000;

Document::Document(Opened opened) : m_opened(std::move(opened)), m_recent(mostRecentResults, mostRecentResultBytes) {
    if (m_opened.file)
        m_opened.settings = withCodecSettings(m_opened.file->settings());
    for (const Job* job : {&m_preview, &m_encode})
        connect(job, &Job::failed, this, [this](const QString& message) {
            m_whenCurrent = nullptr;
            emit resultChanged();
            emit failed(message);
        });
}

Settings Document::codecSettingsIn(const Settings& settings) const {
    Settings codec;
    for (const Setting& setting : kind().codecSettings())
        codec.set(setting.name, settings.text(setting.name));
    return codec;
}

Settings Document::withCodecSettings(const Settings& codec) const {
    Settings merged = settings();
    for (const Setting& setting : kind().codecSettings())
        merged.set(setting.name, codec.text(setting.name));
    return merged;
}

Settings Document::shownSettings() const {
    if (m_current && m_result->file)
        return withCodecSettings(m_result->file->settings());
    const bool isChosen = std::ranges::any_of(kind().codecSettings(), [this](const Setting& setting) {
        return setting.group != Setting::Group::Hidden && settings().has(setting.name);
    });
    return isChosen ? settings() : kind().startingSettings().overriddenBy(settings());
}

void Document::requestChange(const Settings& after, bool continued) {
    if (const Settings before = settings(); after != before)
        emit edited(before, after, continued);
}

void Document::change(const std::string& name, const std::string& value, bool continued) {
    const Declarations declarations = kind().codecSettings();
    const auto declared = std::ranges::find(declarations, name, &Setting::name);
    // A control moves one value and leaves the others as they are shown. A mesh or a region leaves defaults alone.
    const bool tunes = declared != declarations.end() && declared->group != Setting::Group::Hidden;
    Settings after = tunes ? shownSettings() : settings();
    if (after.text(name) == value)
        return;
    for (const Setting& setting : declarations)
        if (setting.group == Setting::Group::Hidden)
            after.set(setting.name, settings().text(setting.name));
    if (name == "method") {
        const Settings starting = kind().startingSettings();
        for (const Setting& setting : declarations)
            if (!setting.method.empty())
                after.set(setting.name, starting.text("method") == value ? starting.text(setting.name) : "");
    }
    after.set(name, value);
    requestChange(after, continued);
}

void Document::replaceCodecSettings(const Settings& codec, bool continued) {
    requestChange(withCodecSettings(codec), continued);
}

void Document::setTarget(const std::string& target, const std::string& value) {
    const Declarations declarations = kind().codecSettings();
    const bool isPreset = std::ranges::find(declarations, target, &Setting::name)->type == Setting::Type::Choice;
    Settings wanted = shownSettings();
    for (const Setting& setting : declarations)
        if (setting.tuned || setting.group == Setting::Group::Target ||
            (isPreset && setting.group != Setting::Group::Hidden))
            wanted.remove(setting.name);
    wanted.set(target, value);
    requestChange(wanted, false);
}

Controls Document::makeControls() {
    return makeSettingControls(*this);
}

void Document::startTuning() {
    m_opened.file.reset();
    m_started = m_current = false;
    emit tuningStarted();
}

void Document::setSettings(const Settings& settings, const std::optional<Container>& known) {
    Settings next = showsFile() ? this->settings() : settings;
    next.set("mesh", settings.text("mesh"));
    const Settings earlier = std::exchange(m_opened.settings, next), earlierCodec = codecSettingsIn(earlier);
    const bool isNew = !std::exchange(m_started, true) || codecSettingsIn(next) != earlierCodec;
    if (isNew && m_current)
        m_recent.put(earlierCodec, m_result, m_result->memoryBytes());
    if (isNew || (known && !m_current && !isComputing()))
        follow(known);
    else if (next != earlier)
        emit settingsChanged();
}

void Document::setTextureFormat(const lightmap::GameFormat* format) {
    if (std::exchange(m_textureFormat, format) == format)
        return;
    if (m_current)
        finish(m_result);
    emit textureFormatChanged();
}

void Document::follow(const std::optional<Container>& known) {
    const auto kept = m_recent.take(codecSettingsIn(settings()));
    m_current = m_awaitsInput = false;
    m_estimatedBytes.reset();
    m_encode.cancel();
    if (kept || known || showsFile()) {
        m_preview.cancel();
        if (kept)
            return finish(kept);
        startFinal(tr("Measuring"), readWork(showsFile() ? *m_opened.file : *known));
    } else {
        // A preview is short, and cancelling it at each step of a drag would leave the picture standing still.
        m_previewOutdated = m_preview.running();
        if (!m_previewOutdated)
            startPreview();
    }
    emit settingsChanged();
    emit resultChanged();
}

void Document::awaitInput() {
    // A write that waits is for the input as it was read.
    if (hasWaitingAction())
        return;
    if (std::exchange(m_current, false))
        m_recent.put(codecSettingsIn(settings()), m_result, m_result->memoryBytes());
    m_awaitsInput = true;
    cancelWork();
}

void Document::recompute() {
    m_recent.clear();
    follow({});
}

Document::Work Document::rewordWork(const std::shared_ptr<const Result>& result) const {
    return readWork(result->file.value());
}

void Document::reword() {
    m_recent.clear();
    if (m_current && m_result->file)
        startFinal({}, rewordWork(m_result));
}

void Document::startPreview() {
    const Work work = previewWork(settings());
    if (!work)
        return startEncode();
    m_preview.start(tr("Compressing"), work, [this](const std::shared_ptr<const Result>& preview) {
        m_shown = preview;
        std::exchange(m_previewOutdated, false) ? startPreview() : startEstimate();
        emit resultChanged();
    });
}

void Document::startEstimate() {
    const auto work = estimateWork(settings());
    if (!work)
        return startCloseUp();
    m_encode.start(tr("Estimating"), work, [this](const std::optional<double>& bytes) {
        m_estimatedBytes = bytes;
        startCloseUp();
        emit resultChanged();
    });
}

void Document::startCloseUp() {
    const Work work = closeUpWork(settings());
    if (!work)
        return startEncode();
    m_encode.start(tr("Compressing what is in view"), work, [this](const std::shared_ptr<const Result>& closeUp) {
        m_shown = closeUp ? closeUp : m_shown;
        startEncode();
        emit resultChanged();
    });
}

void Document::startEncode() {
    startFinal(tr("Compressing"), encodeWork(settings()));
}

void Document::startFinal(const QString& label, const Work& work) {
    m_encode.start(label, work, [this](const std::shared_ptr<const Result>& result) { finish(result); });
}

void Document::finish(const std::shared_ptr<const Result>& result) {
    m_result = m_shown = result;
    m_estimatedBytes.reset();
    const Work remeasure = remeasureWork(result);
    m_current = !remeasure;
    if (remeasure) {
        // Whatever cancels the measuring must not lose the file.
        m_recent.put(codecSettingsIn(settings()), result, result->memoryBytes());
        startFinal(tr("Measuring"), remeasure);
        return emit resultChanged();
    }
    emit settingsChanged();
    emit resultChanged();
    if (const auto action = std::exchange(m_whenCurrent, nullptr))
        action();
}

void Document::cancelWork() {
    m_preview.cancel();
    m_encode.cancel();
    emit resultChanged();
}

void Document::cancel() {
    m_whenCurrent = nullptr;
    m_awaitsInput = false;
    cancelWork();
}

void Document::resume() {
    if (!m_current && !m_preview.running() && !m_encode.running())
        follow({});
}

void Document::whenCurrent(std::function<void()> action) {
    if (m_current && !isComputing())
        return action();
    m_whenCurrent = [earlier = std::move(m_whenCurrent), action = std::move(action)] {
        if (earlier)
            earlier();
        action();
    };
    resume();
}

std::vector<app::Figure> headlineFigures(app::Report report, const std::vector<app::Figure>& more,
                                         const std::vector<const char*>& keys) {
    report.figures.insert(report.figures.end(), more.begin(), more.end());
    std::vector<app::Figure> chosen;
    for (const char* key : keys)
        if (const app::Figure* figure = report.find(key))
            chosen.push_back(*figure);
    return chosen;
}

} // namespace lmc::studio
