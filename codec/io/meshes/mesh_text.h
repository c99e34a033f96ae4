// What the text forms of OBJ, MTL and PLY share.
#pragma once

#include "codec/core/bytes.h"

#include <functional>

namespace lmc::io {

/// Takes the next word off the text. Empty at its end.
std::string_view takeWord(std::string_view& text);
/// Scripts that export in their user's locale write decimal commas. Words are parted by spaces, so that is unambiguous.
std::optional<double> parseMeshNumber(std::string_view word);
/// Takes up to `most` numbers off the text, and stops at any other word.
std::vector<double> takeNumbers(std::string_view& text, size_t most);

/// Gives each statement of an OBJ or MTL as its keyword in lower case and the rest. An Error gets the line's number.
void forEachStatement(ByteView bytes, const std::function<void(const std::string&, std::string_view)>& visit);

/// The file that another program named, perhaps on another system: at that path, or else by its name alone in
/// `folder`, and in either case of letters. The path as it was given if there is none.
std::filesystem::path locateFile(const std::filesystem::path& folder, std::string_view name);
/// As listFolder, but none if the folder cannot be read.
std::vector<std::filesystem::path> entriesOf(const std::filesystem::path& folder);

} // namespace lmc::io
