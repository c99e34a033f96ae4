#include "app/studio/session.h"

#include "app/kinds/builds.h"
#include "app/level/level_report.h"
#include "app/level/level_views.h"
#include "codec/core/files.h"

namespace lmc::studio {

namespace fs = std::filesystem;

constexpr size_t mostRecentDocuments = 3;
constexpr uint64_t mostRecentDocumentBytes = 500'000'000;

Session::Session() : m_recentDocuments(mostRecentDocuments, mostRecentDocumentBytes) {
    connect(&m_opening, &Job::failed, this, &Session::showOpenFailure);
    connect(&m_tidyTimer, &QTimer::timeout, this, [this] {
        std::erase_if(m_finishing, std::not_fn(&Document::isComputing));
        std::erase_if(m_finishingLevels, std::not_fn(&LevelDocument::isAwaited));
    });
    m_tidyTimer.start(1500);
}

void Session::open(const OpenRequest& request) {
    m_pendingRequest = request;
    m_reading = Reading::Request;
    const QString label = request.mainPath().empty() ? tr("Preparing the sample") : tr("Opening");
    m_opening.start(
        label, [request](const Progress& progress) { return openRequest(request, progress); },
        [this](const OpenOutcome& outcome) { take(outcome); });
}

void Session::close() {
    m_opening.cancel();
    dropDocument();
    dropLevel();
    m_request = {};
    m_input = m_wantedInput = {};
    m_pins.clear();
    emit levelReplaced();
}

std::vector<fs::path> Session::cancel() {
    std::vector<fs::path> unwritten;
    m_stopped.clear();
    if (isOpening() && m_reading == Reading::Request)
        m_stopped.emplace_back([this, request = m_pendingRequest] { open(request); });
    for (auto& [path, again] : std::exchange(m_expectedWrites, {})) {
        if (isWriting())
            unwritten.push_back(path);
        if (isWriting() && again)
            m_stopped.push_back(std::move(again));
    }
    if (m_document)
        m_document->cancel();
    for (const auto& level : m_finishingLevels)
        level->setPaused(true);
    if (m_level) {
        m_level->setPaused(true);
        m_level->setHeld(false);
    }
    return unwritten;
}

void Session::resume() {
    if (m_level) {
        m_level->setPaused(false);
        const size_t atlas = m_level->find(m_wantedInput.entry, m_wantedInput.system).value_or(0);
        if (!m_document || m_level->inputOf(atlas) != m_input)
            showAtlas(atlas, m_request.file, {});
    }
    if (m_document && !isOpening())
        m_document->resume();
    for (const auto& again : std::exchange(m_stopped, {}))
        again();
}

const std::vector<scene::Viewpoint>& Session::viewpoints() const {
    static const std::vector<scene::Viewpoint> none;
    return m_level ? m_level->project().viewpoints : none;
}

void Session::setViewpoints(std::vector<scene::Viewpoint> viewpoints) {
    m_level->history().edit([&](app::Project& project) { project.viewpoints = std::move(viewpoints); });
}

OpenRequest Session::currentRequest() const {
    OpenRequest request = m_request;
    if (!m_document || !m_document->showsFile())
        request.file.clear();
    if (!m_level)
        return request;
    const app::Task& task = m_level->task(m_level->find(m_wantedInput.entry, m_wantedInput.system).value_or(0));
    request.input = task.input;
    request.settings = task.settings;
    request.again = {m_level->project(), task, m_level->isAlone()};
    request.exported = m_level->comparedFolder();
    return request;
}

std::string Session::name() const {
    if (level() || m_input.reading.has("system"))
        return m_input.system;
    return toUtf8(((m_request.input.empty() ? m_request.file : m_request.input) / "").parent_path().stem());
}

std::string Session::levelName() const {
    return level() ? toUtf8((m_request.mainPath() / "").parent_path().stem()) : name();
}

bool Session::saveProject(const fs::path& path) {
    try {
        std::vector<fs::path> inputs = inputFiles();
        std::erase(inputs, m_request.projectFile);
        app::requireNotAnInput(path, inputs);
        app::writeProject(path, m_level->project());
    } catch (const std::exception& error) {
        emit failed(QString::fromUtf8(error.what()));
        return false;
    }
    m_request.projectFile = path;
    m_level->history().setModified(false);
    emit written(QString::fromStdString(toUtf8(path)));
    return true;
}

std::vector<fs::path> Session::inputFiles() const {
    const OpenRequest request = currentRequest();
    std::vector<fs::path> inputs{request.projectFile, request.file, request.earlier,
                                 pathFromUtf8(request.settings.text("mesh"))};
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
    expectWrite(path, [this, path, writer] { write(path, writer); });
    startWrite(path, inputFiles(), std::move(writer));
}

void Session::expectWrite(const fs::path& path, std::function<void()> again) {
    // Those that have failed are still listed.
    if (!isWriting())
        m_expectedWrites.clear();
    m_expectedWrites[path] = std::move(again);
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
        [this, job, path](const std::string& name) {
            job->deleteLater();
            m_expectedWrites.erase(path);
            if (m_exportPath == path && m_level && m_level->isAlone())
                m_level->setOutput(path);
            emit written(QString::fromStdString(name));
            if (m_exportPath == path)
                emit exported(tr("Wrote %1").arg(QString::fromStdString(name)), path);
            else if (m_pagePath == path)
                emit pageExported(path);
        });
}

void Session::writeResult(const fs::path& path, std::function<void(const Container&, const Progress&)> writer) {
    m_document->whenCurrent(
        [this, document = m_document.get(), path, inputs = inputFiles(), writer = std::move(writer)] {
            if (const auto file = document->result()->file)
                startWrite(path, inputs, std::bind_front(writer, *file));
        });
}

fs::path Session::exportPath() const {
    return m_level && m_level->isAlone() && m_level->hasOutputs() ? m_level->task(0).output : fs::path();
}

void Session::exportFile(const fs::path& path) {
    expectWrite(path, [this, path] { exportFile(path); });
    m_exportPath = path;
    writeResult(path, [path](const Container& file, const Progress& progress) {
        const Bytes bytes = file.bytes();
        progress.check();
        writeFile(path, bytes);
    });
}

void Session::writeReport(const fs::path& path) {
    expectWrite(path, [this, path] { writeReport(path); });
    if (level())
        return writeLevelReport(path);
    writeResult(path, [path, opened = m_document->opened(), project = m_level->project(),
                       against = earlierBuild()](const Container& file, const Progress& progress) {
        const auto earlier = against.empty() ? std::nullopt : std::optional(Container::load(against));
        app::Report report = app::compareBuilds(*opened.source, opened.input, file, earlier ? &*earlier : nullptr,
                                                project.textureFormat, app::detailOfReport(path), progress);
        if (app::showsPictures(path))
            app::addViewpoints(report, project, *opened.source, file);
        report.judge(project.gates);
        writeFile(path, asBytes(toFormatOf(path, report)));
    });
}

} // namespace lmc::studio
