// A clip's bakes, numbered as the runtime numbers them: the frames of the day, and then the states.
#pragma once

#include "codec/lightmap/data/clip.h"

namespace lmc::lightmap {

std::vector<std::string> bakeNames(const Clip& clip);
std::vector<std::string> lampNames(const Clip& clip);

/// Some clip at some time.
struct Moment {
    std::shared_ptr<const Clip> clip;
    double hours = 0;
};
Moment momentOf(const std::shared_ptr<const Clip>& clip, size_t bake);

/// A clip whose frames are those moments, of clips with the layers of `whole`. It has the lamps, the sun and the
/// probes' positions of that one, and no states. Nothing is decoded until it is played.
std::shared_ptr<const Clip> clipOfMoments(const Clip& whole, Timeline timeline, std::vector<Moment> moments);

/// The same clip, whose lamps have the day's alpha. In a file, a lamp's alpha ends where its light does.
std::shared_ptr<const Clip> withWholeLamps(const std::shared_ptr<const Clip>& clip);

/// It goes from one bake at 00:00 to another at 24:00.
std::shared_ptr<const Clip> fadeBetween(const std::shared_ptr<const Clip>& clip, size_t from, size_t to);

} // namespace lmc::lightmap
