#include "codec/etc1/pack_settings.h"

#include "codec/core/text.h"

namespace lmc::etc1 {

Declarations packSettings() {
    return {
        {.name = "method",
         .label = Text::tr("Method"),
         .help = Text::tr("Both give back the same bytes. Mixed contexts make the smaller file; the paper's scheme "
                          "unpacks a little faster."),
         .type = Setting::Type::Choice,
         .fallback = "etc1",
         .choices = {{"etc1", Text::tr("Mixed contexts")}, {"etc1-paper", Text::tr("The paper's scheme")}}},
        {.name = "search",
         .label = Text::tr("ETC1 search"),
         .help = Text::tr("For an image that is not ETC1 yet. Thorough is truer, slower, and packs a little larger."),
         .type = Setting::Type::Choice,
         .fallback = "fast",
         .choices = {{"fast", Text::tr("Fast")}, {"thorough", Text::tr("Thorough")}}}};
}

PackOptions PackOptions::from(const Settings& chosen) {
    const Settings knobs = chosen.withDefaults(packSettings());
    return {knobs.text("method") == "etc1", knobs.text("search") == "fast" ? Search::Fast : Search::Thorough};
}

Settings PackOptions::text() const {
    return {{"method", mixes ? "etc1" : "etc1-paper"}, {"search", search == Search::Fast ? "fast" : "thorough"}};
}

} // namespace lmc::etc1
