#pragma once

#include "app/studio/document.h"
#include "render/gl/data_shader.h"

namespace lmc::studio {

struct DecodedResult : Result {
    /// What is decoded is about as large as the input.
    uint64_t memoryBytes() const override { return Result::memoryBytes() + (original ? original->rawBytes() : 0); }

    /// What it is to be compared with: the input, a preview's subset of it, or null.
    std::shared_ptr<const app::Source> original;
    app::Table details;
    std::vector<std::string> warnings;
    render::SurfaceData surface;
};

/// What sets one of the kinds without a time of day apart in the window.
struct DecodedViews {
    /// Decodes a file, for what the views show and for the figures of Kind::describe. It runs in the background.
    std::function<std::shared_ptr<DecodedResult>(const Container& file,
                                                 const std::shared_ptr<const app::Source>& original, const Progress&)>
        decode;
    /// The keys of the figures beside the sliders.
    std::vector<const char*> headline;
    std::function<std::unique_ptr<Workspace>(Document&)> makeWorkspace;
    /// For encoding, where the user gives no others.
    Settings usualSettings;
    /// Encodes without measuring. Where it is given, `decode` measures too, so that a result is decoded only once.
    std::function<Container(const app::Source&, const Settings&, const Progress&)> pack;
};

template <class SourceClass>
Container packWith(const app::Source& source, const Settings& settings, const Progress& progress) {
    return static_cast<const SourceClass&>(source).pack(settings, progress);
}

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
