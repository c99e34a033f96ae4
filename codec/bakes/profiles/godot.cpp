#include "codec/bakes/profiles/godot.h"

#include "codec/bakes/likeness.h"
#include "codec/bakes/profiles/profile.h"
#include "codec/core/files.h"
#include "codec/io/tables/text_file.h"

#include <cmath>
#include <ranges>
#include <sstream>

namespace lmc::bakes {

constexpr int slicesOfHarmonics = 4, mostSlicesAcross = 4096;

/// level_shadow.png beside level.exr.
static bool readGodotName(Row& row, const Neighbours& neighbours) {
    constexpr std::string_view word = "_shadow";
    const size_t start = row.stem.rfind(word);
    if (start == std::string::npos || io::extensionOf(row.file) != ".png")
        return false;
    const std::string light = std::string(row.stem).erase(start, word.size());
    if (!neighbours.contains(io::lowerCase(light)))
        return false;
    row.layer = shadowMaskLayer;
    row.stem = light;
    return true;
}

std::optional<Slice> decodeGodotImport(ByteView bytes) {
    std::istringstream lines(io::decodeText(bytes));
    Slice slice;
    bool isArray = false;
    for (std::string line; std::getline(lines, line);) {
        const size_t sign = std::min(line.find('='), line.size());
        const std::string_view key = io::trimmed(std::string_view(line).substr(0, sign)),
                               value = io::trimmed(std::string_view(line).substr(std::min(sign + 1, line.size())));
        isArray = isArray || (key == "importer" && (value == "\"2d_array_texture\"" || value == "\"texture_array\""));
        if (key != "slices/horizontal" && key != "slices/vertical")
            continue;
        const double count = parseNumber(value).value_or(0);
        if (count < 1 || count > mostSlicesAcross || count != std::floor(count))
            throw Error(Text::tr("%1 is %2, but must be from %3 to %4").arg(key, value, 1, mostSlicesAcross));
        (key == "slices/vertical" ? slice.rows : slice.columns) = int(count);
    }
    return isArray || slice.count() > 1 ? std::optional(slice) : std::nullopt;
}

std::string encodeGodotImport(const Slice& slice) {
    return "[remap]\n\nimporter=\"2d_array_texture\"\ntype=\"CompressedTexture2DArray\"\n\n[params]\n\n"
           "compress/mode=2\ncompress/channel_pack=1\nmipmaps/generate=false\nslices/horizontal=" +
           std::to_string(slice.columns) + "\nslices/vertical=" + std::to_string(slice.rows) + "\n";
}

/// Bakes that were copied without their .import file are cut as the others are.
static std::optional<Slice> slicingOf(const LayerFiles& layer) {
    std::optional<Slice> first;
    std::filesystem::path firstImport;
    for (const FrameFile& frame : layer.frames) {
        const auto import = std::filesystem::path(frame.path) += ".import";
        std::error_code ignored;
        if (!std::filesystem::is_regular_file(import, ignored))
            continue;
        const auto slice = aboutFile(import, [&] { return decodeGodotImport(readFile(import)); });
        if (slice && first && slice != first)
            throw Error(
                import,
                Text::tr("%1. If they are different atlases, say so with {system} in --pattern")
                    .arg(std::string(
                        Text::tr("it has %1 slices, but %2 has %3").arg(slice->count(), firstImport, first->count()))));
        if (slice && !first) {
            first = slice;
            firstImport = import;
        }
    }
    return first;
}

/// L1 is signed up to Godot 4.3. Later it is divided by L0 and moved to lie around a half. Black tells nothing, so the
/// first atlas and frame that has light decides.
static bool holdsHarmonics(const LayerFiles& layer, const Slice& grid, const std::string& exrLayer) {
    constexpr float packedMiddle = 0.5f, packedSpread = 0.25f;
    for (int first = 0; first < grid.count(); first += slicesOfHarmonics) {
        for (const FrameFile& frame : layer.frames) {
            const auto slice = [&](int number) {
                return fingerprintOf(frame.path, exrLayer, {first + number, grid.columns, grid.rows});
            };
            const Fingerprint l0 = slice(0);
            if (l0.largest == 0)
                continue;
            const std::array l1{slice(1), slice(2), slice(3)};
            const bool packed = std::ranges::all_of(l1, [&](const Fingerprint& each) {
                return each.largest <= 1 && std::abs(each.meanOfLit - packedMiddle) < packedSpread;
            });
            return (!l0.hasNegatives && std::ranges::any_of(l1, &Fingerprint::hasNegatives)) ||
                   std::ranges::all_of(l1, [&](const Fingerprint& each) {
                       return compare(l0, each).likeness >= (packed ? Likeness::OtherSeams : Likeness::Same);
                   });
        }
    }
    return false;
}

/// In a directional bake, four slices make one atlas: L0, and the signed layers L1n1, L1_0 and L1p1.
static std::vector<SequenceFiles> atlasesOf(SequenceFiles stacked, const InputOptions& options) {
    using Use = InputOptions::SliceUse;
    const auto slicing = options.slices > 0 ? Slice{0, 1, options.slices} : slicingOf(stacked.layers[0]);
    Slice slice = slicing.value_or(Slice());
    const std::filesystem::path first = stacked.firstFile();
    stacked.isStacked = slicing && (options.slices == 0 || slice.count() > 1);
    if (slice.count() == 1)
        return {std::move(stacked)};
    aboutFile(first, [&] { slice.in(io::readImageBounds(first)); });
    const bool inFours = slice.count() % slicesOfHarmonics == 0;
    if (options.sliceUse == Use::Harmonics && !inFours)
        throw Error(first,
                    Text::tr("it has %1 slices, but a directional bake has four for each atlas").arg(slice.count()));
    const bool guesses = options.sliceUse == Use::Auto && inFours;
    const bool harmonics =
        guesses ? holdsHarmonics(stacked.layers[0], slice, options.exrLayer) : options.sliceUse == Use::Harmonics;
    if (guesses)
        stacked.assume(harmonics ? Text::tr("%1: its slices look like a directional bake, four for each atlas; if each "
                                            "is an atlas, use --slices-are atlases")
                                       .arg(first)
                                 : Text::tr("%1: each of its slices is taken for an atlas; if the bake is directional, "
                                            "use --slices-are directional")
                                       .arg(first));
    const int each = harmonics ? slicesOfHarmonics : 1, count = slice.count() / each;
    std::vector<SequenceFiles> systems(size_t(count), stacked);
    for (int atlas = 0; atlas < count; ++atlas) {
        SequenceFiles& system = systems[size_t(atlas)];
        system.name += count > 1 ? "_" + std::to_string(atlas) : "";
        if (atlas > 0 && system.layers.back().id.role == LMC_PROBES) {
            system.layers.pop_back();
            system.probePositions.clear();
        }
        // A shadow mask has one slice for each atlas, directional or not.
        for (LayerFiles& layer : system.layers)
            if (layer.id.role != LMC_PROBES)
                layer.slice = harmonics ? Slice{atlas, 1, count} : Slice{atlas, slice.columns, slice.rows};
        slice.index = atlas * each;
        system.layers[0].slice = slice;
        for (const char* name : {"L1n1", "L1_0", "L1p1"}) {
            ++slice.index;
            if (harmonics)
                system.addLayer({{LMC_SIGNED_LIGHT, name}, stacked.layers[0].frames, slice});
        }
    }
    return systems;
}

/// A bake that is too tall for one image is split into level_0 and level_1, and its slices count on through them.
static void cutIntoSlices(std::vector<SequenceFiles>& systems, const InputOptions& options) {
    std::map<std::string, int> nextIndex;
    for (SequenceFiles& stacked : std::exchange(systems, {})) {
        std::vector<SequenceFiles> atlases;
        try {
            if (stacked.problem.empty())
                atlases = atlasesOf(stacked, options);
        } catch (const Error& error) {
            stacked.problem = error.what();
        }
        if (atlases.empty())
            systems.push_back(stacked);
        const std::string family = stacked.name.substr(0, stacked.name.find_last_not_of("0123456789") + 1);
        int& next = nextIndex[stacked.index == 0 || nextIndex.contains(family) ? family : stacked.name];
        for (SequenceFiles& atlas : atlases) {
            if (atlas.isStacked && (atlases.size() > 1 || atlas.index))
                atlas.index = next++;
            systems.push_back(std::move(atlas));
        }
    }
}

const Profile godotProfile{readGodotName, cutIntoSlices};

} // namespace lmc::bakes
