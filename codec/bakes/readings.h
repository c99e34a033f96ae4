// The ways in which the differences between some paths can be read as time.
#pragma once

#include "codec/bakes/name_times.h"
#include "codec/bakes/row.h"

#include <map>

namespace lmc::bakes {

/// One part of the paths is the time, and the rest tells the systems apart.
struct Reading {
    struct Member {
        Row* row;
        /// As in a Row.
        std::string bake, timeName;
        /// The path without the time, as a name for the system.
        std::string rest;
    };
    using Series = std::vector<Member>;

    /// The weakest of its series of several bakes.
    Cue cue = Cue::Words;
    /// By what their paths share.
    std::map<std::string, Series> systems;
    /// The --pattern that says the same.
    std::string pattern;
    bool ofFolders = false;

    /// How many rows stand in a series of several bakes.
    size_t explained() const;
    /// The first of the longest.
    const Series& example() const;
};

/// For the lightmaps of one folder: the likeliest first. Each has a series of several bakes.
std::vector<Reading> readingsOfNames(const Rows& leads, Digits digits);
/// Each name is a time of its own, except for the atlas in it.
Reading readingOfWholeNames(const Rows& leads);
/// The folders at `depth` are the times. Folders that share nothing with the others are not part of it.
std::optional<Reading> readingOfFolders(const Rows& leads, size_t depth, Digits digits);

/// The pattern in which no part of these paths is a time.
std::string patternWithoutTime(const Row& example);
std::string folderAt(const Row& row, size_t depth);
size_t depthOf(const Row& row);

} // namespace lmc::bakes
