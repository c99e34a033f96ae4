// Valid files, from which fuzzing starts. They are read from the checkout's root.
#pragma once

#include "codec/core/bytes.h"

namespace lmc::fuzz {

/// A codec's small files of every format version.
std::vector<Bytes> fixturesOf(const std::string& codec);
std::vector<Bytes> imageSeeds();
std::vector<Bytes> pictureSeeds();
std::vector<Bytes> meshSeeds();
std::vector<Bytes> tableSeeds();

} // namespace lmc::fuzz
