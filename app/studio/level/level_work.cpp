// A LevelDocument's background work.
#include "app/studio/level/level_document.h"

#include "app/level/level_report.h"
#include "app/level/manifest.h"
#include "app/studio/dialogs.h"
#include "app/studio/level/level_settings.h"
#include "app/studio/lightmap/lightmap_document.h"
#include "widgets/theme.h"

namespace lmc::studio {

using widgets::qt;

void LevelDocument::advance() {
    const auto first = [&](const std::function<bool(size_t)>& wanted) -> std::optional<size_t> {
        if (const auto open = openAtlas(); open && wanted(*open))
            return open;
        for (size_t atlas = 0; atlas < size(); ++atlas)
            if (wanted(atlas))
                return atlas;
        return std::nullopt;
    };
    if (m_paused || m_work.running() || m_writing.running() || (m_alone && !isAwaited()) || !isListed())
        return;
    if (const auto atlas = first(
            [&](size_t i) { return m_export && isCurrent(i) && trouble(i).empty() && !m_atlases[i].visitedByExport; }))
        return write(*atlas);
    const auto unrated = first([&](size_t i) { return lacksRates(i) && !hasFailed(i); });
    const auto outdated = first([&](size_t i) { return !m_awaitsShares && !isCurrent(i) && !hasFailed(i); });
    if (!unrated && !outdated) {
        if (m_export)
            finishExport();
        if (const auto action = std::exchange(m_whenComplete, nullptr))
            action();
    } else if (!m_held && !(m_open.document && m_open.document->isComputing())) {
        // Otherwise the atlas on screen has the processor, and its result brings this round again.
        unrated ? estimate(*unrated) : compute(outdated.value_or(0));
    }
}

void LevelDocument::startWork(size_t atlas, State state, const QString& label,
                              std::function<std::function<void(Atlas&)>(const Progress&)> work) {
    m_working = {atlas, state, state == State::Estimating ? ratesKeyOf(atlas) : keyOf(atlas)};
    m_work.start(
        label.arg(qt(task(atlas).name)),
        [work = std::move(work), worked = task(atlas),
         key = keyOf(atlas)](const Progress& progress) -> std::function<void(Atlas&)> {
            try {
                return work(progress);
            } catch (const std::exception& error) {
                return [key, message = app::messageOf(error, worked)](Atlas& failed) {
                    failed.error = message;
                    failed.errorKey = key;
                };
            }
        },
        [this, atlas](const std::function<void(Atlas&)>& record) {
            record(m_atlases[atlas]);
            retune();
            advance();
        });
    emit changed();
}

void LevelDocument::stopWork() {
    m_work.cancel();
    m_workAtStart = 0;
}

void LevelDocument::estimate(size_t atlas) {
    startWork(atlas, State::Estimating, tr("Estimating %1"),
              [estimated = m_atlases[atlas].task, key = ratesKeyOf(atlas)](const Progress& progress) {
                  return [key, rates = app::measureRates(estimated, progress)](Atlas& done) {
                      done.rates = rates;
                      done.ratesKey = key;
                  };
              });
}

KnownAtlas LevelDocument::knownOf(size_t atlas) const {
    KnownAtlas known{.diskStamp = diskStamp(atlas)};
    if (hasFile(atlas)) {
        known.file = result(atlas)->file;
        known.shortfall = result(atlas)->shortfall;
    }
    if (openAtlas() != atlas || inputOf(atlas) != m_open.input || m_open.document->showsFile())
        return known;
    const Document& document = *m_open.document;
    known.source = document.opened().source;
    if (document.isCurrent() && document.settings() == task(atlas).settings && document.result()->shortfall.empty()) {
        known.file = document.result()->file;
        known.shortfall.clear();
        known.measurement = std::dynamic_pointer_cast<const LightmapResult>(document.result());
    }
    return known;
}

void LevelDocument::compute(size_t atlas) {
    const std::filesystem::path file = m_comparedFolder.empty() ? "" : app::fileIn(m_comparedFolder, task(atlas));
    startWork(atlas, file.empty() ? State::Encoding : State::Measuring,
              file.empty() ? tr("Compressing %1") : tr("Measuring %1"),
              [this, atlas, file, computed = task(atlas), key = keyOf(atlas), known = knownOf(atlas),
               hasOutput = hasOutputs()](const Progress& progress) {
                  return [this, atlas, key,
                          result = file.empty() ? encodeAtlas(computed, hasOutput, known, key.format, progress)
                                                : measureAtlas(computed, file, key.format, progress)](Atlas& done) {
                      setResult(atlas, result, key);
                      done.exported = result->wasUpToDate;
                  };
              });
}

bool LevelDocument::hasOutputs() const {
    return std::ranges::none_of(project().entries,
                                [](const app::Project::Entry& entry) { return entry.output.empty(); });
}

void LevelDocument::setOutput(const std::filesystem::path& file) {
    if (hasOutputs() && task(0).output == file)
        return;
    m_atlases[0].task.output = file;
    m_history.amend([&](app::Project& project) { project.entries[0].output = file; });
    emit outputsChanged();
}

void LevelDocument::exportAll(const std::filesystem::path& folder) {
    app::Level moved = m_level;
    for (app::Task& each : moved.tasks)
        each.output = folder.empty() ? each.output : folder / pathFromUtf8(each.system + ".lmc");
    app::requireDistinctOutputs(moved);
    m_scanning.cancel();
    for (size_t atlas = 0; atlas < size(); ++atlas) {
        Atlas& each = m_atlases[atlas];
        each.exported =
            std::exchange(each.task.output, moved.tasks[atlas].output) == moved.tasks[atlas].output && each.exported;
        each.visitedByExport = false;
        each.errorKey.reset();
    }
    const auto goesElsewhere = [&](const app::Project::Entry& entry) { return entry.output != folder / ""; };
    if (!folder.empty() && std::ranges::any_of(project().entries, goesElsewhere)) {
        m_history.amend([&](app::Project& project) {
            for (app::Project::Entry& entry : project.entries)
                entry.output = folder / "";
        });
        emit outputsChanged();
    }
    m_export = Export();
    m_paused = false;
    retune();
    advance();
}

void LevelDocument::write(size_t atlas) {
    m_writing.start(
        tr("Writing"),
        [written = task(atlas), made = result(atlas)](const Progress&) { return exportAtlas(written, *made); },
        [this, made = result(atlas)](bool wrote) {
            for (Atlas& each : m_atlases)
                if (each.result == made)
                    each.exported = each.visitedByExport = true;
            if (m_export)
                m_export->written += wrote;
            emit changed();
            advance();
        });
}

void LevelDocument::finishExport() {
    QStringList troubles;
    for (const app::Level::Unreadable& entry : m_level.unreadable)
        troubles << qt(entry.error);
    for (size_t atlas = 0; atlas < size(); ++atlas)
        if (!trouble(atlas).empty())
            troubles << qt(hasFailed(atlas) ? trouble(atlas) : task(atlas).name + ": " + trouble(atlas));
    if (!m_budgetTrouble.empty())
        troubles << qt(m_budgetTrouble);
    m_writing.start(
        tr("Writing"), [level = m_level](const Progress&) { return app::writeManifest(level); },
        [this, troubles](const app::ManifestTotals&) {
            const int written = std::exchange(m_export, std::nullopt).value_or(Export()).written;
            const auto exported = std::ranges::count(m_atlases, true, &Atlas::visitedByExport);
            emit changed();
            emit this->exported(tr("%1: %2 written, %3 up to date")
                                    .arg(fromPath(app::manifestPath(m_level).parent_path()), QString::number(written),
                                         QString::number(std::max<qint64>(0, exported - written))));
            constexpr qsizetype mostListed = 8;
            if (!troubles.isEmpty())
                emit failed(tr("Not all of the level was exported.") + "\n\n" + troubles.mid(0, mostListed).join('\n') +
                            (troubles.size() > mostListed ? "\n…" : ""));
            m_next.start();
        });
}

void LevelDocument::whenComplete(std::function<void()> action) {
    m_whenComplete = [earlier = std::move(m_whenComplete), action = std::move(action)] {
        if (earlier)
            earlier();
        action();
    };
    setPaused(false);
}

void LevelDocument::setPaused(bool paused) {
    m_paused = paused;
    if (paused) {
        stopWork();
        m_writing.cancel();
        m_export.reset();
        m_whenComplete = nullptr;
    }
    advance();
    emit changed();
}

void LevelDocument::setHeld(bool held) {
    m_held = held;
    m_next.start();
}

void LevelDocument::fetchThumbnail() {
    const auto next =
        std::ranges::find_if(m_atlases, [](const Atlas& atlas) { return atlas.thumbnailStamp != atlas.diskStamp; });
    if (m_alone || m_thumbnails.running() || next == m_atlases.end())
        return;
    m_thumbnails.start(
        {}, [shown = next->task](const Progress&) { return readThumbnail(shown); },
        [this, stamp = next->diskStamp,
         index = size_t(next - m_atlases.begin())](const std::shared_ptr<const Image>& picture) {
            Atlas& atlas = m_atlases[index];
            atlas.thumbnailStamp = stamp;
            atlas.thumbnail = picture;
            emit changed();
            fetchThumbnail();
        });
}

void LevelDocument::clockWork() {
    const bool encodes = m_work.running() && m_working.state != State::Estimating;
    double work = 0;
    for (size_t atlas = 0; atlas < size(); ++atlas)
        if (!isCurrent(atlas) && !hasFailed(atlas))
            work += double(task(atlas).inputBytes + 1) * (encodes && m_working.atlas == atlas ? 1 - m_work.share() : 1);
    if (!encodes || work > m_workAtStart) {
        m_workAtStart = encodes ? work : 0;
        m_timeLeft = {};
        m_clock.start();
    } else {
        m_timeLeft.add(double(m_clock.elapsed()) / 1000, 1 - work / m_workAtStart);
        emit changed();
    }
}

} // namespace lmc::studio
