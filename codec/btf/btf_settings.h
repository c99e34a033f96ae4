#pragma once

#include "codec/btf/searcher.h"
#include "codec/cpca/cpca_settings.h"

namespace lmc::btf {

struct MlvqOptions {
    struct Stage {
        double percent, thresholdFactor;
    };

    double threshold = 0;
    size_t separation = 0;
    std::vector<Stage> stages;
    /// Of the threshold, from level 4 down.
    std::array<double, 4> levelFactors{};
};

/// All that decides the file's bytes.
struct BtfOptions {
    enum class Method { Mlvq, Cpca };

    /// With the defaults of btfSettings(). A value that is not allowed is an Error.
    static BtfOptions from(const Settings& chosen);
    /// As the file records them.
    Settings text() const;

    Method method = Method::Mlvq;
    MlvqOptions mlvq;
    cpca::CpcaOptions cpca;
};

Declarations btfSettings();

/// It changes no byte of the file, so the file does not record it.
Setting deviceSetting();
DeviceChoice deviceChoiceOf(const Settings& chosen);

} // namespace lmc::btf
