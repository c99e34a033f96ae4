#include "app/studio/document.h"

namespace lmc::studio {

class Document::Change : public QUndoCommand {
public:
    Change(Document& document, Settings after, std::shared_ptr<const Result> known, bool continued)
        : m_document(document), m_before(document.settings()), m_after(std::move(after)), m_known(std::move(known)),
          m_continued(continued) {}

    void redo() override { m_document.apply(m_after, std::exchange(m_known, nullptr)); }
    void undo() override { m_document.apply(m_before, nullptr); }
    int id() const override { return 1; }

    bool mergeWith(const QUndoCommand* other) override {
        const auto& next = *static_cast<const Change*>(other);
        if (next.m_continued)
            m_after = next.m_after;
        return next.m_continued;
    }

private:
    Document& m_document;
    Settings m_before, m_after;
    std::shared_ptr<const Result> m_known;
    bool m_continued;
};

Document::Document(Opened opened) : m_opened(std::move(opened)) {
    if (m_opened.file)
        m_opened.settings = withCodecSettings(m_opened.file->settings());
    for (const Job* job : {&m_preview, &m_encode})
        connect(job, &Job::failed, this, [this](const QString& message) {
            m_whenCurrent = nullptr;
            emit failed(message);
        });
}

Settings Document::withCodecSettings(const Settings& codec) const {
    Settings merged = settings();
    for (const Setting& setting : kind().codecSettings())
        merged.set(setting.name, codec.text(setting.name));
    return merged;
}

void Document::change(const std::string& name, const std::string& value, bool continued) {
    if (settings().text(name) == value)
        return;
    Settings after = settings();
    if (name == "method") {
        const Settings starting = kind().startingSettings();
        for (const Setting& setting : kind().codecSettings())
            if (!setting.method.empty())
                after.set(setting.name, starting.text("method") == value ? starting.text(setting.name) : "");
    }
    after.set(name, value);
    m_history.push(new Change(*this, after, nullptr, continued));
}

void Document::replaceCodecSettings(const Settings& codec, const std::shared_ptr<const Result>& known) {
    m_history.push(new Change(*this, withCodecSettings(codec), known, false));
}

void Document::apply(const Settings& settings, const std::shared_ptr<const Result>& known) {
    const bool affectsResult = withCodecSettings(settings) != this->settings();
    m_opened.settings = settings;
    emit settingsChanged();
    if (known) {
        m_preview.cancel();
        m_encode.cancel();
        finish(known);
    } else if (affectsResult) {
        recompute();
    }
}

void Document::tune(const std::string& target, const std::string& value) {
    const Declarations declarations = kind().codecSettings();
    const bool isPreset = std::ranges::find(declarations, target, &Setting::name)->type == Setting::Type::Choice;
    Settings wanted = settings();
    for (const Setting& setting : declarations)
        if (setting.tuned || setting.group == Setting::Group::Target ||
            (isPreset && setting.group != Setting::Group::Hidden))
            wanted.remove(setting.name);
    wanted.set(target, value);
    m_preview.cancel();
    m_encode.start(tr("Tuning"), encodeWork(wanted), [this](const std::shared_ptr<const Result>& result) {
        if (result->file && result->shortfall.empty())
            return replaceCodecSettings(result->file->settings(), result);
        if (!m_current)
            recompute();
        emit failed(tr("The target cannot be met: %1").arg(QString::fromStdString(result->shortfall)));
    });
}

void Document::startTuning() {
    m_opened.file.reset();
    emit settingsChanged();
    recompute();
}

void Document::recompute() {
    m_current = false;
    m_estimatedBytes.reset();
    m_encode.cancel();
    // A preview is short, and cancelling it at each step of a drag would leave the picture standing still.
    m_previewOutdated = m_preview.running();
    if (!m_previewOutdated)
        startPreview();
    emit resultChanged();
}

void Document::startPreview() {
    const Work work = showsFile() || m_opened.known ? nullptr : previewWork(settings());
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
    const auto known = std::exchange(m_opened.known, std::nullopt), file = m_opened.file ? m_opened.file : known;
    m_encode.start(file ? tr("Measuring") : tr("Compressing"), file ? readWork(*file) : encodeWork(settings()),
                   [this](const std::shared_ptr<const Result>& result) {
                       // Defaults and a project's targets have now become values.
                       if (result->file)
                           m_opened.settings = withCodecSettings(result->file->settings());
                       emit settingsChanged();
                       finish(result);
                       if (!result->shortfall.empty())
                           emit failed(
                               tr("The target cannot be met: %1").arg(QString::fromStdString(result->shortfall)));
                   });
}

void Document::finish(const std::shared_ptr<const Result>& result) {
    m_result = m_shown = result;
    m_current = true;
    m_estimatedBytes.reset();
    emit resultChanged();
    if (const auto action = std::exchange(m_whenCurrent, nullptr))
        action();
}

void Document::cancel() {
    m_preview.cancel();
    m_encode.cancel();
    m_whenCurrent = nullptr;
    emit resultChanged();
}

void Document::whenCurrent(std::function<void()> action) {
    if (m_current && !isComputing())
        return action();
    m_whenCurrent = [earlier = std::move(m_whenCurrent), action = std::move(action)] {
        if (earlier)
            earlier();
        action();
    };
    if (!isComputing())
        recompute();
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
