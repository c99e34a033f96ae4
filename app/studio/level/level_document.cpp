// The atlases and their settings. level_work.cpp has the background work.
#include "app/studio/level/level_document.h"

#include "app/kinds/lightmap_kind.h"
#include "app/level/level_report.h"
#include "app/studio/level/level_settings.h"

namespace lmc::studio {

constexpr size_t mostRecentAtlasResults = 1000;
constexpr uint64_t mostRecentAtlasBytes = 300'000'000;

static std::vector<Settings> readingsIn(const app::Project& project, const app::Kind& kind) {
    std::vector<Settings> readings;
    readings.reserve(project.entries.size());
    for (const app::Project::Entry& entry : project.entries)
        readings.push_back(readingOf(project.settingsOf(entry), kind));
    return readings;
}

static AtlasInput inputOfTask(const app::Task& task, const std::string& diskStamp, const std::string& fileStamp) {
    return {task.entry, task.system, readingOf(task.settings, *task.kind), diskStamp, fileStamp};
}

LevelScan::LevelScan(const app::Project& project, const std::filesystem::path& comparedFolder)
    : level(app::levelOf(project)) {
    for (const app::Task& task : level.tasks) {
        diskStamps.push_back(diskStampOf(task));
        fileStamps.push_back(comparedFolder.empty() ? ""
                                                    : diskStampOf({.input = comparedFolder,
                                                                   .files = {app::fileIn(comparedFolder, task)}}));
    }
    isAlone = level.tasks.size() == 1 && level.unreadable.empty() && !level.size && comparedFolder.empty();
    if (!level.tasks.empty())
        readings = readingsIn(project, *level.tasks[0].kind);
}

AtlasInput LevelScan::inputOf(size_t atlas) const {
    return inputOfTask(level.tasks[atlas], diskStamps[atlas], fileStamps[atlas]);
}

LevelDocument::LevelDocument(app::Project project, const LevelScan& scan, std::filesystem::path comparedFolder)
    : m_history(editableProject(std::move(project), *scan.level.tasks[0].kind)),
      m_recent(mostRecentAtlasResults, mostRecentAtlasBytes), m_alone(scan.isAlone) {
    connect(&m_history, &ProjectHistory::changed, this, &LevelDocument::followProject);
    m_next.setSingleShot(true);
    connect(&m_next, &QTimer::timeout, this, &LevelDocument::advance);
    // Polling also works on the network drives that build farms write to.
    connect(&m_watchTimer, &QTimer::timeout, this, &LevelDocument::rescan);
    connect(&m_clockTimer, &QTimer::timeout, this, &LevelDocument::clockWork);
    m_clockTimer.start(500);
    connect(&m_writing, &Job::failed, this, [this](const QString& message) {
        m_export.reset();
        emit changed();
        emit failed(message + "\n\n" +
                    tr("The export has stopped. The results are kept: export again when this is mended."));
    });
    replace(scan, std::move(comparedFolder));
}

void LevelDocument::replace(const LevelScan& scan, std::filesystem::path comparedFolder) {
    m_scanning.cancel();
    m_comparedFolder = std::move(comparedFolder);
    for (Atlas& atlas : m_atlases)
        atlas.errorKey.reset();
    take(scan);
}

void LevelDocument::take(const LevelScan& scan) {
    std::vector<Atlas> atlases;
    bool sameList = scan.level.tasks.size() == size();
    size_t files = 0;
    for (const app::Task& task : scan.level.tasks) {
        const size_t index = atlases.size();
        const auto known = find(task.entry, task.system);
        sameList = sameList && known == index;
        Atlas& atlas = atlases.emplace_back(known ? m_atlases[*known] : Atlas());
        atlas.task = task;
        atlas.diskStamp = scan.diskStamps[index];
        atlas.fileStamp = scan.fileStamps[index];
        files += task.files.size();
    }
    m_atlases = std::move(atlases);
    m_level = scan.level;
    m_listedReadings = scan.readings;
    sameList = sameList && (!m_alone || scan.isAlone);
    m_alone = m_alone && scan.isAlone;
    m_watchTimer.start(1500 + int(files));
    if (!sameList) {
        stopWork();
        m_thumbnails.cancel();
        emit listChanged();
    }
    retune();
    fetchThumbnail();
}

void LevelDocument::rescan() {
    if (m_scanning.running())
        return;
    m_scanning.start(
        {}, [project = project(), folder = m_comparedFolder](const Progress&) { return LevelScan(project, folder); },
        [this](const LevelScan& scan) {
            const bool wasListed = isListed();
            // In the middle of a bake a folder may make no sense. Its atlases are not given up for that.
            if (scan.level.tasks.empty() || (wasListed && scan.level.unreadable.size() > m_level.unreadable.size())) {
                m_listedReadings = readingsIn(project(), *task(0).kind);
                if (!wasListed)
                    retune();
            } else if (!wasListed || !std::ranges::equal(m_atlases, scan.diskStamps, {}, &Atlas::diskStamp) ||
                       !std::ranges::equal(m_atlases, scan.fileStamps, {}, &Atlas::fileStamp)) {
                take(scan);
            }
        });
}

bool LevelDocument::isListed() const {
    return m_listedReadings == readingsIn(project(), *task(0).kind);
}

AtlasInput LevelDocument::inputOf(size_t atlas) const {
    return inputOfTask(task(atlas), m_atlases[atlas].diskStamp, m_atlases[atlas].fileStamp);
}

std::optional<size_t> LevelDocument::find(size_t entry, const std::string& system) const {
    for (size_t atlas = 0; atlas < size(); ++atlas)
        if (m_atlases[atlas].task.entry == entry && m_atlases[atlas].task.system == system)
            return atlas;
    return std::nullopt;
}

std::optional<size_t> LevelDocument::openAtlas() const {
    return m_open.document ? find(m_open.input.entry, m_open.input.system) : std::nullopt;
}

LevelDocument::Key LevelDocument::keyOf(size_t atlas) const {
    Key key{task(atlas).settings, m_atlases[atlas].diskStamp + m_atlases[atlas].fileStamp, task(atlas).entry,
            task(atlas).system, task(atlas).kind == &app::lightmapKind() ? project().textureFormat : nullptr};
    key.settings.remove("mesh");
    // No result is current while its share is unknown.
    if (m_awaitsShares && !app::namesQuality(key.settings, *task(atlas).kind))
        key.settings.set("size", "unknown");
    return key;
}

LevelDocument::Key LevelDocument::ratesKeyOf(size_t atlas) const {
    Key key{m_atlases[atlas].task.settings, m_atlases[atlas].diskStamp};
    key.settings.remove("mesh");
    return key;
}

bool LevelDocument::hasFile(size_t atlas) const {
    const std::optional<Key>& known = m_atlases[atlas].resultKey;
    Key wanted = keyOf(atlas);
    wanted.format = known ? known->format : nullptr;
    return known == wanted;
}

bool LevelDocument::lacksRates(size_t atlas) const {
    return m_awaitsShares && m_atlases[atlas].ratesKey != ratesKeyOf(atlas);
}

bool LevelDocument::hasFailed(size_t atlas) const {
    return m_atlases[atlas].errorKey == keyOf(atlas);
}

LevelDocument::State LevelDocument::state(size_t atlas) const {
    if (m_work.running() && m_working.atlas == atlas)
        return m_working.state;
    return hasFailed(atlas)                    ? State::Failed
           : !isCurrent(atlas)                 ? State::Waiting
           : !result(atlas)->shortfall.empty() ? State::Missed
           : !m_comparedFolder.empty()         ? State::Checked
           : m_atlases[atlas].exported         ? State::Exported
                                               : State::Ready;
}

std::string LevelDocument::trouble(size_t atlas) const {
    return hasFailed(atlas) ? m_atlases[atlas].error : isCurrent(atlas) ? result(atlas)->shortfall : "";
}

void LevelDocument::follow(Document& document, AtlasInput input) {
    m_open = {&document, std::move(input)};
    connect(&document, &Document::edited, this, &LevelDocument::takeEdit);
    document.setTextureFormat(document.opened().kind == &app::lightmapKind() ? project().textureFormat : nullptr);
    connect(&document, &Document::textureFormatChanged, this,
            [this] { setTextureFormat(m_open.document->textureFormat()); });
    connect(&document, &Document::tuningStarted, this, &LevelDocument::tuneFromFile);
    connect(&document, &Document::resultChanged, this, [this] { m_next.start(); });
    retune();
}

void LevelDocument::unfollow() {
    if (m_open.document)
        m_open.document->disconnect(this);
    m_open = {};
}

void LevelDocument::tuneFromFile() {
    m_scanning.cancel();
    m_comparedFolder.clear();
    m_open.input.fileStamp.clear();
    for (Atlas& atlas : m_atlases)
        atlas.fileStamp.clear();
    const auto open = openAtlas();
    if (!open)
        return;
    m_history.edit([&, ofFile = m_open.document->settings()](app::Project& project) {
        const app::Task& tuned = m_atlases[*open].task;
        setOtherSettings(project, tuned, tuned.settings, ofFile, m_alone);
        m_alone && !hasOwnSettings(*open) ? setLevelSettings(project, *tuned.kind, ofFile)
                                          : studio::setOwnSettings(project, tuned, ofFile);
    });
}

void LevelDocument::takeEdit(const Settings& before, const Settings& after, bool continued) {
    const auto open = openAtlas();
    if (!open)
        return;
    const auto change = [&](app::Project& project) {
        const app::Task& edited = m_atlases[*open].task;
        setOtherSettings(project, edited, before, after, m_alone);
        if (tuningOf(before, *edited.kind) == tuningOf(after, *edited.kind))
            return;
        // Under a size for the level, a slider can only mean that this atlas is to be an exception.
        hasOwnSettings(*open) || project.levelSize ? studio::setOwnSettings(project, edited, after)
                                                   : setLevelSettings(project, *edited.kind, after);
    };
    m_history.edit(change, continued);
}

bool LevelDocument::canShareSettings() const {
    return std::ranges::all_of(m_level.tasks, [&](const app::Task& other) { return other.kind == task(0).kind; });
}

bool LevelDocument::hasOwnSettings(size_t atlas) const {
    return !canShareSettings() || studio::hasOwnSettings(project(), task(atlas));
}

void LevelDocument::setOwnSettings(bool own) {
    const auto open = openAtlas();
    if (!open || own == hasOwnSettings(*open))
        return;
    m_history.edit([&](app::Project& project) {
        own ? studio::setOwnSettings(project, task(*open), m_open.document->shownSettings())
            : dropOwnSettings(project, task(*open), m_level.tasks);
    });
}

void LevelDocument::setLevelSize(std::optional<uint64_t> size) {
    if (project().levelSize == size)
        return;
    m_history.edit([&](app::Project& project) {
        project.levelSize = size;
        if (size)
            project.settings = app::withoutQuality(project.settings, *task(0).kind);
    });
}

void LevelDocument::setTextureFormat(const lightmap::GameFormat* format) {
    if (project().textureFormat != format)
        m_history.edit([&](app::Project& project) { project.textureFormat = format; });
}

void LevelDocument::followProject() {
    if (m_open.document && m_open.document->opened().kind == &app::lightmapKind())
        m_open.document->setTextureFormat(project().textureFormat);
    m_paused = false;
    // A listing that is under way may be for settings that no longer hold.
    m_scanning.cancel();
    if (!isListed())
        rescan();
    retune();
}

void LevelDocument::retune() {
    for (size_t atlas = 0; atlas < size(); ++atlas) {
        m_atlases[atlas].task.settings = settingsIn(project(), m_atlases[atlas].task);
        m_level.tasks[atlas] = m_atlases[atlas].task;
    }
    m_level.size = project().levelSize;
    m_level.viewpoints = project().viewpoints;
    shareSize();
    recallResults();
    if (m_work.running() &&
        m_working.key != (m_working.state == State::Estimating ? ratesKeyOf(m_working.atlas) : keyOf(m_working.atlas)))
        stopWork();
    updateDocument();
    m_next.start();
    emit changed();
}

void LevelDocument::shareSize() {
    m_budgetTrouble.clear();
    m_awaitsShares = m_level.size && m_comparedFolder.empty();
    if (!m_awaitsShares)
        return;
    std::vector<app::Rates> rates;
    for (size_t atlas = 0; atlas < size(); ++atlas) {
        if (!m_level.unreadable.empty() || (lacksRates(atlas) && hasFailed(atlas)))
            m_budgetTrouble = Text::tr("the level's size cannot be shared until every atlas can be read");
        if (!lacksRates(atlas))
            rates.push_back(m_atlases[atlas].rates);
    }
    if (rates.size() < size() || !m_budgetTrouble.empty())
        return;
    app::Budget budget = app::shareBudget(m_level.tasks, rates, m_level.size.value_or(0));
    m_budgetTrouble = budget.shortfall;
    m_awaitsShares = !budget.shortfall.empty();
    if (!m_awaitsShares)
        m_level.tasks = std::move(budget.tasks);
}

void LevelDocument::setResult(size_t atlas, std::shared_ptr<const AtlasResult> result, const Key& key) {
    Atlas& changed = m_atlases[atlas];
    if (changed.resultKey)
        m_recent.put(*changed.resultKey, changed.result, changed.result->memoryBytes());
    changed.result = std::move(result);
    changed.resultKey = key;
    changed.exported = changed.visitedByExport = false;
}

void LevelDocument::recallResults() {
    for (size_t atlas = 0; atlas < size(); ++atlas) {
        const Key key = keyOf(atlas);
        if (auto kept = m_atlases[atlas].resultKey == key ? nullptr : m_recent.take(key))
            setResult(atlas, std::move(kept), key);
    }
    if (m_work.running() && m_working.state != State::Estimating && isCurrent(m_working.atlas))
        stopWork();
}

void LevelDocument::updateDocument() {
    const auto open = openAtlas();
    if (!open || inputOf(*open) != m_open.input)
        return;
    // Until its share is known it goes on with what it has.
    const bool awaitsShare = keyOf(*open).settings.text("size") == "unknown";
    if (awaitsShare && m_open.document->shown())
        return;
    const bool isKnown = hasFile(*open) && !hasFailed(*open) && result(*open)->shortfall.empty();
    m_open.document->setSettings(task(*open).settings, isKnown ? std::optional(result(*open)->file) : std::nullopt);
}

} // namespace lmc::studio
