#pragma once

#include "codec/bakes/placing.h"

namespace lmc::bakes {

/// A path with {time}, {frame}, {system}, {layer}, {lamp} and *, each of which stays within one name. Case does not
/// count.
class NamePattern {
public:
    struct Match {
        /// Several of one sort are joined by _.
        std::string system, time, layer, lamp;
    };

    /// Anything else in braces is an Error.
    explicit NamePattern(std::string_view text);

    std::optional<Match> match(const std::string& path) const;
    bool namesLayers() const;
    bool namesLamps() const;
    /// Whether the time is a whole folder's name.
    bool hasTimeFolders() const;
    /// How numbers are taken, where the setting `times` leaves that open.
    Digits digits() const;

private:
    enum class Sort { Text, Any, System, Layer, Lamp, Time, Frame };
    struct Piece {
        Sort sort;
        std::string text;
    };
    class Matcher;

    std::vector<Piece> m_pieces;
};

/// Places the rows that match, and leaves out the other lightmaps. Without {layer}, the other layers are left to be
/// paired, and with {lamp} the day is left to be guessed. If nothing matches, it is an Error.
void placeByPattern(Scan& scan, const NamePattern& pattern, const InputOptions& options);

} // namespace lmc::bakes
