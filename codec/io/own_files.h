// The one rule for outputs that the user did not name: only a file that this program wrote is ever replaced.
#pragma once

#include <filesystem>
#include <functional>
#include <vector>

namespace lmc::io {

/// A file is replaced only for the purpose that it was written for, so decoding spares a sample's frames.
enum class Purpose { Decoded, Sample, Export };

struct FolderOutput {
    std::filesystem::path folder;
    /// Relative to the folder.
    std::vector<std::filesystem::path> files;
    Purpose purpose = Purpose::Decoded;
    /// Recognises what release 2.0 wrote, which kept no record. It is asked only about a file that no record names.
    std::function<bool(const std::filesystem::path&)> isFromEarlierRelease;
};

/// Throws an Error that names the first of the files that is there and is not ours, or that has changed since.
void requireOwnFiles(const FolderOutput& output);
/// Checks the same, runs `write`, and records the files' checksums in the hidden folder .lmc-written.
/// Several processes may write different files into one folder at once.
void writeIntoFolder(const FolderOutput& output, const std::function<void()>& write);

/// Whether a record in the file's own folder says that it was written for that purpose, and is unchanged.
bool wasWrittenAs(const std::filesystem::path& file, Purpose purpose);
[[noreturn]] void throwForeignFile(const std::filesystem::path& file);

} // namespace lmc::io
