#pragma once

#include "app/kinds/kind.h"
#include "app/studio/job.h"

#include <QUndoStack>

namespace lmc::studio {

class Workspace;

/// What some settings give. Each kind of data adds what its views need. It never changes once it is made.
struct Result {
    virtual ~Result() = default;

    /// Absent in a preview.
    std::optional<Container> file;
    std::vector<app::Figure> figures;
    std::string shortfall;
    /// What the user should know beside the figures, and what the user should mend.
    std::string remark;
    std::vector<std::string> warnings;
};

/// An input, an .lmc file, or both.
struct Opened {
    const app::Kind* kind = nullptr;
    std::filesystem::path input;
    std::shared_ptr<const app::Source> source;
    std::optional<Container> file;
    Settings settings;
    /// The source's, for previews.
    std::shared_ptr<const app::Source> subset;
    /// What the settings give, if that has been encoded already.
    std::optional<Container> known;
};

/// The settings of what is open, their history, and their result, which follows them in the background.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(Opened opened);

    const Opened& opened() const { return m_opened; }
    const app::Kind& kind() const { return *m_opened.kind; }
    /// The codec's and the input's.
    const Settings& settings() const { return m_opened.settings; }
    QUndoStack& history() { return m_history; }
    /// Whether the result is a file that was opened, which settings cannot change.
    bool showsFile() const { return m_opened.file.has_value(); }

    /// The last finished result, and what the views should show: that, or a newer preview. Either may be null.
    const std::shared_ptr<const Result>& result() const { return m_result; }
    const std::shared_ptr<const Result>& shown() const { return m_shown; }
    /// Whether result() belongs to settings().
    bool isCurrent() const { return m_current; }
    /// About the size of the result that is being computed, once that is known.
    std::optional<double> estimatedBytes() const { return m_estimatedBytes; }
    bool isComputing() const { return m_preview.running() || m_encode.running(); }

    /// With `continued`, the change is undone together with the one before it.
    void change(const std::string& name, const std::string& value, bool continued = false);
    /// `known` may be the result that they give.
    void replaceCodecSettings(const Settings& codec, const std::shared_ptr<const Result>& known = nullptr);
    /// Searches for settings that meet a target, and adopts them.
    void tune(const std::string& target, const std::string& value);
    /// Leaves the opened file for tuning, starting from its settings.
    void startTuning();
    void recompute();
    /// Stops computing, and forgets what was to happen afterwards.
    void cancel();
    /// Runs `action` once, as soon as the result is current.
    void whenCurrent(std::function<void()> action);
    bool hasWaitingAction() const { return m_whenCurrent != nullptr; }

    virtual std::unique_ptr<Workspace> makeWorkspace() = 0;

signals:
    void settingsChanged();
    /// shown(), result() or isCurrent() has changed.
    void resultChanged();
    void failed(const QString& message);

protected:
    using Work = std::function<std::shared_ptr<const Result>(const Progress&)>;
    /// May be empty.
    virtual Work previewWork(const Settings&) const { return {}; }
    /// The same. It is worth having only where it is much quicker than encoding.
    virtual std::function<std::optional<double>(const Progress&)> estimateWork(const Settings&) const { return {}; }
    /// The same: a truer preview of what is in view. Its result may be null.
    virtual Work closeUpWork(const Settings&) const { return {}; }
    virtual Work encodeWork(const Settings& settings) const = 0;
    virtual Work readWork(const Container& file) const = 0;

private:
    class Change;
    void apply(const Settings& settings, const std::shared_ptr<const Result>& known);
    Settings withCodecSettings(const Settings& codec) const;
    void startPreview();
    void startEstimate();
    void startCloseUp();
    void startEncode();
    void finish(const std::shared_ptr<const Result>& result);

    Opened m_opened;
    QUndoStack m_history;
    std::shared_ptr<const Result> m_result, m_shown;
    std::function<void()> m_whenCurrent;
    std::optional<double> m_estimatedBytes;
    Job m_preview, m_encode;
    bool m_current = false, m_previewOutdated = false;
};

/// The document class of the opened kind of data.
std::unique_ptr<Document> makeDocument(Opened opened);

/// Of a file's own figures and of `more`, those with these keys, in this order.
std::vector<app::Figure> headlineFigures(app::Report report, const std::vector<app::Figure>& more,
                                         const std::vector<const char*>& keys);

} // namespace lmc::studio
