#include "decoder.h"

#include <cmath>

namespace lmc::godot {

static Variant outcomeOf(lmc_status status) {
    return status == LMC_OK ? Variant() : Variant(lmc_last_error());
}

std::span<const Decoder::Method> Decoder::methods() {
    static constexpr Method all[] = {{"open", 1, &Decoder::open},        {"can_decode", 4, &Decoder::canDecode},
                                     {"sun", 1, &Decoder::sun},          {"start", 3, &Decoder::start},
                                     {"add", 5, &Decoder::add},          {"set_lamp", 4, &Decoder::setLamp},
                                     {"set_fade", 3, &Decoder::setFade}, {"step", 2, &Decoder::step},
                                     {"serve", 0, &Decoder::serve},      {"stop", 0, &Decoder::stop}};
    return all;
}

const lmc_file* Decoder::fileAt(const Variant& atlas) const {
    const auto index = size_t(atlas.toInt());
    return index < _atlases.size() ? _atlases[index].file.get() : nullptr;
}

/// (bytes) adds an atlas, and gives its layers as [name, width, height], its bakes as [name, hours] and its lamps'
/// names.
Variant Decoder::open(Arguments arguments) {
    const std::span<const uint8_t> bytes = arguments[0]->bytes();
    Atlas atlas{{bytes.begin(), bytes.end()}};
    lmc_file* file = nullptr;
    if (lmc_open_memory(atlas.bytes.data(), atlas.bytes.size(), &file) != LMC_OK)
        return lmc_last_error();
    atlas.file.reset(file);
    _atlases.push_back(std::move(atlas));

    const Variant layers(Type::Array), bakes(Type::Array), lamps(Type::Array);
    for (int32_t index = 0; index < lmc_layer_count(file); ++index) {
        lmc_layer layer{};
        lmc_get_layer(file, index, &layer);
        layers.call("append", Variant::array({lmc_layer_name(file, index), layer.width, layer.height}));
    }
    for (int32_t frame = 0; frame < lmc_frame_count(file); ++frame)
        bakes.call("append", Variant::array({lmc_frame_name(file, frame), lmc_frame_hours(file, frame)}));
    for (int32_t lamp = 0; lamp < lmc_lamp_count(file); ++lamp)
        lamps.call("append", lmc_lamp_name(file, lamp));
    return Variant::array({layers, bakes, lamps});
}

/// (atlas, layer, format, flags)
Variant Decoder::canDecode(Arguments arguments) {
    return lmc_can_decode(fileAt(*arguments[0]), arguments[1]->toInt(), lmc_format(arguments[2]->toInt()),
                          uint32_t(arguments[3]->toInt()));
}

/// (hours) gives the fields of lmc_sun, or none. It may be called while another thread is in `step`.
Variant Decoder::sun(Arguments arguments) {
    for (const Atlas& atlas : _atlases)
        if (lmc_sun sun; lmc_get_sun(atlas.file.get(), arguments[0]->toDouble(), &sun))
            return Variant::array({sun.direction[0], sun.direction[1], sun.direction[2], sun.colour[0], sun.colour[1],
                                   sun.colour[2], sun.degrees, sun.traced});
    return Variant::array({});
}

/// (workers, megabytes of cache, steps)
Variant Decoder::start(Arguments arguments) {
    lmc_level* level = nullptr;
    if (lmc_level_create(arguments[0]->toInt(), size_t(arguments[1]->toInt()) << 20, &level) != LMC_OK)
        return lmc_last_error();
    _level.reset(level);
    return outcomeOf(lmc_level_set_steps(level, arguments[2]->toInt()));
}

/// (atlas, layer, format, flags, gain). Textures are numbered in the order of these calls.
Variant Decoder::add(Arguments arguments) {
    int32_t texture = 0;
    if (lmc_level_add(_level.get(), fileAt(*arguments[0]), arguments[1]->toInt(), lmc_format(arguments[2]->toInt()),
                      uint32_t(arguments[3]->toInt()) | LMC_WHOLE_TEXTURES, &texture) != LMC_OK)
        return lmc_last_error();
    const auto gain = float(arguments[4]->toDouble());
    return outcomeOf(gain == 1 ? LMC_OK : lmc_level_set_gain(_level.get(), texture, gain));
}

/// (name, red, green, blue)
Variant Decoder::setLamp(Arguments arguments) {
    return outcomeOf(lmc_level_set_lamp(_level.get(), arguments[0]->toString().c_str(), float(arguments[1]->toDouble()),
                                        float(arguments[2]->toDouble()), float(arguments[3]->toDouble())));
}

/// (from, to, fraction), where an empty name is the day.
Variant Decoder::setFade(Arguments arguments) {
    const std::string from = arguments[0]->toString(), to = arguments[1]->toString();
    return outcomeOf(lmc_level_set_fade(_level.get(), from.empty() ? nullptr : from.c_str(),
                                        to.empty() ? nullptr : to.c_str(), arguments[2]->toDouble()));
}

/// (hours, is exact) decodes, and gives the bytes of each texture that has changed, by its number. Unless it is to be
/// exact, nothing changes until the light has moved by a step.
Variant Decoder::step(Arguments arguments) {
    Variant textures(Type::Dictionary);
    lmc_stream_state state = LMC_STREAM_EMPTY;
    // An endless budget always takes a step, so it only finishes one that a short budget has begun.
    for (double milliseconds = arguments[1]->toInt() ? INFINITY : 1; state != LMC_STREAM_EXACT;
         milliseconds = INFINITY) {
        if (lmc_level_update(_level.get(), arguments[0]->toDouble(), milliseconds, SIZE_MAX) != LMC_OK)
            return lmc_last_error();
        while (const lmc_upload* upload = lmc_level_next(_level.get()))
            textures.call("set", upload->texture,
                          Variant(std::span(static_cast<const uint8_t*>(upload->texels), upload->bytes)));
        if (lmc_level_state(_level.get(), LMC_ALL_TEXTURES, &state) != LMC_OK)
            return lmc_last_error();
    }
    return textures;
}

Variant Decoder::serve(Arguments) {
    lmc_level_serve(_level.get());
    return {};
}

Variant Decoder::stop(Arguments) {
    lmc_level_stop(_level.get());
    return {};
}

} // namespace lmc::godot
