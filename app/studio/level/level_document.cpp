// The atlases and their settings. level_work.cpp has the background work.
#include "app/studio/level/level_document.h"

#include "app/level/level_report.h"
#include "app/studio/level/level_settings.h"

#include <QScopedValueRollback>

namespace lmc::studio {

LevelScan::LevelScan(const app::Project& project, const std::filesystem::path& comparedFolder)
    : level(app::levelOf(project)) {
    for (const app::Task& task : level.tasks) {
        diskStamps.push_back(diskStampOf(task));
        fileStamps.push_back(comparedFolder.empty() ? ""
                                                    : diskStampOf({.input = comparedFolder,
                                                                   .files = {app::fileIn(comparedFolder, task)}}));
    }
}

LevelDocument::LevelDocument(app::Project project, const LevelScan& scan, std::filesystem::path comparedFolder) {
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
    replace(std::move(project), scan, std::move(comparedFolder));
}

void LevelDocument::replace(app::Project project, const LevelScan& scan, std::filesystem::path comparedFolder) {
    m_scanning.cancel();
    m_project = withSharedSettings(std::move(project), *scan.level.tasks[0].kind);
    m_comparedFolder = std::move(comparedFolder);
    m_open.diskStamp.clear();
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
    m_watchTimer.start(1500 + int(files));
    if (!sameList) {
        stopWork();
        m_thumbnails.cancel();
        emit listChanged();
    }
    retune();
    fetchThumbnail();
    const auto open = openAtlas();
    if (open && !m_open.diskStamp.empty() && m_open.diskStamp != m_atlases[*open].diskStamp) {
        m_open.diskStamp.clear();
        emit openAtlasChangedOnDisk();
    }
}

void LevelDocument::rescan() {
    if (m_scanning.running())
        return;
    m_scanning.start(
        {}, [project = m_project, folder = m_comparedFolder](const Progress&) { return LevelScan(project, folder); },
        [this](const LevelScan& scan) {
            // In the middle of a bake a folder may make no sense. Its atlases are not given up for that.
            if (scan.level.unreadable.size() > m_level.unreadable.size())
                return;
            if (!std::ranges::equal(m_atlases, scan.diskStamps, {}, &Atlas::diskStamp) ||
                !std::ranges::equal(m_atlases, scan.fileStamps, {}, &Atlas::fileStamp))
                take(scan);
        });
}

std::optional<size_t> LevelDocument::find(size_t entry, const std::string& system) const {
    for (size_t atlas = 0; atlas < size(); ++atlas)
        if (m_atlases[atlas].task.entry == entry && m_atlases[atlas].task.system == system)
            return atlas;
    return std::nullopt;
}

std::optional<size_t> LevelDocument::openAtlas() const {
    return m_open.document ? find(m_open.entry, m_open.system) : std::nullopt;
}

LevelDocument::Key LevelDocument::keyOf(size_t atlas) const {
    Key key{task(atlas).settings, m_atlases[atlas].diskStamp + m_atlases[atlas].fileStamp};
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

void LevelDocument::follow(Document& document, size_t atlas) {
    m_open = {&document, task(atlas).entry,   task(atlas).system,    m_atlases[atlas].diskStamp, document.settings(),
              {},        document.settings(), !document.showsFile(), document.showsFile()};
    connect(&document, &Document::settingsChanged, this, [this, &document] {
        if (m_open.document != &document)
            return;
        m_open.before = std::exchange(m_open.after, document.settings());
        if (std::exchange(m_open.showsFile, document.showsFile()) != document.showsFile())
            tuneFromFile();
    });
    connect(&document.history(), &QUndoStack::indexChanged, this, [this, &document] {
        if (m_open.document == &document && !m_updatingDocument)
            takeEdit();
    });
    connect(&document, &Document::resultChanged, &m_next, qOverload<>(&QTimer::start));
    connect(&document, &Document::failed, &m_next, qOverload<>(&QTimer::start));
    retune();
}

void LevelDocument::tuneFromFile() {
    m_scanning.cancel();
    m_comparedFolder.clear();
    for (Atlas& atlas : m_atlases)
        atlas.fileStamp.clear();
    if (const auto open = openAtlas())
        studio::setOwnSettings(m_project, task(*open), m_open.after);
    m_open.agreed = m_open.after;
    settingsEdited();
}

void LevelDocument::takeEdit() {
    const auto open = openAtlas();
    if (!open)
        return;
    const app::Task edited = m_atlases[*open].task;
    const Settings &before = m_open.before, &after = m_open.after;
    if (before.text("mesh") != after.text("mesh"))
        m_project.entries[edited.entry].settings.set("mesh", after.text("mesh"));
    if (before.text("important") != after.text("important"))
        setRegions(m_project, edited, after.text("important"));
    const bool tuned = tuningOf(before, *edited.kind) != tuningOf(after, *edited.kind);
    // Under a size for the level, a slider can only mean that this atlas is to be an exception.
    if (tuned && (hasOwnSettings(*open) || m_project.levelSize))
        studio::setOwnSettings(m_project, edited, after);
    else if (tuned)
        setLevelSettings(m_project, *edited.kind, after);
    // A new region is encoded there with the sliders that a target has led to, and here with the target itself.
    m_open.givesLevelsFile = tuned || (m_open.givesLevelsFile && before.text("important") == after.text("important"));
    if (tuned)
        m_open.agreed = after;
    settingsEdited();
}

bool LevelDocument::canShareSettings() const {
    return std::ranges::all_of(m_level.tasks, [&](const app::Task& other) { return other.kind == task(0).kind; });
}

bool LevelDocument::hasOwnSettings(size_t atlas) const {
    return !canShareSettings() || studio::hasOwnSettings(m_project, task(atlas));
}

void LevelDocument::setOwnSettings(bool own) {
    const auto open = openAtlas();
    if (!open || own == hasOwnSettings(*open))
        return;
    own ? studio::setOwnSettings(m_project, task(*open), m_open.document->settings())
        : dropOwnSettings(m_project, task(*open), m_level.tasks);
    settingsEdited();
}

void LevelDocument::setLevelSize(std::optional<uint64_t> size) {
    if (std::exchange(m_project.levelSize, size) == size)
        return;
    if (size)
        m_project.settings = app::withoutQuality(m_project.settings, *task(0).kind);
    settingsEdited();
}

void LevelDocument::settingsEdited() {
    m_modified = true;
    m_paused = false;
    retune();
}

void LevelDocument::retune() {
    for (size_t atlas = 0; atlas < size(); ++atlas) {
        m_atlases[atlas].task.settings = settingsIn(m_project, m_atlases[atlas].task);
        m_level.tasks[atlas] = m_atlases[atlas].task;
    }
    m_level.size = m_project.levelSize;
    shareSize();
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

void LevelDocument::updateDocument() {
    const auto open = openAtlas();
    if (!open || m_open.document->showsFile() || keyOf(*open).settings.text("size") == "unknown")
        return;
    const app::Task& wanted = task(*open);
    if (tuningOf(wanted.settings, *wanted.kind) == tuningOf(m_open.agreed, *wanted.kind))
        return;
    const QScopedValueRollback updating(m_updatingDocument, true);
    m_open.agreed = wanted.settings;
    m_open.givesLevelsFile = true;
    m_open.document->replaceCodecSettings(wanted.settings);
    m_open.document->history().clear();
}

} // namespace lmc::studio
