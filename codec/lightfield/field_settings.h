#pragma once

#include "codec/cpca/cpca_settings.h"

#include <optional>

namespace lmc::lightfield {

Declarations fieldSettings();

struct FieldOptions {
    enum class Method { Cpca, Ceob };

    /// With the defaults of fieldSettings(). A value that is not allowed is an Error.
    static FieldOptions from(const Settings& chosen);
    /// As the file records them: without the target.
    Settings text() const;

    Method method = Method::Cpca;
    /// CEOB obeys them too.
    cpca::CpcaOptions cpca;
    size_t exemplars = 0;
    /// In dB. Missing it is a shortfall.
    std::optional<double> targetSnr;
};

} // namespace lmc::lightfield
