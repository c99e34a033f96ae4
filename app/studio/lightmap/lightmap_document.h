#pragma once

#include "app/kinds/lightmap_kind.h"
#include "app/kinds/lightmap_parts.h"
#include "app/studio/document.h"

namespace lmc::studio {

/// Its measurement is empty in a preview.
struct LightmapResult : Result, app::Measurement {
    uint64_t memoryBytes() const override;

    std::shared_ptr<const lightmap::Clip> clip;
    std::vector<app::LampCost> lampCosts;
    lightmap::Decider decider = lightmap::Decider::None;
    /// Why another method than the chosen one made it, or empty.
    std::string fallback;
};

class LightmapDocument : public Document {
    Q_OBJECT

public:
    explicit LightmapDocument(Opened opened);

    /// Null for an .lmc alone, as is originalClip().
    std::shared_ptr<const app::LightmapSource> source() const {
        return std::static_pointer_cast<const app::LightmapSource>(opened().source);
    }
    const std::shared_ptr<const lightmap::Clip>& originalClip() const { return m_originalClip; }

    /// Previews cover irradiance and this layer.
    void setPreviewLayer(size_t layer) { m_previewLayer = layer; }

    /// Tells which texels are in view, whose pages are then fitted first.
    void setView(std::function<Rect()> view) { m_view = std::move(view); }

    /// The result that was pinned as A, or null.
    const std::shared_ptr<const LightmapResult>& pinned() const { return m_pinned; }
    void setPinned(bool pinned);
    /// Measures an earlier build's file in the background, and pins that.
    void pinFile(const std::filesystem::path& path);
    /// Takes over the pin of an earlier document, if its layers and frames are these.
    void restorePin(std::shared_ptr<const LightmapResult> pinned);

    /// The settings, or none if they contradict each other, which encoding reports.
    Settings usableSettings() const;
    /// The knobs of the last result, or none.
    Settings foundKnobs() const;
    /// Asks for what one control's change means: see lightmap::steered().
    void steer(const std::string& name, const std::string& value, bool continued = false);

    std::unique_ptr<Workspace> makeWorkspace() override;
    Controls makeControls() override;

signals:
    void pinnedChanged();

private:
    Work previewWork(const Settings& settings) const override;
    std::function<std::optional<double>(const Progress&)> estimateWork(const Settings& settings) const override;
    Work closeUpWork(const Settings& settings) const override;
    Work encodeWork(const Settings& settings) const override;
    Work readWork(const Container& file) const override;
    Work rewordWork(const std::shared_ptr<const Result>& result) const override;
    Work remeasureWork(const std::shared_ptr<const Result>& result) const override;
    void remeasurePin();

    std::shared_ptr<const lightmap::Clip> m_originalClip;
    std::shared_ptr<const LightmapResult> m_pinned;
    Job m_pinning, m_pinMeasuring;
    size_t m_previewLayer = 0;
    std::function<Rect()> m_view;
};

} // namespace lmc::studio
