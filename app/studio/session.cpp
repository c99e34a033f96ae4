#include "app/studio/session.h"

#include "app/level/level_report.h"
#include "app/level/level_views.h"
#include "codec/core/files.h"

namespace lmc::studio {

namespace fs = std::filesystem;

Session::Session() {
    connect(&m_opening, &Job::failed, this, [this](const QString& message) {
        if (m_level)
            m_level->setHeld(false);
        emit openFailed(message, m_pendingRequest);
    });
    // Polling also works on the network drives that build farms write to.
    connect(&m_watchTimer, &QTimer::timeout, this, &Session::checkDisk);
    connect(&m_watchTimer, &QTimer::timeout, this, [this] {
        std::erase_if(m_finishing, std::not_fn(&Document::isComputing));
        std::erase_if(m_finishingLevels, std::not_fn(&LevelDocument::isAwaited));
    });
}

void Session::open(const OpenRequest& request) {
    m_pendingRequest = request;
    if (request.keepsLevel && m_level)
        m_pendingRequest.project = levelWithInputSettings(request.settings);
    const QString label = request.mainPath().empty() ? tr("Preparing the sample") : tr("Opening");
    m_opening.start(
        label, [request = m_pendingRequest](const Progress& progress) { return openRequest(request, progress); },
        [this](const OpenOutcome& outcome) {
            if (outcome.level)
                return takeLevel(outcome);
            dropDocument();
            dropLevel();
            m_request = outcome.request;
            emit levelReplaced();
            takeDocument(outcome);
        });
}

void Session::dropDocument() {
    emit aboutToReplaceDocument();
    m_watching.cancel();
    m_diskStamp.clear();
    if (m_level)
        m_level->unfollow();
    if (m_document && m_document->hasWaitingAction())
        m_finishing.push_back(std::move(m_document));
    m_document.reset();
}

void Session::takeDocument(const OpenOutcome& outcome) {
    m_diskStamp = outcome.diskStamp;
    m_document = makeDocument(outcome.opened);
    connect(m_document.get(), &Document::failed, this, &Session::failed);
    m_document->recompute();
    m_watchTimer.start(1500 + (outcome.opened.source ? int(outcome.opened.source->files.size()) : 0));
    if (m_level) {
        if (const auto atlas = m_level->find(m_atlasEntry, m_atlasSystem))
            m_level->follow(*m_document, *atlas);
        m_level->setHeld(false);
    }
    emit documentReplaced();
}

void Session::cancel() {
    if (m_document)
        m_document->cancel();
    for (const auto& level : m_finishingLevels)
        level->setPaused(true);
    if (m_level) {
        m_level->setPaused(true);
        m_level->setHeld(false);
    }
}

void Session::setViewpoints(std::vector<scene::Viewpoint> viewpoints) {
    m_request.viewpoints = std::move(viewpoints);
    m_request.unsaved = true;
    emit edited();
}

app::Project Session::projectWithCurrentSettings() const {
    app::Project project =
        m_level ? m_level->project() : m_request.project.value_or(app::Project{{}, {{m_request.input}}});
    project.viewpoints = m_request.viewpoints;
    if (m_level)
        return project;
    // A shared target would overrule the sliders, and so would the atlas's own settings.
    app::Project::Entry& entry = project.entries[0];
    project.settings = {};
    entry.settings = m_document->settings();
    std::erase_if(entry.atlases, [&](const auto& atlas) {
        return !entry.settings.has("system") || atlas.first == entry.settings.text("system");
    });
    return project;
}

OpenRequest Session::currentRequest() const {
    OpenRequest request = m_request;
    request.unsaved = hasUnsavedSettings();
    if (m_document)
        request.settings = m_document->settings();
    if (!m_document || !m_document->showsFile())
        request.file.clear();
    request.keepsLevel = m_level != nullptr;
    if (m_level) {
        request.project = m_level->project();
        request.exported = m_level->comparedFolder();
    }
    return request;
}

std::string Session::name() const {
    if (const auto atlas = m_level ? m_level->openAtlas() : std::nullopt)
        return m_level->task(*atlas).system;
    if (m_request.settings.has("system"))
        return m_request.settings.text("system");
    return toUtf8(((m_request.input.empty() ? m_request.file : m_request.input) / "").parent_path().stem());
}

bool Session::hasUnsavedSettings() const {
    if (m_level)
        return m_request.unsaved || m_level->isModified();
    return m_document && m_document->opened().source && (m_request.unsaved || !m_document->history().isClean());
}

bool Session::saveProject(const fs::path& path) {
    try {
        const app::Project project = projectWithCurrentSettings();
        std::vector<fs::path> inputs = inputFiles();
        std::erase(inputs, m_request.projectFile);
        app::requireNotAnInput(path, inputs);
        app::writeProject(path, project);
        m_request.project = project;
    } catch (const std::exception& error) {
        emit failed(QString::fromUtf8(error.what()));
        return false;
    }
    m_request.projectFile = path;
    m_request.unsaved = false;
    if (m_level)
        m_level->setModified(false);
    if (m_document)
        m_document->history().setClean();
    emit written(QString::fromStdString(toUtf8(path)));
    return true;
}

std::vector<fs::path> Session::inputFiles() const {
    const OpenRequest request = currentRequest();
    std::vector<fs::path> inputs{request.projectFile, request.file, pathFromUtf8(request.settings.text("mesh"))};
    if (m_document && m_document->opened().source)
        std::ranges::copy(m_document->opened().source->files, std::back_inserter(inputs));
    for (size_t atlas = 0; m_level && atlas < m_level->size(); ++atlas)
        std::ranges::copy(m_level->task(atlas).files, std::back_inserter(inputs));
    return inputs;
}

bool Session::isWriting() const {
    return (m_document && m_document->hasWaitingAction()) || std::ranges::any_of(m_finishing, &Document::isComputing) ||
           (m_level && m_level->isAwaited()) || std::ranges::any_of(m_finishingLevels, &LevelDocument::isAwaited) ||
           std::ranges::any_of(findChildren<Job*>(), &Job::running);
}

void Session::write(const fs::path& path, Writer writer) {
    startWrite(path, inputFiles(), std::move(writer));
}

void Session::startWrite(const fs::path& path, std::vector<fs::path> inputs, Writer writer) {
    // Each write has a job of its own, so that it cancels no other.
    auto* job = new Job(this);
    connect(job, &Job::failed, this, &Session::failed);
    connect(job, &Job::failed, job, &QObject::deleteLater);
    job->start(
        tr("Writing"),
        [path, inputs = std::move(inputs), writer = std::move(writer)](const Progress& progress) {
            app::requireNotAnInput(path, inputs);
            writer(progress);
            return toUtf8(path);
        },
        [this, job](const std::string& name) {
            job->deleteLater();
            emit written(QString::fromStdString(name));
        });
}

void Session::writeResult(const fs::path& path, std::function<void(const Container&, const Progress&)> writer) {
    m_document->whenCurrent(
        [this, document = m_document.get(), path, inputs = inputFiles(), writer = std::move(writer)] {
            if (const auto file = document->result()->file)
                startWrite(path, inputs, std::bind_front(writer, *file));
        });
}

void Session::exportFile(const fs::path& path) {
    writeResult(path, [path](const Container& file, const Progress& progress) {
        const Bytes bytes = file.bytes();
        progress.check();
        writeFile(path, bytes);
    });
}

void Session::writeReport(const fs::path& path) {
    if (m_level)
        return writeLevelReport(path);
    writeResult(path, [path, opened = m_document->opened(),
                       project = projectWithCurrentSettings()](const Container& file, const Progress& progress) {
        app::Report report = app::compareFile(*opened.source, opened.input, file, app::detailOfReport(path), progress);
        if (app::showsPictures(path))
            app::addViewpoints(report, project, *opened.source, file);
        report.judge(std::nullopt);
        writeFile(path, asBytes(toFormatOf(path, report)));
    });
}

void Session::checkDisk() {
    if (m_diskStamp.empty() || m_watching.running() || isOpening())
        return;
    m_watching.start(
        {},
        [kind = &m_document->kind(), request = m_request](const Progress&) {
            return diskStampOf(*kind, request.input, request.settings);
        },
        [this](const std::string& stamp) {
            if (std::exchange(m_diskStamp, stamp) != stamp)
                emit changedOnDisk();
        });
}

} // namespace lmc::studio
