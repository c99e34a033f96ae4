#include "codec/io/images/etc1_file.h"

#include "codec/core/limits.h"
#include "codec/core/text.h"
#include "codec/io/images/image_formats.h"
#include "codec/io/images/ktx_keys.h"

#include <map>

namespace lmc::io {

using etc1::Texture;

constexpr uint32_t ktxByteOrderMark = 0x04030201, glEtc1 = 0x8d64, glRgb = 0x1907;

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

namespace {

struct KtxHeader {
    bool swapped = false;
    uint32_t format = 0, width = 0, height = 0, depth = 0, layers = 0, faces = 0, levels = 0;
    ByteView keyValues;

    explicit KtxHeader(ByteReader& reader) {
        reader.getBytes(ktx1Magic.size());
        swapped = reader.get<uint32_t>() != ktxByteOrderMark;
        uint32_t unused = 0, keyBytes = 0;
        for (uint32_t* field : {&unused, &unused, &unused, &format, &unused, &width, &height, &depth, &layers, &faces,
                                &levels, &keyBytes})
            *field = swapped ? reader.getBigEndian<uint32_t>() : reader.get<uint32_t>();
        keyValues = reader.getBytes(keyBytes);
    }
};

struct Orientation {
    bool leftwards = false, upwards = false;
};

} // namespace

static void findKtxSurfaces(Texture& texture) {
    ByteReader reader(texture.bytes);
    const KtxHeader header(reader);
    if (header.format != glEtc1)
        refuseFormat(glFormatName(header.format));
    requireIntact(header.levels <= 32 && header.depth <= 1 && header.faces <= 6);
    const uint64_t images = uint64_t(std::max(header.layers, 1u)) * std::max(header.faces, 1u);
    for (uint32_t level = 0; level < std::max(header.levels, 1u); ++level) {
        reader.get<uint32_t>();
        for (uint64_t image = 0; image < images; ++image)
            addSurface(texture, reader, std::max(header.width >> level, 1u), std::max(header.height >> level, 1u));
    }
}

static Orientation orientationOf(const Texture& texture) {
    if (!asText(texture.bytes).starts_with(ktx1Magic))
        return {};
    ByteReader reader(texture.bytes);
    const KtxHeader header(reader);
    try {
        // "S=r,T=u", or "ru" from tools that write both versions of KTX.
        const std::string_view value = ktxValue(header.keyValues, "KTXorientation", "", header.swapped);
        return {value.find('l') != std::string_view::npos, value.find('u') != std::string_view::npos};
    } catch (const Error&) {
        // Keys that cannot be parsed give no orientation, and are packed like any other bytes.
        return {};
    }
}

/// Exact, unless the halves change places and their difference is -4, which has no opposite.
static void mirrorBlock(uint8_t* block, const Orientation& orientation) {
    const bool stacked = block[3] & 1, differential = block[3] & 2;
    if (stacked ? orientation.upwards : orientation.leftwards) {
        for (uint8_t& colour : std::span(block, 3)) {
            const int difference = (colour & 3) - (colour & 4);
            colour = uint8_t(differential ? ((colour >> 3) + difference) << 3 | (-difference & 7)
                                          : colour << 4 | colour >> 4);
        }
        block[3] = uint8_t((block[3] & 0x1c) << 3 | (block[3] & 0xe0) >> 3 | (block[3] & 3));
    }
    // Each plane has a bit for each texel, column after column.
    const int turn = (orientation.upwards ? 3 : 0) | (orientation.leftwards ? 12 : 0);
    for (uint8_t* plane : {block + 4, block + 6}) {
        int turned = 0;
        for (int bit = 0; bit < 16; ++bit)
            turned |= ((plane[0] << 8 | plane[1]) >> bit & 1) << (bit ^ turn);
        plane[0] = uint8_t(turned >> 8);
        plane[1] = uint8_t(turned);
    }
}

static Bytes pkmOfKtx(const Texture& texture) {
    if (texture.surfaces.size() != 1)
        throw Error(Text::tr("a PKM holds one image, and this texture has %1 mip levels, faces or layers: write .ktx")
                        .arg(texture.surfaces.size()));
    const Texture::Surface& surface = texture.surfaces[0];
    const Orientation orientation = orientationOf(texture);
    // An RGBA16F texel is as large as a block.
    Image blocks(int(etc1::blocksAcross(surface.width)), int(etc1::blocksAcross(surface.height)), PixelFormat::Rgba16F);
    std::ranges::copy(texture.blocksOf(surface), blocks.at(0, 0));
    mirror(blocks, orientation.leftwards, orientation.upwards);
    for (size_t offset = 0; offset < surface.size(); offset += etc1::blockBytes)
        mirrorBlock(blocks.at(0, 0) + offset, orientation);
    Texture pkm = pkmOf(blocks.bytes(), surface.width, surface.height);
    if (pkm.picture() != pictureOf(texture))
        throw Error(Text::tr("a PKM has no orientation, and this texture's blocks cannot be turned upright without "
                             "loss: write .ktx, or write .png and convert that"));
    return std::move(pkm.bytes);
}

static Bytes ktxOfPkm(const Texture& texture) {
    if (texture.surfaces.empty())
        throw Error(Text::tr("the texture has no texels, which a KTX cannot hold"));
    const Texture::Surface& surface = texture.surfaces[0];
    const Bytes keyValues = ktxEntry("KTXorientation", "S=r,T=d");
    ByteWriter file;
    file.putBytes(asBytes(ktx1Magic));
    for (const uint32_t field : {ktxByteOrderMark, 0u, 1u, 0u, glEtc1, glRgb, uint32_t(surface.width),
                                 uint32_t(surface.height), 0u, 0u, 1u, 1u, uint32_t(keyValues.size())})
        file.put<uint32_t>(field);
    file.putBytes(keyValues);
    file.put<uint32_t>(uint32_t(surface.size()));
    file.putBytes(texture.blocksOf(surface));
    return file.take();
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

Image upright(Image stored, const Texture& texture) {
    const Orientation orientation = orientationOf(texture);
    mirror(stored, orientation.leftwards, orientation.upwards);
    return stored;
}

Image pictureOf(const Texture& texture) {
    return upright(texture.picture(), texture);
}

Bytes inContainer(const Texture& texture, std::string_view extension) {
    constexpr std::string_view others[] = {".astc", ".pvr", ".basis", ".crn", ".bmp", ".gif", ".tif", ".tiff", ".webp"};
    if (std::ranges::count(others, extension))
        throw Error(Text::tr("ETC1 can be written as .pkm or .ktx, or as an image such as .png"));
    const bool isKtx = asText(texture.bytes).starts_with(ktx1Magic);
    if (extension == (isKtx ? ".pkm" : ".ktx"))
        return isKtx ? pkmOfKtx(texture) : ktxOfPkm(texture);
    return texture.bytes;
}

} // namespace lmc::io
