#pragma once

#include "app/studio/document.h"
#include "render/gl/data_shader.h"

namespace lmc::studio {

struct DecodedResult : Result {
    /// What it is to be compared with: the input, a preview's subset of it, or null.
    std::shared_ptr<const app::Source> original;
    app::Table details;
    render::SurfaceData surface;
};

/// What sets one of the kinds without a time of day apart in the window.
struct DecodedViews {
    /// Prepares what the views show of a file. It runs in the background.
    std::function<std::shared_ptr<DecodedResult>(const Container& file,
                                                 const std::shared_ptr<const app::Source>& original, const Progress&)>
        decode;
    /// The keys of the figures beside the sliders.
    std::vector<const char*> headline;
    std::function<std::unique_ptr<Workspace>(Document&)> makeWorkspace;
    /// For encoding, where the user gives no others.
    Settings usualSettings;
};

DecodedViews fieldViews();
DecodedViews btfViews();
DecodedViews etc1Views();
DecodedViews colorsViews();

/// A document whose result is a file, decoded again.
class DecodedDocument final : public Document {
public:
    DecodedDocument(Opened opened, DecodedViews views);

    std::unique_ptr<Workspace> makeWorkspace() override;

private:
    Work previewWork(const Settings& settings) const override;
    Work encodeWork(const Settings& settings) const override;
    Work readWork(const Container& file) const override;

    DecodedViews m_views;
};

} // namespace lmc::studio
