#include "app/studio/session.h"

#include "codec/core/files.h"
#include "codec/io/images/image_file.h"

namespace lmc::studio {

namespace fs = std::filesystem;

Session::Session() {
    connect(&m_opening, &Job::failed, this,
            [this](const QString& message) { emit openFailed(message, m_pendingRequest); });
    // Polling also works on the network drives that build farms write to.
    connect(&m_watchTimer, &QTimer::timeout, this, &Session::checkDisk);
    connect(&m_watchTimer, &QTimer::timeout, this,
            [this] { std::erase_if(m_finishing, std::not_fn(&Document::isComputing)); });
}

void Session::open(const OpenRequest& request) {
    m_pendingRequest = request;
    const QString label = request.mainPath().empty() ? tr("Preparing the sample") : tr("Opening");
    m_opening.start(
        label, [request](const Progress& progress) { return openRequest(request, progress); },
        [this](const OpenOutcome& outcome) {
            emit aboutToReplaceDocument();
            m_watching.cancel();
            m_request = outcome.request;
            m_systems = outcome.systems;
            m_diskStamp = outcome.diskStamp;
            if (m_document && m_document->hasWaitingAction())
                m_finishing.push_back(std::move(m_document));
            m_document = makeDocument(outcome.opened);
            connect(m_document.get(), &Document::failed, this, &Session::failed);
            m_document->recompute();
            m_watchTimer.start(1500 + (outcome.opened.source ? int(outcome.opened.source->files.size()) : 0));
            emit documentReplaced();
        });
}

app::Project Session::projectWithCurrentSettings() const {
    app::Project project = m_request.project.value_or(app::Project{{}, {{m_request.input}}});
    // A shared target would overrule this entry's sliders, so each entry takes its own copy of the shared settings.
    for (app::Project::Entry& entry : project.entries)
        entry.settings = project.settingsOf(entry);
    project.settings = {};
    Settings& settings = project.entries[m_request.entry].settings;
    // Browsing a folder's lighting systems does not narrow the project to one of them.
    const std::string system = settings.text("system");
    settings = m_document->settings();
    settings.set("system", system);
    return project;
}

OpenRequest Session::currentRequest() const {
    OpenRequest request = m_request;
    request.settings = m_document->settings();
    request.unsaved = hasUnsavedSettings();
    if (!m_document->showsFile())
        request.file.clear();
    return request;
}

int Session::currentSystem() const {
    return int(std::ranges::find_if(m_systems,
                                    [&](const SystemChoice& choice) {
                                        return choice.entry == m_request.entry &&
                                               (choice.system.empty() ||
                                                choice.system == m_request.settings.text("system"));
                                    }) -
               m_systems.begin());
}

void Session::openSystem(int index) {
    const SystemChoice& choice = m_systems[size_t(index)];
    OpenRequest request = currentRequest();
    request.file.clear();
    if (choice.entry != request.entry) {
        if (!m_document->history().isClean() || request.unsaved)
            request.project = projectWithCurrentSettings();
        request.entry = choice.entry;
        request.input.clear();
        request.settings = {};
    }
    request.settings.set("system", choice.system);
    open(request);
}

std::string Session::name() const {
    if (m_request.settings.has("system"))
        return m_request.settings.text("system");
    return toUtf8(((m_request.input.empty() ? m_request.file : m_request.input) / "").parent_path().stem());
}

bool Session::hasUnsavedSettings() const {
    return m_document && m_document->opened().source && (m_request.unsaved || !m_document->history().isClean());
}

bool Session::saveProject(const fs::path& path) {
    try {
        const app::Project project = projectWithCurrentSettings();
        app::requireNotAnInput(path, m_document->opened().source->files);
        app::writeProject(path, project);
        m_request.project = project;
    } catch (const std::exception& error) {
        emit failed(QString::fromUtf8(error.what()));
        return false;
    }
    m_request.projectFile = path;
    m_request.unsaved = false;
    m_document->history().setClean();
    emit written(QString::fromStdString(toUtf8(path)));
    return true;
}

std::vector<fs::path> Session::inputFiles() const {
    const auto& source = m_document->opened().source;
    std::vector<fs::path> inputs = source ? source->files : std::vector<fs::path>();
    inputs.insert(inputs.end(),
                  {m_request.projectFile, currentRequest().file, pathFromUtf8(m_document->settings().text("mesh"))});
    return inputs;
}

bool Session::isWriting() const {
    return (m_document && m_document->hasWaitingAction()) || std::ranges::any_of(m_finishing, &Document::isComputing) ||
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
    writeResult(path, [path, opened = m_document->opened()](const Container& file, const Progress& progress) {
        app::Report report =
            app::compareFile(*opened.source, opened.input, file, app::Source::Detail::Pictures, progress);
        report.judge(std::nullopt);
        writeFile(path, asBytes(io::extensionOf(path) == ".csv" ? toCsv(report) : toHtml(report)));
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
