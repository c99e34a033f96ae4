// Egert's compression (sections 3.6 and 4.5): stages in Halton order that fill the codebooks, then one with them
// locked.
#pragma once

#include "codec/btf/codebooks.h"
#include "codec/core/settings.h"

namespace lmc::btf {

Declarations mlvqSettings();

/// With a `checkpoint`, the state is saved there every few seconds and on cancelling. A run with the same input and
/// knobs goes on from it, and ends with the same codebooks. The file is removed at the end.
Codebooks quantiseBtf(const Btf& btf, const Settings& knobs, const std::filesystem::path& checkpoint,
                      const Progress& progress);

} // namespace lmc::btf
