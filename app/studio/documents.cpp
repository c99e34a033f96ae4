#include "app/studio/decoded/decoded_document.h"
#include "app/studio/lightmap/lightmap_document.h"

namespace lmc::studio {

std::unique_ptr<Document> makeDocument(Opened opened) {
    static const std::map<std::string_view, DecodedViews (*)()> others = {
        {"lightfield", fieldViews}, {"btf", btfViews}, {"etc1", etc1Views}, {"meshcolors", colorsViews}};
    if (const auto views = others.find(opened.kind->name()); views != others.end())
        return std::make_unique<DecodedDocument>(std::move(opened), views->second());
    return std::make_unique<LightmapDocument>(std::move(opened));
}

} // namespace lmc::studio
