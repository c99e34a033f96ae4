#pragma once

#include "codec/core/settings.h"
#include "codec/etc1/block_search.h"

namespace lmc::etc1 {

Declarations packSettings();

struct PackOptions {
    /// With the defaults of packSettings(). A value that is not allowed is an Error.
    static PackOptions from(const Settings& chosen);
    /// As the file records them.
    Settings text() const;

    /// Otherwise the paper's scheme.
    bool mixes = true;
    Search search = Search::Fast;
};

} // namespace lmc::etc1
