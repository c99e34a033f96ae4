#pragma once

#include "app/studio/level/level_document.h"
#include "app/studio/opening.h"

#include <QPoint>

namespace lmc::studio {

/// A texel to select once its atlas is open. With a time, the views go there too.
struct Reveal {
    QPoint texel;
    std::optional<double> hours;
    size_t layer = 0;
};

/// What is open, and everything that is read from or written to disk for it. It has no widgets, and outlives the
/// window.
class Session : public QObject {
    Q_OBJECT

public:
    Session();

    /// Null until something has been opened, and while a level's first atlas is.
    Document* document() const { return m_document.get(); }
    /// Null unless several atlases are open. The document is then one of them.
    LevelDocument* level() const { return m_level.get(); }
    bool isOpening() const { return m_opening.running(); }
    /// Null while nothing is being opened.
    const OpenRequest* opening() const { return isOpening() ? &m_pendingRequest : nullptr; }
    /// What is open stays, unless this succeeds.
    void open(const OpenRequest& request);
    /// The request that would open the same again, with the settings as they are now.
    OpenRequest currentRequest() const;
    const std::filesystem::path& projectFile() const { return m_request.projectFile; }

    /// Of the level. It is not read again if it is open.
    void openAtlas(size_t atlas, std::optional<Reveal> reveal = {});
    /// After the running jobs were cancelled: keeps them from starting again.
    void cancel();
    /// The lighting system's, the input's or the file's.
    std::string name() const;
    /// The project's or the folder's.
    std::string levelName() const;

    const std::vector<scene::Viewpoint>& viewpoints() const { return m_request.viewpoints; }
    void setViewpoints(std::vector<scene::Viewpoint> viewpoints);

    bool hasUnsavedSettings() const;
    /// False, after failed(), if it could not be written.
    bool saveProject(const std::filesystem::path& path);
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
    void levelReplaced();
    void revealed(const lmc::studio::Reveal& reveal);
    /// Something that saving the project would keep.
    void edited();
    void openFailed(const QString& message, const lmc::studio::OpenRequest& request);
    void failed(const QString& message);
    void written(const QString& path);
    void levelExported(const QString& summary);
    void changedOnDisk();

private:
    // session_level.cpp
    void takeLevel(const OpenOutcome& outcome);
    void dropLevel();
    void readAtlas(size_t atlas, const std::filesystem::path& file, std::optional<Reveal> reveal);
    /// The level's project, with those of these input settings that differ from the open atlas's.
    app::Project levelWithInputSettings(const Settings& settings) const;
    void writeLevelReport(const std::filesystem::path& path);

    void dropDocument();
    void takeDocument(const OpenOutcome& outcome);
    app::Project projectWithCurrentSettings() const;
    std::vector<std::filesystem::path> inputFiles() const;
    void startWrite(const std::filesystem::path& path, std::vector<std::filesystem::path> inputs, Writer writer);
    /// Waits for the result of the settings as they are.
    void writeResult(const std::filesystem::path& path, std::function<void(const Container&, const Progress&)> writer);
    void checkDisk();

    std::unique_ptr<Document> m_document;
    /// Documents that are no longer shown, but whose result a write waits for.
    std::vector<std::unique_ptr<Document>> m_finishing;
    std::unique_ptr<LevelDocument> m_level;
    std::vector<std::unique_ptr<LevelDocument>> m_finishingLevels;
    OpenRequest m_request, m_pendingRequest;
    /// The level's atlas that is being opened, or was last.
    size_t m_atlasEntry = 0;
    std::string m_atlasSystem;
    std::string m_diskStamp;
    Job m_opening, m_watching;
    QTimer m_watchTimer;
};

} // namespace lmc::studio
