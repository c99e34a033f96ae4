#pragma once

#include "app/studio/opening.h"

namespace lmc::studio {

/// What is open, and everything that is read from or written to disk for it. It has no widgets, and outlives the
/// window.
class Session : public QObject {
    Q_OBJECT

public:
    Session();

    /// Null until something has been opened.
    Document* document() const { return m_document.get(); }
    bool isOpening() const { return m_opening.running(); }
    /// What is open stays, unless this succeeds.
    void open(const OpenRequest& request);
    /// The request that would open the same again, with the settings as they are now.
    OpenRequest currentRequest() const;
    const std::filesystem::path& projectFile() const { return m_request.projectFile; }

    const std::vector<SystemChoice>& systems() const { return m_systems; }
    int currentSystem() const;
    void openSystem(int index);
    /// The lighting system's, the input's or the file's.
    std::string name() const;

    bool hasUnsavedSettings() const;
    /// False, after failed(), if it could not be written.
    bool saveProject(const std::filesystem::path& path);
    void exportFile(const std::filesystem::path& path);
    void writeReport(const std::filesystem::path& path);
    /// Runs a write in the background. It is refused if `path` is an input.
    void write(const std::filesystem::path& path, Writer writer);
    /// Whether a file is being written, or waits for its result. Opening something else stops neither.
    bool isWriting() const;

signals:
    /// The document is still the old one.
    void aboutToReplaceDocument();
    void documentReplaced();
    void openFailed(const QString& message, const lmc::studio::OpenRequest& request);
    void failed(const QString& message);
    void written(const QString& path);
    void changedOnDisk();

private:
    app::Project projectWithCurrentSettings() const;
    std::vector<std::filesystem::path> inputFiles() const;
    void startWrite(const std::filesystem::path& path, std::vector<std::filesystem::path> inputs, Writer writer);
    /// Waits for the result of the settings as they are.
    void writeResult(const std::filesystem::path& path, std::function<void(const Container&, const Progress&)> writer);
    void checkDisk();

    std::unique_ptr<Document> m_document;
    /// Documents that are no longer shown, but whose result a write waits for.
    std::vector<std::unique_ptr<Document>> m_finishing;
    OpenRequest m_request, m_pendingRequest;
    std::vector<SystemChoice> m_systems;
    std::string m_diskStamp;
    Job m_opening, m_watching;
    QTimer m_watchTimer;
};

} // namespace lmc::studio
