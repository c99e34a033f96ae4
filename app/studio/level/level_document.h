#pragma once

#include "app/level/budget.h"
#include "app/report/time_left.h"
#include "app/studio/document.h"
#include "app/studio/level/atlas_result.h"
#include "app/studio/project_history.h"

#include <QElapsedTimer>
#include <QPointer>

namespace lmc::studio {

/// All that reading an atlas depends on.
struct AtlasInput {
    size_t entry = 0;
    std::string system;
    Settings reading;
    std::string diskStamp, fileStamp;

    bool operator==(const AtlasInput&) const = default;
};

/// A level as it was found on disk. That runs on a worker thread.
struct LevelScan {
    LevelScan(const app::Project& project, const std::filesystem::path& comparedFolder);

    /// Whether it is one input, with nothing that only the Level view can show.
    bool isAlone = false;
    app::Level level;
    /// For each task: of its bakes, and of its file in the compared folder.
    std::vector<std::string> diskStamps, fileStamps;
    /// For each entry, the settings that it was listed with.
    std::vector<Settings> readings;

    AtlasInput inputOf(size_t atlas) const;
};

/// The project, its atlases, and their results, which follow it in the background one atlas at a time. A lone atlas, or
/// an input of another kind, is a level of one.
class LevelDocument : public QObject {
    Q_OBJECT

public:
    enum class State { Waiting, Estimating, Encoding, Measuring, Ready, Exported, Checked, Missed, Failed };

    /// With a folder, the files there are measured, and nothing is encoded.
    LevelDocument(app::Project project, const LevelScan& scan, std::filesystem::path comparedFolder);
    /// Takes a newer listing, and keeps the results that still hold.
    void replace(const LevelScan& scan, std::filesystem::path comparedFolder);

    ProjectHistory& history() { return m_history; }
    const app::Project& project() const { return m_history.project(); }
    /// Whether it is shown as one input, without the Level view. Its document then does all the work.
    bool isAlone() const { return m_alone; }
    /// Its tasks have their shares of the level's size, once those are known.
    const app::Level& level() const { return m_level; }
    size_t size() const { return m_atlases.size(); }
    const app::Task& task(size_t atlas) const { return m_level.tasks[atlas]; }
    std::optional<size_t> find(size_t entry, const std::string& system) const;
    const std::filesystem::path& comparedFolder() const { return m_comparedFolder; }

    State state(size_t atlas) const;
    /// Why it has failed or missed, or empty.
    std::string trouble(size_t atlas) const;
    /// The last one, which may be null or belong to earlier settings.
    const std::shared_ptr<const AtlasResult>& result(size_t atlas) const { return m_atlases[atlas].result; }
    bool isCurrent(size_t atlas) const { return m_atlases[atlas].resultKey == keyOf(atlas); }
    const std::shared_ptr<const Image>& thumbnail(size_t atlas) const { return m_atlases[atlas].thumbnail; }
    const std::string& diskStamp(size_t atlas) const { return m_atlases[atlas].diskStamp; }
    AtlasInput inputOf(size_t atlas) const;
    /// False from a change in how the bakes are read until they have been listed that way.
    bool isListed() const;
    /// Why the level's size cannot be shared, or empty.
    const std::string& budgetTrouble() const { return m_budgetTrouble; }
    std::string timeLeft() const { return m_work.running() ? m_timeLeft.text() : ""; }

    /// The document, which was read from `input`, then gets that atlas's settings, and its edits go to the project.
    void follow(Document& document, AtlasInput input);
    void unfollow();
    std::optional<size_t> openAtlas() const;
    /// Not in a project that mixes kinds of data.
    bool canShareSettings() const;
    bool hasOwnSettings(size_t atlas) const;
    /// For the open atlas.
    void setOwnSettings(bool own);
    /// It takes the place of the level's quality.
    void setLevelSize(std::optional<uint64_t> size);
    void setTextureFormat(const lightmap::GameFormat* format);

    bool isPaused() const { return m_paused; }
    /// Pausing also gives up an export, and whatever waits for the results.
    void setPaused(bool paused);
    /// No new work starts while an atlas is being opened.
    void setHeld(bool held);
    bool hasOutputs() const;
    /// Of an atlas that is alone. Undo leaves it as it is.
    void setOutput(const std::filesystem::path& file);
    /// Into the folder, or without one to the project's outputs. Throws an Error if two atlases would share a file.
    void exportAll(const std::filesystem::path& folder);
    /// Runs `action` once, as soon as every atlas has a result or has failed.
    void whenComplete(std::function<void()> action);
    /// Whether an export or an action is under way.
    bool isAwaited() const { return m_export || m_whenComplete; }

signals:
    /// Anything that the Level view shows.
    void changed();
    /// Atlases have come or gone, so their numbers have changed.
    void listChanged();
    /// The project now names other places for the files.
    void outputsChanged();
    void exported(const QString& summary);
    void failed(const QString& message);

private:
    /// All that a result depends on.
    struct Key {
        Settings settings;
        std::string disk;
        size_t entry = 0;
        std::string system;
        const lightmap::GameFormat* format = nullptr;
        bool operator==(const Key&) const = default;
    };
    struct Atlas {
        /// Without a share.
        app::Task task;
        std::string diskStamp, fileStamp, thumbnailStamp, error;
        app::Rates rates;
        std::shared_ptr<const AtlasResult> result;
        std::shared_ptr<const Image> thumbnail;
        std::optional<Key> ratesKey, resultKey, errorKey;
        bool exported = false, visitedByExport = false;
    };
    struct Open {
        QPointer<Document> document;
        AtlasInput input;
    };

    Key keyOf(size_t atlas) const;
    Key ratesKeyOf(size_t atlas) const;
    /// Whether its result has the right file, though perhaps as measured in another texture format.
    bool hasFile(size_t atlas) const;
    bool lacksRates(size_t atlas) const;
    bool hasFailed(size_t atlas) const;
    void take(const LevelScan& scan);
    void rescan();
    void tuneFromFile();
    void takeEdit(const Settings& before, const Settings& after, bool continued);
    void followProject();
    void setResult(size_t atlas, std::shared_ptr<const AtlasResult> result, const Key& key);
    void recallResults();
    void retune();
    void shareSize();
    void updateDocument();

    // level_work.cpp
    void advance();
    void startWork(size_t atlas, State state, const QString& label,
                   std::function<std::function<void(Atlas&)>(const Progress&)> work);
    void estimate(size_t atlas);
    KnownAtlas knownOf(size_t atlas) const;
    void compute(size_t atlas);
    void write(size_t atlas);
    void finishExport();
    void stopWork();
    void fetchThumbnail();
    void clockWork();

    ProjectHistory m_history;
    std::vector<Settings> m_listedReadings;
    /// Results of earlier settings, for undo and redo.
    Recent<Key, std::shared_ptr<const AtlasResult>> m_recent;
    app::Level m_level;
    std::vector<Atlas> m_atlases;
    std::filesystem::path m_comparedFolder;
    std::string m_budgetTrouble;
    Open m_open;
    struct Working {
        size_t atlas = 0;
        State state = State::Waiting;
        Key key;
    } m_working;
    struct Export {
        int written = 0;
    };
    std::optional<Export> m_export;
    std::function<void()> m_whenComplete;
    Job m_work, m_writing, m_thumbnails, m_scanning;
    QTimer m_next, m_watchTimer, m_clockTimer;
    QElapsedTimer m_clock;
    app::TimeLeft m_timeLeft;
    double m_workAtStart = 0;
    bool m_alone = false, m_paused = false, m_held = false, m_awaitsShares = false;
};

} // namespace lmc::studio
