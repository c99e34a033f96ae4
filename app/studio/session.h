#pragma once

#include "app/studio/opening.h"

#include <QPoint>

namespace lmc::studio {

struct LightmapResult;

/// A texel to select once its atlas is open. With a time, the views go there too.
struct Reveal {
    QPoint texel;
    std::optional<double> hours;
    size_t layer = 0;
    /// Takes the place of the others.
    std::optional<lightmap::Flaw> flaw;
};

/// What is open, and everything that is read from or written to disk for it. It has no widgets, and outlives the
/// window. Settings run one way: from the project's history to the level's atlases, and on to the open one's document.
class Session : public QObject {
    Q_OBJECT

public:
    Session();

    /// Null until something has been opened, and while a level's first atlas is.
    Document* document() const { return m_document.get(); }
    /// Null while nothing is open but an .lmc file.
    ProjectHistory* history() const { return m_level ? &m_level->history() : nullptr; }
    /// Null unless there is a Level view to show. The document is then one of its atlases.
    LevelDocument* level() const { return m_level && !m_level->isAlone() ? m_level.get() : nullptr; }
    bool isOpening() const { return m_opening.running(); }
    /// Null while nothing is being opened.
    const OpenRequest* opening() const { return isOpening() ? &m_pendingRequest : nullptr; }
    /// What is open stays, unless this succeeds.
    void open(const OpenRequest& request);
    void close();
    /// The request that would read the same again. Input settings that are changed in it become a step of undo.
    OpenRequest currentRequest() const;
    const std::filesystem::path& projectFile() const { return m_request.projectFile; }

    /// Of the level. It is not read again if it is open, or was a moment ago.
    void openAtlas(size_t atlas, std::optional<Reveal> reveal = {});
    /// Keeps the jobs that are about to be cancelled from starting again. Returns what will not be written.
    std::vector<std::filesystem::path> cancel();
    /// Takes up what cancel() has stopped, its writes too.
    void resume();
    /// The lighting system's, the input's or the file's.
    std::string name() const;
    /// The project's or the folder's.
    std::string levelName() const;

    /// A file, or for a level a folder, that what is open is held against. Empty for none.
    const std::filesystem::path& earlierBuild() const { return m_request.earlier; }
    void setEarlierBuild(const std::filesystem::path& path);

    const std::vector<scene::Viewpoint>& viewpoints() const;
    void setViewpoints(std::vector<scene::Viewpoint> viewpoints);

    bool hasUnsavedSettings() const { return m_level && m_level->history().isModified(); }
    /// False, after failed(), if it could not be written.
    bool saveProject(const std::filesystem::path& path);
    /// Where the project has an atlas that is alone exported to, or empty.
    std::filesystem::path exportPath() const;
    /// The open atlas. The project keeps the path of one that is alone.
    void exportFile(const std::filesystem::path& path);
    /// Into the folder, or without one to the project's outputs.
    void exportLevel(const std::filesystem::path& folder);
    /// Of the whole level, if one is open.
    void writeReport(const std::filesystem::path& path);
    /// A page that plays the level, or else the document, in a browser.
    void exportWeb(const std::filesystem::path& folder);
    /// Runs a write in the background. It is refused if `path` is an input.
    void write(const std::filesystem::path& path, Writer writer);
    /// Whether a file is being written, or waits for its result. Opening something else stops neither.
    bool isWriting() const;

signals:
    /// The document is still the old one.
    void aboutToReplaceDocument();
    void documentReplaced();
    /// After aboutToReplaceDocument(). The level is still the old one.
    void aboutToReplaceLevel();
    /// Another project is open.
    void levelReplaced();
    /// The same project has other atlases, and an atlas that was alone may have become a level.
    void atlasesChanged();
    void earlierBuildChanged();
    void revealed(const lmc::studio::Reveal& reveal);
    /// Something that saving the project would keep.
    void edited();
    void openFailed(const QString& message, const lmc::studio::OpenRequest& request);
    void failed(const QString& message);
    void written(const QString& path);
    /// After written(), or at the end of a level's export. `file` is the one that a game loads.
    void exported(const QString& summary, const std::filesystem::path& file);
    void pageExported(const std::filesystem::path& page);
    /// The open atlas's files have changed, and it has been read again.
    void reloaded();
    /// Perhaps because a bake is still being written. The next change on disk brings another try.
    void reloadFailed(const QString& message);

private:
    // session_level.cpp
    void take(const OpenOutcome& outcome);
    void makeLevel(const OpenOutcome& outcome);
    void dropLevel();
    /// Reads the open atlas again if its files have changed, or the way to read them.
    void followLevel();
    void showAtlas(size_t atlas, const std::filesystem::path& file, std::optional<Reveal> reveal);
    void dropDocument();
    void takeDocument(std::unique_ptr<Document> document, const AtlasInput& input);
    void pinEarlierBuild();
    void showOpenFailure(const QString& message);

    void writeLevelReport(const std::filesystem::path& path);
    std::vector<std::filesystem::path> inputFiles() const;
    /// Remembers a write until it is done, so that it can be named if it is cancelled, and asked for again.
    void expectWrite(const std::filesystem::path& path, std::function<void()> again);
    void startWrite(const std::filesystem::path& path, std::vector<std::filesystem::path> inputs, Writer writer);
    /// Waits for the result of the settings as they are.
    void writeResult(const std::filesystem::path& path, std::function<void(const Container&, const Progress&)> writer);

    std::unique_ptr<LevelDocument> m_level;
    std::unique_ptr<Document> m_document;
    /// What the document was read from, and what is being read or was last tried.
    AtlasInput m_input, m_wantedInput;
    /// Documents that were open a moment ago, for going back to an atlas or undoing its times.
    Recent<AtlasInput, std::unique_ptr<Document>> m_recentDocuments;
    /// By input and name, so that they outlast their documents.
    std::map<std::pair<std::filesystem::path, std::string>, std::shared_ptr<const LightmapResult>> m_pins;
    /// No longer shown, but a write waits for their results.
    std::vector<std::unique_ptr<Document>> m_finishing;
    std::vector<std::unique_ptr<LevelDocument>> m_finishingLevels;
    std::map<std::filesystem::path, std::function<void()>> m_expectedWrites;
    /// Of the last exports that were asked for.
    std::filesystem::path m_exportPath, m_pagePath;
    /// What resume() does.
    std::vector<std::function<void()>> m_stopped;
    OpenRequest m_request, m_pendingRequest;
    /// What m_opening is for.
    enum class Reading { Request, Atlas, ChangedFiles } m_reading = Reading::Request;
    Job m_opening;
    QTimer m_tidyTimer;
};

} // namespace lmc::studio
