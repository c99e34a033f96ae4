// Egert's last stage, in which the codebooks are locked and every texel takes an entry of the root. It compares under
// measured directions, so no texel needs resampling, and the error that it lowers is the one that is reported.
#pragma once

#include "codec/btf/codebooks.h"
#include "codec/btf/searcher.h"

namespace lmc::btf {

/// The images that stand for all: every one, or as many as tell the entries apart, spread over views and lights.
std::vector<size_t> probeImages(const BtfShape& shape);

/// `probes` is the material with only those images. The root must have an entry.
std::vector<Token> lookUpTexels(const Codebooks& codebooks, const BtfShape& shape, const Btf& probes,
                                Searcher& searcher, const Progress& progress);

} // namespace lmc::btf
