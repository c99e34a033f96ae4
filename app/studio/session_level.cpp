// How a Session keeps its level and its open atlas in step with the project.
#include "app/studio/session.h"

#include "app/level/level_report.h"
#include "app/level/manifest.h"
#include "app/studio/level/level_settings.h"
#include "app/studio/lightmap/lightmap_document.h"
#include "codec/core/files.h"

namespace lmc::studio {

namespace fs = std::filesystem;

void Session::dropLevel() {
    emit aboutToReplaceLevel();
    m_recentDocuments.clear();
    m_stopped.clear();
    m_exportPath.clear();
    for (auto& [path, again] : m_expectedWrites)
        again = nullptr;
    if (m_level && m_level->isAwaited()) {
        m_level->setHeld(false);
        m_finishingLevels.push_back(std::move(m_level));
    }
    m_level.reset();
}

void Session::makeLevel(const OpenOutcome& outcome) {
    m_level = std::make_unique<LevelDocument>(outcome.project, *outcome.level, outcome.request.exported);
    m_level->history().setModified(outcome.request.unsaved);
    LevelDocument* level = m_level.get();
    connect(level, &LevelDocument::failed, this, &Session::failed);
    connect(level, &LevelDocument::exported, this,
            [this, level](const QString& summary) { emit exported(summary, app::manifestPath(level->level())); });
    connect(level, &LevelDocument::changed, this, &Session::followLevel, Qt::QueuedConnection);
    connect(level, &LevelDocument::listChanged, this, &Session::atlasesChanged, Qt::QueuedConnection);
    connect(&level->history(), &ProjectHistory::changed, this, &Session::edited);
    // Without a project file, an export alone is no reason to ask for one.
    connect(level, &LevelDocument::outputsChanged, this, [this, level] {
        if (!projectFile().empty())
            level->history().setModified(true);
        emit edited();
    });
}

void Session::take(const OpenOutcome& outcome) {
    const OpenRequest& request = outcome.request;
    const auto& again = request.again;
    const bool isEdit = again && readingOf(request.settings, *again->atlas.kind) !=
                                     readingOf(again->atlas.settings, *again->atlas.kind);
    dropDocument();
    if (!again) {
        dropLevel();
        if (outcome.level)
            makeLevel(outcome);
    } else {
        // The project may have been edited while this was read, so the change is made anew.
        if (request.settings != again->atlas.settings)
            m_level->history().edit([&](app::Project& project) {
                setOtherSettings(project, again->atlas, again->atlas.settings, request.settings, again->isAlone);
            });
        if (!isEdit && request.file.empty())
            m_recentDocuments.clear();
        m_level->replace(*outcome.level, request.exported);
    }
    const fs::path saved = projectFile();
    m_request = request;
    m_request.again.reset();
    if (again)
        m_request.projectFile = saved;
    m_input = m_wantedInput = m_level ? outcome.level->inputOf(outcome.atlas) : AtlasInput();
    // Whoever asks about one file has not asked for all the others to be made.
    if (m_level)
        m_level->setPaused(!request.file.empty());
    if (!outcome.opened)
        showAtlas(outcome.atlas, request.file, {});
    if (!again)
        emit levelReplaced();
    if (outcome.opened)
        takeDocument(makeDocument(*outcome.opened), m_input);
}

void Session::dropDocument() {
    emit aboutToReplaceDocument();
    if (m_level)
        m_level->unfollow();
    if (!m_document)
        return;
    m_document->disconnect(this);
    const Opened& opened = m_document->opened();
    if (const auto* lightmaps = qobject_cast<LightmapDocument*>(m_document.get()))
        m_pins[{opened.input, m_input.system}] = lightmaps->pinned();
    if (m_document->hasWaitingAction()) {
        connect(m_document.get(), &Document::failed, this, &Session::failed);
        m_finishing.push_back(std::move(m_document));
    } else if (opened.source && !opened.file) {
        m_document->cancel();
        const uint64_t bytes = opened.source->rawBytes();
        m_recentDocuments.put(m_input, std::move(m_document), bytes);
    }
    m_document.reset();
}

void Session::takeDocument(std::unique_ptr<Document> document, const AtlasInput& input) {
    m_document = std::move(document);
    m_input = input;
    Document* taken = m_document.get();
    connect(taken, &Document::failed, this, &Session::failed);
    std::erase_if(m_pins, [&](const auto& pin) { return !level() && pin.first.first != taken->opened().input; });
    if (auto* lightmaps = qobject_cast<LightmapDocument*>(taken))
        lightmaps->restorePin(m_pins[{taken->opened().input, input.system}]);
    if (m_level) {
        m_level->follow(*taken, input);
        m_level->setHeld(false);
    } else {
        // A file alone has no project, and only its mesh can be chosen.
        connect(taken, &Document::edited, this,
                [taken](const Settings&, const Settings& after) { taken->setSettings(after); });
        taken->setSettings(taken->settings());
    }
    taken->resume();
    pinEarlierBuild();
    emit documentReplaced();
}

void Session::setEarlierBuild(const fs::path& path) {
    m_request.earlier = path;
    m_pins.clear();
    if (auto* lightmaps = qobject_cast<LightmapDocument*>(m_document.get()))
        lightmaps->setPinned(false);
    pinEarlierBuild();
    emit earlierBuildChanged();
}

void Session::pinEarlierBuild() {
    auto* lightmaps = qobject_cast<LightmapDocument*>(m_document.get());
    if (earlierBuild().empty() || !lightmaps || !lightmaps->source() || lightmaps->pinned())
        return;
    const app::Task& task = m_level->task(m_level->find(m_input.entry, m_input.system).value_or(0));
    lightmaps->pinFile(level() ? app::fileIn(earlierBuild(), task) : earlierBuild());
}

void Session::followLevel() {
    if (!m_level || !m_level->isListed() || (isOpening() && m_reading == Reading::Request))
        return;
    const size_t atlas = m_level->find(m_wantedInput.entry, m_wantedInput.system).value_or(0);
    const AtlasInput input = m_level->inputOf(atlas);
    if (input == m_wantedInput)
        return;
    const bool isChangeOnDisk = input.reading == m_wantedInput.reading && input.system == m_wantedInput.system;
    showAtlas(atlas, currentRequest().file, {});
    if (isChangeOnDisk && isOpening())
        m_reading = Reading::ChangedFiles;
}

void Session::openAtlas(size_t atlas, std::optional<Reveal> reveal) {
    const bool isUnderWay = isOpening() && m_reading != Reading::Request && m_level->inputOf(atlas) == m_wantedInput;
    if (!isUnderWay || reveal)
        showAtlas(atlas, m_level->openAtlas() == atlas ? currentRequest().file : fs::path(), reveal);
}

void Session::showAtlas(size_t atlas, const fs::path& file, std::optional<Reveal> reveal) {
    const app::Task& task = m_level->task(atlas);
    const AtlasInput input = m_wantedInput = m_level->inputOf(atlas);
    const fs::path compared = m_level->comparedFolder().empty() ? file : app::fileIn(m_level->comparedFolder(), task);
    const auto show = [this, input, compared, reveal](std::unique_ptr<Document> document) {
        if (document) {
            dropDocument();
            m_request.input = document->opened().input;
            m_request.file = compared;
            takeDocument(std::move(document), input);
        }
        if (reveal)
            emit revealed(*reveal);
    };
    m_opening.cancel();
    m_reading = Reading::Atlas;
    if (m_document && input == m_input) {
        m_level->setHeld(false);
        m_document->resume();
        return show(nullptr);
    }
    if (auto kept = compared.empty() ? m_recentDocuments.take(input) : nullptr)
        return show(std::move(kept));
    if (m_level->openAtlas() == atlas)
        m_document->awaitInput();
    m_pendingRequest = currentRequest();
    m_level->setHeld(true);
    m_opening.start(
        tr("Opening"), [task, compared](const Progress& progress) { return readAtlas(task, compared, progress); },
        [this, show](const Opened& opened) {
            show(makeDocument(opened));
            if (m_reading == Reading::ChangedFiles)
                emit reloaded();
        });
}

void Session::showOpenFailure(const QString& message) {
    if (m_level)
        m_level->setHeld(false);
    if (m_document && m_reading != Reading::Request) {
        if (m_wantedInput.entry != m_input.entry || m_wantedInput.system != m_input.system)
            m_wantedInput = m_input;
        else if (!m_document->hasWaitingAction())
            m_document->cancel();
    }
    m_reading == Reading::ChangedFiles ? emit reloadFailed(message) : emit openFailed(message, m_pendingRequest);
}

void Session::exportLevel(const fs::path& folder) {
    try {
        expectWrite(folder.empty() ? m_level->task(0).output.parent_path() : folder,
                    [this, folder] { exportLevel(folder); });
        m_level->exportAll(folder);
    } catch (const Error& error) {
        emit failed(QString::fromUtf8(error.what()));
    }
}

void Session::writeLevelReport(const fs::path& path) {
    m_level->whenComplete([this, document = m_level.get(), path, inputs = inputFiles(), request = currentRequest()] {
        app::Level level = document->level();
        std::map<const std::string, std::pair<std::shared_ptr<const AtlasResult>, std::string>> results;
        for (size_t atlas = 0; atlas < document->size(); ++atlas)
            results[level.tasks[atlas].name] = {document->isCurrent(atlas) ? document->result(atlas) : nullptr,
                                                document->trouble(atlas) + document->budgetTrouble()};
        startWrite(path, inputs,
                   [path, level, results, request, project = document->project()](const Progress& progress) {
                       const auto fileOf = [&](const app::Task& task) {
                           const auto& [result, trouble] = results.at(task.name);
                           return result ? result->file : throw Error(trouble);
                       };
                       app::Report report = app::compareLevel(level,
                                                              {fileOf, project.gates, app::detailOfReport(path),
                                                               request.earlier, project.textureFormat},
                                                              progress)
                                                .report;
                       report.input = request.mainPath();
                       if (!request.exported.empty())
                           app::warnOfStrayFiles(report, level, request.exported);
                       writeFile(path, asBytes(toFormatOf(path, report)));
                   });
    });
}

} // namespace lmc::studio
