// Words that mean the same whatever the baker.
#include "codec/bakes/profiles/profile.h"

#include "codec/core/text.h"
#include "codec/io/images/image_file.h"
#include "codec/io/tables/text_file.h"

namespace lmc::bakes {

using lightmap::Role;

static bool isSmallLetter(const std::string& text, size_t place) {
    return place < text.size() && text[place] >= 'a' && text[place] <= 'z';
}

/// Takes a word for direction out of a name, with its colour, and gives its layer.
static std::optional<Role> takeDirectionWord(std::string& name) {
    constexpr std::pair<std::string_view, Role> colours[] = {
        {"red", LMC_DIRECTION_RED}, {"green", LMC_DIRECTION_GREEN}, {"blue", LMC_DIRECTION_BLUE},
        {"r", LMC_DIRECTION_RED},   {"g", LMC_DIRECTION_GREEN},     {"b", LMC_DIRECTION_BLUE},
        {"", LMC_DIRECTION}};
    const std::string lower = io::lowerCase(name);
    for (size_t start = lower.find("dir"); start != std::string::npos; start = lower.find("dir", start + 1)) {
        for (const std::string_view word : {"directional", "directions", "direction", "dir"}) {
            if (isSmallLetter(lower, start - 1) || lower.compare(start, word.size(), word) != 0)
                continue;
            const size_t end = start + word.size(),
                         next = end + (std::string_view("-_. ").find(lower[end]) != std::string_view::npos);
            for (const auto& [colour, role] : colours) {
                const size_t last = colour.empty() ? end : next + colour.size();
                if (lower.compare(next, colour.size(), colour) == 0 && !isSmallLetter(lower, last)) {
                    name.erase(start, last - start);
                    return role;
                }
            }
        }
    }
    return std::nullopt;
}

static std::string companionReason(const std::string& lower) {
    const auto has = [&](const char* word) { return lower.find(word) != std::string::npos; };
    const size_t probe = lower.find("probe");
    if (has("thumb") || has("preview") || has("screenshot"))
        return Text::tr("a thumbnail or preview");
    if (probe != std::string::npos && !isSmallLetter(lower, probe + 5 + (lower[probe + 5] == 's')))
        return Text::tr("a reflection probe");
    if (has("position") || has("albedo"))
        return Text::tr("a map of the surface, not of its light");
    return {};
}

static void readCommonName(Row& row) {
    const std::string lower = io::lowerCase(row.stem);
    if (!io::isImageFile(row.file)) {
        row.layer = {LMC_PROBES};
        if (lower.find("probe") == std::string::npos)
            row.leaveOut(Text::tr("if it holds probes, name it probes.npy"));
        return;
    }
    if (std::string reason = companionReason(lower); !reason.empty()) {
        row.leaveOut(std::move(reason));
        row.harmless = true;
        return;
    }
    for (const std::string_view word : {"shadowmask", "shadow_mask", "shadow-mask"}) {
        if (const size_t start = lower.find(word); start != std::string::npos) {
            row.stem.erase(start, word.size());
            row.layer = shadowMaskLayer;
            return;
        }
    }
    std::string folder = toUtf8(row.file.parent_path().filename());
    if (const auto role = takeDirectionWord(row.stem))
        row.layer = {*role};
    else if (const auto folderRole = takeDirectionWord(folder); folderRole && folder.empty())
        row.layer = {*folderRole};
}

void readName(Row& row, const Neighbours& neighbours) {
    row.stem = toUtf8(row.file.stem());
    for (const Profile* profile : profiles) {
        if (io::isImageFile(row.file) && profile->readName(row, neighbours)) {
            row.profile = profile;
            return;
        }
    }
    readCommonName(row);
}

} // namespace lmc::bakes
