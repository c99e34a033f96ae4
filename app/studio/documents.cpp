#include "app/studio/lightmap/lightmap_document.h"

namespace lmc::studio {

template <class Class>
static std::unique_ptr<Document> construct(Opened opened) {
    return std::make_unique<Class>(std::move(opened));
}

std::unique_ptr<Document> makeDocument(Opened opened) {
    static const std::map<std::string_view, std::unique_ptr<Document> (*)(Opened)> classes = {
        {"lightmaps", construct<LightmapDocument>},
    };
    const auto make = classes.at(opened.kind->name());
    return make(std::move(opened));
}

} // namespace lmc::studio
