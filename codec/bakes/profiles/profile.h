// What is known of each baker. The profiles are tried first; the general guessing asks a row's profile for its traits,
// and knows no baker by name.
#pragma once

#include "codec/bakes/sequence_files.h"

#include <set>

namespace lmc::bakes {

/// The names of a folder's images, in lower case and without extensions.
using Neighbours = std::set<std::string, std::less<>>;

struct Profile {
    /// Fills in the layer, the atlas and the stem. False, with the row as it was, for a name that is not the baker's.
    bool (*readName)(Row& row, const Neighbours& neighbours);
    /// Gets all the systems of a folder once they are made, to cut, number or remark on those that are the baker's.
    void (*finish)(std::vector<SequenceFiles>& systems, const InputOptions& options) = nullptr;
    /// Each of its lightmaps is an atlas, whatever its name, so folders that hold them are bakes.
    bool namesAtlases = false;
    /// No other image in its folders is a lightmap.
    bool ownsFolder = false;
};

extern const Profile unityProfile, bakeryProfile, godotProfile, quakeProfile, blenderProfile, decodedProfile,
    stagesProfile, kanikamaProfile;
inline const Profile* const profiles[] = {&stagesProfile,  &unityProfile, &bakeryProfile,   &blenderProfile,
                                          &decodedProfile, &quakeProfile, &kanikamaProfile, &godotProfile};

/// By the first profile that knows the name, or else by words that all bakers use: dir, shadowmask, preview, probe.
void readName(Row& row, const Neighbours& neighbours);

inline bool isBakersAtlas(const Row* row) {
    return row->profile && row->profile->namesAtlases;
}
inline bool ownsFolder(const Row* row) {
    return row->profile && row->profile->ownsFolder;
}

} // namespace lmc::bakes
