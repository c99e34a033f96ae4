// The class LmcNative: a level's files and its lmc_level. addons/lmc/play/decoder.gd is its only caller.
#pragma once

#include "variant.h"

#include <lmc/lmc.h>

#include <memory>
#include <vector>

namespace lmc::godot {

/// A method that fails returns the message, and no other returns a String.
class Decoder {
public:
    using Arguments = const Variant* const*;
    struct Method {
        const char* name;
        int32_t argumentCount;
        Variant (Decoder::*function)(Arguments);
    };
    static std::span<const Method> methods();

private:
    struct Atlas {
        std::vector<uint8_t> bytes;
        std::unique_ptr<lmc_file, decltype(&lmc_close)> file{nullptr, lmc_close};
    };

    Variant open(Arguments);
    Variant canDecode(Arguments);
    Variant sun(Arguments);
    Variant start(Arguments);
    Variant add(Arguments);
    Variant setLamp(Arguments);
    Variant setFade(Arguments);
    Variant step(Arguments);
    Variant serve(Arguments);
    Variant stop(Arguments);

    const lmc_file* fileAt(const Variant& atlas) const;

    std::vector<Atlas> _atlases;
    std::unique_ptr<lmc_level, decltype(&lmc_level_destroy)> _level{nullptr, lmc_level_destroy};
};

} // namespace lmc::godot
