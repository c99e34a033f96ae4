#pragma once

#include "codec/container/container.h"
#include "codec/lightmap/quality/quality.h"

namespace lmc::lightmap {

class Method;

/// A finished file, and what decoding it really gives.
struct Encoding {
    Container file;
    std::shared_ptr<const Clip> clip;
    Quality quality;
};

/// Encodes one sequence again and again as its settings change. Several threads may use it at once.
class Encoder {
public:
    explicit Encoder(std::shared_ptr<const Original> original);
    ~Encoder();

    const std::shared_ptr<const Original>& original() const { return m_original; }

    /// A quick picture of what encode() will give. Only irradiance and `layer` get a tree.
    std::shared_ptr<const Clip> preview(const Settings& settings, const Progress& progress, size_t layer = 0) const;
    /// Takes the knobs as they are, and ignores targets.
    Encoding encode(const Settings& settings, const Progress& progress) const;

private:
    std::shared_ptr<const Original> m_original;
    std::map<std::string, std::unique_ptr<Method>> m_methods;
};

} // namespace lmc::lightmap
