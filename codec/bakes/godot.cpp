#include "codec/bakes/godot.h"

#include "codec/bakes/conventions.h"
#include "codec/bakes/coverage.h"
#include "codec/core/files.h"
#include "codec/io/tables/text_file.h"

#include <cmath>
#include <ranges>
#include <sstream>

namespace lmc::bakes {

constexpr int slicesOfHarmonics = 4, mostSlicesAcross = 4096;

bool readGodotName(Row& row, const Neighbours& neighbours) {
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
static Slice slicingOf(const LayerFiles& layer) {
    std::optional<Slice> first;
    std::filesystem::path firstImport;
    for (const FrameFile& frame : layer.frames) {
        const auto import = std::filesystem::path(frame.path) += ".import";
        std::error_code ignored;
        if (!std::filesystem::is_regular_file(import, ignored))
            continue;
        const auto slice = aboutFile(import, [&] { return decodeGodotImport(readFile(import)); });
        if (slice && first && slice != first)
            throw Error(import,
                        Text::tr("it has %1 slices, but %2 has %3").arg(slice->count(), firstImport, first->count()));
        if (slice && !first) {
            first = slice;
            firstImport = import;
        }
    }
    return first.value_or(Slice());
}

/// L1 is signed up to Godot 4.3. Later it is divided by L0 and moved to lie around a half.
static bool holdsHarmonics(const std::filesystem::path& file, Slice slice, const std::string& exrLayer) {
    constexpr float packedMiddle = 0.5f, packedSpread = 0.25f;
    std::vector<Coverage> slices;
    for (slice.index = 0; slice.index < slicesOfHarmonics; ++slice.index)
        slices.push_back(coverageOf(file, exrLayer, slice));
    const auto l1 = std::span(slices).subspan(1);
    const bool isSigned = !slices[0].hasNegatives && std::ranges::any_of(l1, &Coverage::hasNegatives);
    const bool packed = std::ranges::all_of(l1, [&](const Coverage& coverage) {
        return coverage.largest <= 1 && std::abs(coverage.meanOfLit - packedMiddle) < packedSpread;
    });
    return isSigned || std::ranges::all_of(l1, [&](const Coverage& coverage) {
               return likenessOf(slices[0], coverage) >= (packed ? Likeness::Unknown : Likeness::Same);
           });
}

static std::vector<SequenceFiles> atlasesOf(SequenceFiles stacked, const InputOptions& options) {
    using Use = InputOptions::SliceUse;
    Slice slice = options.slices > 0 ? Slice{0, 1, options.slices} : slicingOf(stacked.layers[0]);
    const std::filesystem::path first = stacked.layers[0].frames[0].path;
    if (slice.count() == 1)
        return {std::move(stacked)};
    slice.in(io::readImageBounds(first), first);
    const bool inFours = slice.count() % slicesOfHarmonics == 0;
    if (options.sliceUse == Use::Harmonics && !inFours)
        throw Error(first,
                    Text::tr("it has %1 slices, but a directional bake has four for each atlas").arg(slice.count()));
    const bool guesses = options.sliceUse == Use::Auto && inFours;
    const bool harmonics =
        guesses ? holdsHarmonics(first, slice, options.exrLayer) : options.sliceUse == Use::Harmonics;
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
        // A shadow mask has one slice for each atlas, directional or not.
        for (LayerFiles& layer : system.layers)
            if (layer.id.role != lightmap::Role::Probes)
                layer.slice = harmonics ? Slice{atlas, 1, count} : Slice{atlas, slice.columns, slice.rows};
        slice.index = atlas * each;
        system.layers[0].slice = slice;
        for (const char* name : {"L1n1", "L1_0", "L1p1"}) {
            ++slice.index;
            if (harmonics)
                system.addLayer({{lightmap::Role::SignedLight, name}, stacked.layers[0].frames, slice});
        }
    }
    return systems;
}

std::vector<SequenceFiles> cutIntoSlices(SequenceFiles stacked, const InputOptions& options) {
    try {
        return stacked.problem.empty() ? atlasesOf(stacked, options) : std::vector{stacked};
    } catch (const Error& error) {
        stacked.problem = error.what();
        return {std::move(stacked)};
    }
}

} // namespace lmc::bakes
