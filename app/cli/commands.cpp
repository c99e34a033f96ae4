#include "app/cli/commands.h"

#include "app/kinds/kind.h"
#include "codec/io/images/image_file.h"

namespace lmc::cli {

using namespace app;

Status sample(const Options& options) {
    const Kind& kind = kindNamed(options.kind);
    options.settings.requireDeclared(kind.sampleSettings());
    kind.writeSample(options.output, options.settings.withDefaults(kind.sampleSettings()), ProgressLine("Baking"));
    return Done;
}

Status decode(const Options& options) {
    const Container file = Container::load(options.file);
    const Kind& kind = kindOf(file);
    options.settings.requireDeclared(kind.decodeSettings());
    requireNotAnInput(options.output, {options.file});
    const auto warnings = kind.decode(file, options.output, options.settings.withDefaults(kind.decodeSettings()),
                                      ProgressLine("Decoding"));
    printWarnings({.warnings = warnings});
    return Done;
}

Status convert(const Options& options) {
    Settings settings = options.settings;
    const std::string extension = io::extensionOf(options.output);
    if ((extension == ".pkm" || extension == ".ktx") && !settings.has("search"))
        settings.set("search", "fast");
    const Kind& kind = kindOfInput(options.input, settings);
    settings.requireDeclared(kind.encodeSettings());
    const auto source = kind.open(options.input, settings, ProgressLine("Reading"));
    requireNotAnInput(options.output, source->files);
    kind.convert(*source, options.output, settings, ProgressLine("Converting"));
    printWarnings({.warnings = source->warnings});
    return Done;
}

} // namespace lmc::cli
