#include "codec/io/meshes/mesh_text.h"

#include "codec/io/folders.h"
#include "codec/io/tables/text_file.h"

namespace lmc::io {

namespace fs = std::filesystem;

std::string_view takeWord(std::string_view& text) {
    constexpr std::string_view space = " \t\r\n", noBreakSpace = "\xc2\xa0";
    const auto spaceAt = [&](size_t at) -> size_t {
        return space.find(text[at]) != std::string_view::npos ? 1 : text.substr(at).starts_with(noBreakSpace) ? 2 : 0;
    };
    while (!text.empty() && spaceAt(0))
        text.remove_prefix(spaceAt(0));
    size_t length = 0;
    while (length < text.size() && !spaceAt(length))
        ++length;
    return std::exchange(text, text.substr(length)).substr(0, length);
}

std::optional<double> parseMeshNumber(std::string_view word) {
    if (word.starts_with('+'))
        word.remove_prefix(1);
    if (const size_t comma = word.find(','); comma != std::string_view::npos && comma + 1 < word.size())
        return parseNumber(std::string(word).replace(comma, 1, "."));
    return parseNumber(word);
}

std::vector<double> takeNumbers(std::string_view& text, size_t most) {
    std::vector<double> numbers;
    for (std::string_view rest = text; numbers.size() < most; text = rest) {
        const std::optional<double> number = parseMeshNumber(takeWord(rest));
        if (!number)
            break;
        numbers.push_back(*number);
    }
    return numbers;
}

void forEachStatement(ByteView bytes, const std::function<void(const std::string&, std::string_view)>& visit) {
    const std::string text = decodeText(bytes);
    std::string statement;
    size_t number = 0;
    for (std::string_view rest = text; !rest.empty();) {
        const size_t end = std::min(rest.find_first_of("\r\n"), rest.size());
        statement += trimmed(rest.substr(0, end));
        rest.remove_prefix(std::min(rest.size(), end + 1 + rest.substr(end).starts_with("\r\n")));
        ++number;
        if (statement.ends_with('\\') && !statement.starts_with('#') && !rest.empty()) {
            statement.back() = ' ';
            continue;
        }
        std::string_view words = statement;
        const std::string keyword = lowerCase(takeWord(words));
        try {
            visit(keyword, trimmed(words));
        } catch (const Error& error) {
            throw Error(Text::tr("line %1: %2").arg(number, error.what()));
        }
        statement.clear();
    }
}

std::vector<fs::path> entriesOf(const fs::path& folder) {
    const fs::path named = folder.empty() ? "." : folder;
    return hasEntries(named) ? listFolder(named) : std::vector<fs::path>();
}

static bool isPresent(const fs::path& path) {
    std::error_code error;
    return fs::exists(path, error);
}

static fs::path inEitherCase(fs::path found, const fs::path& relative) {
    for (const fs::path& piece : relative) {
        const fs::path folder = std::exchange(found, found / piece);
        for (const fs::path& entry : isPresent(found) ? std::vector<fs::path>() : entriesOf(folder))
            if (lowerCase(toUtf8(entry.filename())) == lowerCase(toUtf8(piece)))
                found = folder / entry.filename();
    }
    return found;
}

fs::path locateFile(const fs::path& folder, std::string_view name) {
    const bool quoted = name.size() > 2 && name.starts_with('"') && name.ends_with('"');
    std::string slashed(quoted ? name.substr(1, name.size() - 2) : name);
    std::ranges::replace(slashed, '\\', '/');
    const fs::path given = pathFromUtf8(slashed);
    for (const fs::path& relative : {given, given.filename()})
        if (fs::path found = inEitherCase(folder, relative); isPresent(found))
            return found;
    return folder / given;
}

} // namespace lmc::io
