#include "app/kinds/kind.h"

#include "app/kinds/lightmap_kind.h"
#include "codec/io/text_file.h"

namespace lmc::app {

const std::vector<const Kind*>& allKinds() {
    static const std::vector<const Kind*> kinds = {&lightmapKind()};
    return kinds;
}

void Kind::writeSample(const std::filesystem::path&, const Settings&, const Progress&) const {
    throw Error(Text::tr("there is no sample of the kind %1").arg(name()));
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
