#include "app/kinds/kind.h"

#include "app/kinds/btf_kind.h"
#include "app/kinds/colors_kind.h"
#include "app/kinds/etc1_kind.h"
#include "app/kinds/field_kind.h"
#include "app/kinds/lightmap_kind.h"
#include "codec/core/limits.h"
#include "codec/core/text.h"
#include "codec/io/tables/text_file.h"

#include <fstream>

namespace lmc::app {

const std::vector<const Kind*>& allKinds() {
    static const std::vector<const Kind*> kinds = {&lightmapKind(), &lightFieldKind(), &btfKind(), &etc1Kind(),
                                                   &meshColorsKind()};
    return kinds;
}

void Kind::writeSample(const std::filesystem::path&, const Settings&, const Progress&) const {
    throw Error(Text::tr("there is no sample of the kind %1").arg(name()));
}

void Kind::convert(const Source&, const std::filesystem::path&, const Settings&, const Progress&) const {
    throw Error(Text::tr("convert makes a .ply of a textured mesh, or a .pkm of an image"));
}

Declarations Kind::encodeSettings() const {
    Declarations all = codecSettings();
    std::ranges::copy(inputSettings(), std::back_inserter(all));
    return all;
}

const Kind& kindNamed(std::string_view name) {
    std::vector<std::string> names;
    for (const Kind* kind : allKinds()) {
        if (kind->name() == name)
            return *kind;
        names.emplace_back(kind->name());
    }
    throw Error(Text::tr("%1 is \"%2\", but must be one of: %3").arg("kind", name, io::listed(names)));
}

const Kind& kindOf(const Container& file) {
    for (const Kind* kind : allKinds())
        if (kind->tag() == file.kind())
            return *kind;
    throw Error(file.path(),
                Text::tr("the file needs a newer LMC Studio: its kind of data, %1, is unknown").arg(file.kind()));
}

const Kind& kindOfInput(const std::filesystem::path& input, const Settings& settings) {
    for (auto kind = allKinds().rbegin(); kind != allKinds().rend(); ++kind)
        if ((*kind)->recognises(input, settings))
            return **kind;
    return *allKinds().front();
}

Setting meshSetting() {
    return {"mesh", Text::tr("Mesh"), Text::tr("The OBJ or glTF mesh that the window shows the data on."),
            Setting::Type::String, Setting::Group::Hidden};
}

Setting sampleSizeSetting(int usual, int least) {
    return {.name = "size",
            .help = Text::tr("The side of the sample, in texels."),
            .type = Setting::Type::Integer,
            .fallback = std::to_string(usual),
            .least = double(least),
            .most = maxImageSide};
}

bool startsWith(const std::filesystem::path& file, std::string_view magic) {
    std::error_code ignored;
    std::string start(magic.size(), '\0');
    return std::filesystem::is_regular_file(file, ignored) &&
           std::ifstream(file, std::ios::binary).read(start.data(), std::streamsize(start.size())) && start == magic;
}

Report describeFile(const Container& file) {
    const Kind& kind = kindOf(file);
    Report report{.file = file.path(), .settings = file.settings()};
    report.add({"kind", Text::tr("Kind")}, std::string(kind.name()));
    report.add({"version", Text::tr("Format version")}, double(file.version()));
    if (file.settings().has("method"))
        report.add({"method", Text::tr("Method")}, file.settings().text("method"));
    kind.describe(file, report);
    return report;
}

Report compareFile(const Source& source, const std::filesystem::path& input, const Container& file,
                   Source::Detail detail, const Progress& progress) {
    Report report = describeFile(file);
    report.input = input;
    report.warnings = source.warnings;
    aboutFile(file.path(), [&] { source.compare(file, detail, report, progress); });
    return report;
}

void requireNotAnInput(const std::filesystem::path& output, const std::vector<std::filesystem::path>& inputs) {
    std::error_code ignored;
    if (std::filesystem::exists(output, ignored) && std::ranges::any_of(inputs, [&](const auto& input) {
            return std::filesystem::equivalent(output, input, ignored);
        }))
        throw Error(output, Text::tr("this is an input, and would be overwritten: choose another name"));
}

} // namespace lmc::app
