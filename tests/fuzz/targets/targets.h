#pragma once

#include "codec/core/bytes.h"

#include <map>

namespace lmc::fuzz {

struct Target {
    /// Gives the bytes to some parsers. An Error is a right answer; anything else that goes wrong is a finding.
    void (*run)(ByteView);
    std::vector<Bytes> (*seeds)();
};

const std::map<std::string, Target>& targets();

} // namespace lmc::fuzz
