// `lmc info`, of one file or of a level's.
#include "app/cli/commands.h"

#include "app/kinds/cost_report.h"
#include "app/kinds/kind.h"
#include "app/kinds/sampled_clip.h"
#include "codec/io/folders.h"
#include "codec/io/images/image_file.h"
#include "codec/lightmap/store/clip_file.h"

namespace lmc::cli {

using namespace app;

static std::vector<Container> filesInFolder(const std::filesystem::path& folder) {
    std::vector<Container> files;
    for (const std::filesystem::path& path : io::listFolder(folder))
        if (io::extensionOf(path) == ".lmc")
            files.push_back(Container::load(path));
    if (files.empty())
        throw Error(folder, Text::tr("it holds no .lmc file"));
    return files;
}

static Report describeLevel(const std::vector<Container>& files) {
    Report report;
    Table atlases{"systems",
                  Text::tr("Atlases"),
                  {{"name", Text::tr("Atlas")},
                   {"kind", Text::tr("Kind")},
                   {"bytes", Text::tr("Size"), "B"},
                   {"width", Text::tr("Width")},
                   {"height", Text::tr("Height")},
                   {"frames", Text::tr("Frames")}}};
    uint64_t bytes = 0, rawBytes = 0;
    for (const Container& file : files) {
        const Report atlas = describeFile(file);
        bytes += file.size();
        rawBytes += uint64_t(atlas.number("raw_bytes").value_or(0));
        std::vector<Value>& row = atlases.rows.emplace_back(1, toUtf8(file.path().stem()));
        // A row ends at the first figure that its kind of data lacks.
        while (row.size() < atlases.columns.size() && atlas.find(atlases.columns[row.size()].key))
            row.push_back(atlas.find(atlases.columns[row.size()].key)->value);
    }
    report.add({"atlases", Text::tr("Atlases")}, double(files.size()));
    report.addSizes(bytes, rawBytes);
    report.tables.push_back(std::move(atlases));
    return report;
}

Status info(const Options& options) {
    std::error_code ignored;
    const bool isLevel = std::filesystem::is_directory(options.file, ignored);
    std::vector<Container> files = isLevel ? filesInFolder(options.file) : std::vector{Container::load(options.file)};
    Report report = isLevel ? describeLevel(files) : describeFile(files[0]);
    report.file = options.file;
    std::erase_if(files, [](const Container& file) { return file.kind() != lightmap::kindTag; });
    const bool choseFormat = options.settings.has("texture-format");
    if (!files.empty()) {
        const lightmap::GameFormat* format =
            choseFormat ? gameFormatNamed(options.settings.text("texture-format"), "--texture-format", false)
                        : &lightmap::blockFormat;
        describeGameCosts(measureGameCosts(files, ProgressLine("Measuring")), *format, report);
    } else if (choseFormat) {
        throw Error(options.file, Text::tr("%1 is for lightmaps only").arg("--texture-format"));
    }
    printReport(report, options);
    return Done;
}

} // namespace lmc::cli
