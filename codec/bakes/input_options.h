#pragma once

#include "codec/bakes/name_times.h"
#include "codec/core/settings.h"
#include "codec/io/images/light_encoding.h"

#include <filesystem>

namespace lmc::bakes {

/// The settings that say how files are to be read.
Declarations sequenceInputSettings();

/// Those settings, checked.
struct InputOptions {
    enum class Times { Auto, Even, Numbers, Hours, HoursAndMinutes, List, File };
    enum class SliceUse { Auto, Atlases, Harmonics };

    /// A value that is not allowed is an Error. It reads the table, if the settings name one.
    explicit InputOptions(const Settings& chosen);

    Digits digits() const;

    /// As they were chosen, with defaults.
    Settings settings;
    std::string system, pattern, exrLayer;
    /// The CSV that stands in for the names, and the file that it came from, if any.
    std::optional<std::string> table;
    std::filesystem::path tableFile;
    Times times = Times::Auto;
    std::string timeList;
    std::filesystem::path timesFile;
    bool loops = true, single = false, strict = false, shadowMasks = false, keepsSigns = false, anyCoverage = false;
    /// How many atlases are stacked in each image. 0 leaves it to the baker's files.
    int slices = 0;
    SliceUse sliceUse = SliceUse::Auto;
    io::LightEncoding encoding;
    /// Empty means as the input.
    std::optional<PixelFormat> format;
};

/// The file that holds a table or times, if the setting's value names one.
bool namesCsvFile(std::string_view value);

} // namespace lmc::bakes
