// Lets a comparison read the original as it was read for the file, so that no flags need repeating.
#pragma once

#include "codec/container/container.h"

namespace lmc::app {

/// `given` over the input settings that the file records, and the lighting system that it was made of.
Settings withRecordedReading(const Container& file, const std::filesystem::path& input, const Settings& given);
/// The same for a level's files in a folder. Those that cannot be read are left for the comparison to report.
Settings withRecordedReadings(const std::filesystem::path& folder, const std::filesystem::path& input,
                              const Settings& given);

} // namespace lmc::app
