#pragma once

#include "codec/bakes/placing.h"

namespace lmc::bakes {

/// A row for each image and each file of probes in a folder and below it. For a frame, those of its own folder, or, if
/// that is one time of day among others, of all those, with the
/// level's lamps, states and probes. What cannot be read is an Error.
Scan listFiles(const std::filesystem::path& input, const InputOptions& options);

} // namespace lmc::bakes
