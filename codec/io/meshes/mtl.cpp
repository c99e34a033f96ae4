#include "codec/io/meshes/mtl.h"

#include "codec/io/meshes/mesh_text.h"
#include "codec/io/tables/text_file.h"

namespace lmc::io {

/// False if the word is no option, and so begins the file's name.
static bool readMapOption(const std::string& option, std::string_view& rest, MtlMaterial& entry) {
    Material& material = entry.material;
    if (option == "-s" || option == "-o") {
        const std::vector<double> values = takeNumbers(rest, 3);
        std::copy_n(values.begin(), std::min<size_t>(values.size(), 2),
                    (option == "-s" ? entry.scale : entry.offset).begin());
    } else if (option == "-mm") {
        const std::vector<double> values = takeNumbers(rest, 2);
        material.base = values.empty() ? 0 : float(values[0]);
        material.gain = values.size() < 2 ? 1 : float(values[1]);
    } else if (option == "-clamp") {
        material.wrap.fill(lowerCase(takeWord(rest)) == "on" ? meshcolors::Wrap::Clamp : meshcolors::Wrap::Repeat);
    } else if (option == "-colorspace") {
        const std::string space = lowerCase(takeWord(rest));
        if (space == "srgb" || space == "linear")
            material.transfer = space == "srgb" ? Transfer::srgb() : Transfer::linear();
        else
            entry.ignoredOptions.push_back(option);
    } else if (option == "-t") {
        if (std::ranges::any_of(takeNumbers(rest, 3), [](double turbulence) { return turbulence != 0; }))
            entry.ignoredOptions.push_back(option);
    } else if (option == "-imfchan" || option == "-type") {
        takeWord(rest);
        entry.ignoredOptions.push_back(option);
    } else if (option == "-blendu" || option == "-blendv" || option == "-cc" || option == "-bm" || option == "-boost" ||
               option == "-texres") {
        // These tune filtering and bumps, and change no colour.
        takeWord(rest);
    } else {
        return false;
    }
    return true;
}

static void readColourMap(std::string_view words, const std::filesystem::path& folder, MtlMaterial& entry) {
    for (std::string_view rest = words; readMapOption(lowerCase(takeWord(rest)), rest, entry);)
        words = rest;
    if (!trimmed(words).empty())
        entry.material.texturePath = locateFile(folder, trimmed(words));
}

std::map<std::string, MtlMaterial> decodeMtl(ByteView bytes, const std::filesystem::path& folder) {
    std::map<std::string, MtlMaterial> library;
    std::string name;
    forEachStatement(bytes, [&](const std::string& keyword, std::string_view words) {
        if (keyword == "newmtl") {
            name = words;
            library[name] = {};
        } else if (keyword == "map_kd") {
            readColourMap(words, folder, library[name]);
        } else if (keyword == "kd") {
            const std::string_view given = words;
            std::vector<double> rgb = takeNumbers(words, 3);
            if (rgb.size() != 1 && rgb.size() != 3)
                throw Error(Text::tr("\"%1\" stands where %2 numbers should").arg(given.substr(0, 60), 3));
            rgb.resize(3, rgb[0]);
            library[name].material.colour = Point3{float(rgb[0]), float(rgb[1]), float(rgb[2])};
        }
    });
    // The format has Kd multiply the map, but exporters leave anything there: Maya black, and Blender grey.
    for (auto& entry : library)
        if (Material& material = entry.second.material; material.hasTexture())
            material.colour.reset();
    return library;
}

} // namespace lmc::io
