// What a Session does for a level of several atlases.
#include "app/studio/session.h"

#include "app/level/level_report.h"
#include "codec/core/files.h"

namespace lmc::studio {

namespace fs = std::filesystem;

void Session::dropLevel() {
    emit aboutToReplaceLevel();
    if (m_level && m_level->isAwaited()) {
        m_level->setHeld(false);
        m_finishingLevels.push_back(std::move(m_level));
    }
    m_level.reset();
}

void Session::takeLevel(const OpenOutcome& outcome) {
    const OpenRequest& request = outcome.request;
    const app::Project project = request.project.value_or(app::Project());
    const bool isNew = !m_level || !request.keepsLevel;
    dropDocument();
    if (isNew) {
        dropLevel();
        m_level = std::make_unique<LevelDocument>(project, *outcome.level, request.exported);
        connect(m_level.get(), &LevelDocument::failed, this, &Session::failed);
        connect(m_level.get(), &LevelDocument::exported, this, &Session::levelExported);
        connect(m_level.get(), &LevelDocument::openAtlasChangedOnDisk, this, &Session::changedOnDisk);
    } else {
        m_level->replace(project, *outcome.level, request.exported);
    }
    m_request = request;
    // Whoever asks about one file has not asked for all the others to be made.
    m_level->setPaused(!request.file.empty());
    size_t atlas = isNew ? 0 : m_level->find(m_atlasEntry, m_atlasSystem).value_or(0);
    for (size_t other = 0; other < m_level->size(); ++other)
        atlas = m_level->task(other).name == toUtf8(request.file.stem()) ? other : atlas;
    readAtlas(atlas, request.file, {});
    if (isNew)
        emit levelReplaced();
}

void Session::openAtlas(size_t atlas, std::optional<Reveal> reveal) {
    const app::Task& task = m_level->task(atlas);
    const bool isUnderWay = isOpening() && task.entry == m_atlasEntry && task.system == m_atlasSystem;
    if (m_level->openAtlas() != atlas) {
        if (!isUnderWay || reveal)
            readAtlas(atlas, {}, reveal);
        return;
    }
    if (!isUnderWay) {
        m_opening.cancel();
        m_level->setHeld(false);
        m_atlasEntry = task.entry;
        m_atlasSystem = task.system;
    }
    if (reveal)
        emit revealed(*reveal);
}

void Session::readAtlas(size_t atlas, const fs::path& file, std::optional<Reveal> reveal) {
    const app::Task& task = m_level->task(atlas);
    m_atlasEntry = task.entry;
    m_atlasSystem = task.system;
    OpenRequest request = currentRequest();
    request.input = task.input;
    request.settings = task.settings;
    request.file = request.exported.empty() ? file : app::fileIn(request.exported, task);
    m_pendingRequest = request;
    m_level->setHeld(true);
    const auto made = m_level->isCurrent(atlas) && m_level->trouble(atlas).empty() ? m_level->result(atlas) : nullptr;
    m_opening.start(
        tr("Opening"),
        [request, made](const Progress& progress) {
            OpenOutcome outcome = openInput(request, progress);
            if (made)
                outcome.opened.known = made->file;
            return outcome;
        },
        [this, reveal](const OpenOutcome& outcome) {
            dropDocument();
            m_request.input = outcome.request.input;
            m_request.file = outcome.request.file;
            takeDocument(outcome);
            if (reveal)
                emit revealed(*reveal);
        });
}

app::Project Session::levelWithInputSettings(const Settings& settings) const {
    app::Project project = m_level->project();
    const auto atlas = m_level->find(m_atlasEntry, m_atlasSystem);
    if (!atlas)
        return project;
    const app::Task& task = m_level->task(*atlas);
    for (const Setting& setting : task.kind->inputSettings())
        if (setting.name != "system" && settings.text(setting.name) != task.settings.text(setting.name))
            project.entries[task.entry].settings.set(setting.name, settings.text(setting.name));
    return project;
}

std::string Session::levelName() const {
    return m_level ? toUtf8((m_request.mainPath() / "").parent_path().stem()) : name();
}

void Session::exportLevel(const fs::path& folder) {
    try {
        m_level->exportAll(folder);
    } catch (const Error& error) {
        emit failed(QString::fromUtf8(error.what()));
    }
}

void Session::writeLevelReport(const fs::path& path) {
    m_level->whenComplete([this, document = m_level.get(), path, inputs = inputFiles(), request = currentRequest()] {
        app::Level level = document->level();
        level.viewpoints = request.viewpoints;
        std::map<const std::string, std::pair<std::shared_ptr<const AtlasResult>, std::string>> results;
        for (size_t atlas = 0; atlas < document->size(); ++atlas)
            results[level.tasks[atlas].name] = {document->isCurrent(atlas) ? document->result(atlas) : nullptr,
                                                document->trouble(atlas) + document->budgetTrouble()};
        startWrite(path, inputs, [path, level, results, request](const Progress& progress) {
            const auto fileOf = [&](const app::Task& task) {
                const auto& [result, trouble] = results.at(task.name);
                return result ? result->file : throw Error(trouble);
            };
            const auto judge = [](app::Report& report) { report.judge(std::nullopt); };
            app::Report report = app::compareLevel(level, {fileOf, judge, app::detailOfReport(path)}, progress).report;
            report.input = request.mainPath();
            if (!request.exported.empty())
                app::warnOfStrayFiles(report, level, request.exported);
            writeFile(path, asBytes(toFormatOf(path, report)));
        });
    });
}

} // namespace lmc::studio
