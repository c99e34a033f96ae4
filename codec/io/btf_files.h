// BTFs in the layout of the UBO2003 database: an image for each pair of directions, which its name gives.
#pragma once

#include "codec/btf/btf.h"

namespace lmc::io {

/// A zip, a folder with such images somewhere near its top, or one of them.
bool looksLikeBtf(const std::filesystem::path& input);
/// The zip, or the images.
std::vector<std::filesystem::path> btfFiles(const std::filesystem::path& input);

/// A missing or doubled pair is an Error that names it. Replaced values are told in `warnings`, or with `strict`
/// refused.
btf::Btf readBtf(const std::filesystem::path& input, bool strict, std::vector<std::string>& warnings,
                 const Progress& progress);

/// `extension` is without its dot. `imageAt` is called from several threads.
void writeBtf(const btf::BtfShape& shape, const std::function<btf::BtfImage(size_t)>& imageAt,
              const std::filesystem::path& folder, const std::string& extension, const Progress& progress);

} // namespace lmc::io
