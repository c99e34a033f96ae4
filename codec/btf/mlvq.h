// Egert's compression (sections 3.6 and 4.5): stages in Halton order that fill the codebooks, then one with them
// locked. It goes through the images once, and holds only the stages' texels and the probe images.
#pragma once

#include "codec/btf/btf_settings.h"
#include "codec/btf/codebooks.h"

namespace lmc::btf {

/// With a `checkpoint`, the state is saved there every few seconds and on cancelling. A run with the same input and
/// options goes on from it, and ends with the same codebooks. The file is removed at the end.
Codebooks quantiseBtf(const BtfImages& material, const BtfOptions& options, const std::filesystem::path& checkpoint,
                      Searcher& searcher, const Progress& progress);

} // namespace lmc::btf
