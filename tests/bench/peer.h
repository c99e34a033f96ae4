// x265 on a real level, as ../shared/tools/peer.py runs it.
#pragma once

#include "tests/bench/bench.h"

namespace lmc::bench {

struct PeerFigures {
    double bytes, worstPatch, encodeSeconds, frameMilliseconds;
};

inline PeerFigures measurePeer(const std::filesystem::path& level) {
    run("/usr/bin/python3 -B ../shared/tools/peer.py " + level.string() + " 0 >" + scratch("peer.json").string());
    const std::string json(asText(readFile(scratch("peer.json"))));
    const auto numberOf = [&](const std::string& key) {
        return std::stod(json.substr(json.find('"' + key + '"') + key.size() + 3));
    };
    return {numberOf("bytes"), numberOf("worst_patch"), numberOf("seconds"), numberOf("frame_ms")};
}

} // namespace lmc::bench
