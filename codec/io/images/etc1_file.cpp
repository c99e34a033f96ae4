#include "codec/io/images/etc1_file.h"

#include "codec/core/limits.h"
#include "codec/core/text.h"

#include <map>

namespace lmc::io {

using etc1::Texture;

[[noreturn]] static void refuseFormat(const std::string& name) {
    throw Error(Text::tr("this texture is %1, and only ETC1 can be packed").arg(name));
}

static std::string glFormatName(uint32_t format) {
    // Each entry names the formats from its number up to the next.
    static const std::map<uint32_t, std::string> names = {{0, ""},
                                                          {0x1903, "uncompressed"},
                                                          {0x190b, ""},
                                                          {0x8050, "uncompressed"},
                                                          {0x805c, ""},
                                                          {0x83f0, "S3TC (DXT)"},
                                                          {0x83f4, ""},
                                                          {0x8814, "uncompressed"},
                                                          {0x8820, ""},
                                                          {0x8c00, "PVRTC"},
                                                          {0x8c04, ""},
                                                          {0x8c40, "uncompressed"},
                                                          {0x8c48, "S3TC (DXT)"},
                                                          {0x8c50, ""},
                                                          {0x8dbb, "RGTC"},
                                                          {0x8dbf, ""},
                                                          {0x8e8c, "BPTC (BC6H or BC7)"},
                                                          {0x8e90, ""},
                                                          {0x9270, "EAC"},
                                                          {0x9274, "ETC2"},
                                                          {0x927a, ""},
                                                          {0x93b0, "ASTC"},
                                                          {0x93ea, ""}};
    char number[32];
    std::snprintf(number, sizeof number, "OpenGL format 0x%04X", format);
    const std::string& name = std::prev(names.upper_bound(format))->second;
    return name.empty() ? number : name + " (" + number + ")";
}

static void addSurface(Texture& texture, ByteReader& reader, int64_t width, int64_t height) {
    requireImageSize(width, height);
    texture.surfaces.push_back({texture.bytes.size() - reader.remaining(), int(width), int(height)});
    reader.getBytes(texture.surfaces.back().size());
}

static void findPkmSurface(Texture& texture) {
    ByteReader reader(texture.bytes);
    reader.getBytes(6);
    std::array<int, 5> fields;
    for (int& field : fields)
        field = reader.getBigEndian<uint16_t>();
    const auto [type, paddedWidth, paddedHeight, width, height] = fields;
    if (type != 0)
        refuseFormat(type >= 5 && type <= 8 ? "EAC" : "ETC2");
    // Some writers pad further than to the next block.
    const auto side = [](int padded, int exact) {
        return etc1::blocksAcross(padded) > etc1::blocksAcross(exact) ? padded : exact;
    };
    if (width && height)
        addSurface(texture, reader, side(paddedWidth, width), side(paddedHeight, height));
}

static void findKtxSurfaces(Texture& texture) {
    ByteReader reader(ByteView(texture.bytes).subspan(ktx1Magic.size()));
    const bool swapped = reader.get<uint32_t>() != 0x04030201;
    const auto next = [&] { return swapped ? reader.getBigEndian<uint32_t>() : reader.get<uint32_t>(); };
    std::array<uint32_t, 12> fields;
    std::ranges::generate(fields, next);
    const auto [type, typeSize, layout, format, baseFormat, width, height, depth, layers, faces, levels, keyBytes] =
        fields;
    if (format != 0x8d64)
        refuseFormat(glFormatName(format));
    requireIntact(levels <= 32 && depth <= 1 && faces <= 6);
    reader.getBytes(keyBytes);
    for (uint32_t level = 0; level < std::max(levels, 1u); ++level) {
        next();
        for (uint64_t image = 0; image < uint64_t(std::max(layers, 1u)) * std::max(faces, 1u); ++image)
            addSurface(texture, reader, std::max(width >> level, 1u), std::max(height >> level, 1u));
    }
}

Texture decodeEtc1File(Bytes bytes) {
    Texture texture{std::move(bytes)};
    const std::string_view start = asText(texture.bytes);
    if (start.starts_with(pkmMagic))
        findPkmSurface(texture);
    else if (start.starts_with(ktx1Magic))
        findKtxSurfaces(texture);
    else if (start.starts_with("\x13\xab\xa1\x5c") || start.starts_with("PVR"))
        refuseFormat(start.starts_with("PVR") ? "PVR" : "ASTC");
    else
        throw Error(Text::tr("this is neither a PKM nor a KTX 1 file"));
    return texture;
}

Texture pkmOf(ByteView blocks, int width, int height) {
    ByteWriter file;
    file.putBytes(asBytes("PKM 10"));
    for (const int field : {0, (width + 3) / 4 * 4, (height + 3) / 4 * 4, width, height})
        file.putBytes(Bytes{uint8_t(field >> 8), uint8_t(field)});
    file.putBytes(blocks);
    return decodeEtc1File(file.take());
}

} // namespace lmc::io
