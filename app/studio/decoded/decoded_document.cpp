#include "app/studio/decoded/decoded_document.h"

#include "app/studio/workspace.h"

namespace lmc::studio {

static std::shared_ptr<const Result> wholeResult(const DecodedViews& views,
                                                 const std::shared_ptr<const app::Source>& original,
                                                 app::Encoded encoded, const Progress& progress) {
    const std::shared_ptr<DecodedResult> result =
        aboutFile(encoded.file.path(), [&] { return views.decode(encoded.file, original, progress); });
    result->original = original;
    result->figures = headlineFigures({.figures = result->figures}, encoded.figures, views.headline);
    result->file = std::move(encoded.file);
    result->shortfall = std::move(encoded.shortfall);
    result->details = std::move(encoded.details);
    result->warnings = std::move(encoded.warnings);
    return result;
}

DecodedDocument::DecodedDocument(Opened opened, DecodedViews views)
    : Document(std::move(opened)), m_views(std::move(views)) {}

std::unique_ptr<Workspace> DecodedDocument::makeWorkspace() {
    return m_views.makeWorkspace(*this);
}

Document::Work DecodedDocument::previewWork(const Settings& settings) const {
    if (!opened().subset)
        return {};
    return [views = m_views, subset = opened().subset, settings](const Progress& progress) {
        auto preview = views.decode(subset->encode(settings, progress.silent()).file, subset, progress.silent());
        preview->original = subset;
        preview->figures.clear();
        return preview;
    };
}

Document::Work DecodedDocument::encodeWork(const Settings& settings) const {
    return [views = m_views, source = opened().source, settings](const Progress& progress) {
        const Settings all = views.usualSettings.overriddenBy(settings);
        const Progress encoding = progress.part(0, 0.8);
        return wholeResult(views, source,
                           views.pack ? app::Encoded{views.pack(*source, all, encoding)}
                                      : source->encode(all, encoding),
                           progress.part(0.8, 1));
    };
}

Document::Work DecodedDocument::readWork(const Container& file) const {
    return [views = m_views, source = opened().source, file](const Progress& progress) {
        app::Report report;
        if (source && !views.pack)
            aboutFile(file.path(),
                      [&] { source->compare(file, app::Source::Detail::Figures, report, progress.part(0, 0.8)); });
        return wholeResult(views, source, {file, {}, report.figures, report.details}, progress.part(0.8, 1));
    };
}

} // namespace lmc::studio
