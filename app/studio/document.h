#pragma once

#include "app/kinds/kind.h"
#include "app/studio/job.h"
#include "app/studio/recent.h"

class QWidget;

namespace lmc::studio {

class Workspace;

/// What the compression panel shows above its figures and below them, and about how many figures there will be.
struct Controls {
    QWidget *main, *folded;
    int figures = 0;
};

/// What some settings give. Each kind of data adds what its views need. It never changes once it is made.
struct Result {
    virtual ~Result() = default;
    /// About what it holds in memory.
    virtual uint64_t memoryBytes() const { return file ? file->size() : 0; }

    /// Absent in a preview.
    std::optional<Container> file;
    std::vector<app::Figure> figures;
    /// What a gate's allowance is held against.
    std::vector<lightmap::PatchTally> tallies;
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
};

/// The open atlas, or other input, and its result, which follows its settings in the background. It owns no settings:
/// it asks for a change with edited(), and the project's answer arrives through setSettings().
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(Opened opened);

    const Opened& opened() const { return m_opened; }
    const app::Kind& kind() const { return *m_opened.kind; }
    /// The codec's and the input's, as they were chosen.
    const Settings& settings() const { return m_opened.settings; }
    /// What the controls show: the same, with the values that defaults and targets have led to.
    Settings shownSettings() const;
    /// Whether the result is a file that was opened, which settings cannot change.
    bool showsFile() const { return m_opened.file.has_value(); }

    /// The last finished result, and what the views should show: that, or a newer preview. Either may be null.
    const std::shared_ptr<const Result>& result() const { return m_result; }
    const std::shared_ptr<const Result>& shown() const { return m_shown; }
    /// Whether result() belongs to settings().
    bool isCurrent() const { return m_current; }
    /// About the size of the result that is being computed, once that is known.
    std::optional<double> estimatedBytes() const { return m_estimatedBytes; }
    bool isComputing() const { return m_preview.running() || m_encode.running() || m_awaitsInput; }

    /// With `continued`, the change is undone together with the one before it.
    void change(const std::string& name, const std::string& value, bool continued = false);
    void replaceCodecSettings(const Settings& codec, bool continued = false);
    /// Leaves it to the encoder to choose what meets this target.
    void setTarget(const std::string& target, const std::string& value);
    /// Leaves the opened file for tuning, starting from its settings.
    void startTuning();

    /// The one that lightmaps are drawn and measured in. Null for the exact decode.
    const lightmap::GameFormat* textureFormat() const { return m_textureFormat; }
    /// The result is measured again, and not encoded again.
    void setTextureFormat(const lightmap::GameFormat* format);

    /// For the project alone. `known` may be the file that they give. The first call starts the work.
    void setSettings(const Settings& settings, const std::optional<Container>& known = {});
    /// The input has changed and is being read again, so the result is old.
    void awaitInput();
    /// Encodes again, whatever is known.
    void recompute();
    /// Puts the result's words into the present language, without encoding.
    void reword();
    /// Stops computing, and forgets what was to happen afterwards.
    void cancel();
    /// Goes on after cancel().
    void resume();
    /// Runs `action` once, as soon as the result is current.
    void whenCurrent(std::function<void()> action);
    bool hasWaitingAction() const { return m_whenCurrent != nullptr; }

    virtual std::unique_ptr<Workspace> makeWorkspace() = 0;
    virtual Controls makeControls();

signals:
    /// Asks the project to change. `before` is what the controls started from.
    void edited(const lmc::Settings& before, const lmc::Settings& after, bool continued);
    void textureFormatChanged();
    /// The opened file was left.
    void tuningStarted();
    /// settings() or shownSettings() has changed.
    void settingsChanged();
    /// shown(), result() or isCurrent() has changed.
    void resultChanged();
    void failed(const QString& message);

protected:
    using Work = std::function<std::shared_ptr<const Result>(const Progress&)>;
    /// May be empty.
    virtual Work previewWork(const Settings&) const { return {}; }
    /// May be empty. It is worth having only where it is much quicker than encoding.
    virtual std::function<std::optional<double>(const Progress&)> estimateWork(const Settings&) const { return {}; }
    /// A truer preview of what is in view. It may be empty, and its result null.
    virtual Work closeUpWork(const Settings&) const { return {}; }
    virtual Work encodeWork(const Settings& settings) const = 0;
    virtual Work readWork(const Container& file) const = 0;
    /// Gives the same result in the present language.
    virtual Work rewordWork(const std::shared_ptr<const Result>& result) const;
    /// Gives the same result in the present texture format. Empty if it is in that already.
    virtual Work remeasureWork(const std::shared_ptr<const Result>&) const { return {}; }

private:
    Settings codecSettingsIn(const Settings& settings) const;
    void requestChange(const Settings& after, bool continued);
    void follow(const std::optional<Container>& known);
    Settings withCodecSettings(const Settings& codec) const;
    void cancelWork();
    void startPreview();
    void startEstimate();
    void startCloseUp();
    void startEncode();
    void startFinal(const QString& label, const Work& work);
    void finish(const std::shared_ptr<const Result>& result);

    Opened m_opened;
    /// By their codec settings, for undo and redo.
    Recent<Settings, std::shared_ptr<const Result>> m_recent;
    std::shared_ptr<const Result> m_result, m_shown;
    std::function<void()> m_whenCurrent;
    std::optional<double> m_estimatedBytes;
    const lightmap::GameFormat* m_textureFormat = nullptr;
    Job m_preview, m_encode;
    bool m_started = false, m_current = false, m_previewOutdated = false, m_awaitsInput = false;
};

/// The document class of the opened kind of data.
std::unique_ptr<Document> makeDocument(Opened opened);

/// Of a file's own figures and of `more`, those with these keys, in this order.
std::vector<app::Figure> headlineFigures(app::Report report, const std::vector<app::Figure>& more,
                                         const std::vector<const char*>& keys);

} // namespace lmc::studio
