// BTFs in the layout of the UBO2003 database: an image for each pair of directions, which its name gives.
#pragma once

#include "codec/btf/btf.h"
#include "codec/io/own_files.h"

namespace lmc::io {

/// A zip, a folder with such images somewhere near its top, or one of them.
bool looksLikeBtf(const std::filesystem::path& input);
/// The zip, or the images.
std::vector<std::filesystem::path> btfFiles(const std::filesystem::path& input);

/// A larger material stays in its files, and an image is decoded each time that it is read. That holds the 128×128 of
/// UBO2003's directions, and not its 256×256.
constexpr uint64_t largestHeldBtf = 400'000'000;

/// A missing or doubled pair is an Error that names it. Replaced values are told in `warnings`, or with `strict`
/// refused. In a material that is not held, a damaged image may show only when it is read.
std::shared_ptr<const btf::BtfImages> readBtf(const std::filesystem::path& input, bool strict,
                                              std::vector<std::string>& warnings, const Progress& progress,
                                              uint64_t largestHeld = largestHeldBtf);

/// `extension` is without its dot. `imageAt` is called from several threads.
void writeBtf(const btf::BtfShape& shape, const std::function<btf::BtfImage(size_t)>& imageAt,
              const std::filesystem::path& folder, const std::string& extension, const Progress& progress,
              Purpose purpose = Purpose::Decoded);

} // namespace lmc::io
