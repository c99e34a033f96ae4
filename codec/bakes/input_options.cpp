#include "codec/bakes/input_options.h"

#include "codec/bakes/table_csv.h"
#include "codec/core/files.h"
#include "codec/io/tables/text_file.h"
#include "codec/io/value_repair.h"

namespace lmc::bakes {

static Setting inputChoice(std::string name, std::string label, std::string help,
                           std::vector<Setting::Choice> choices) {
    return {.name = std::move(name),
            .label = std::move(label),
            .help = std::move(help),
            .type = Setting::Type::Choice,
            .group = Setting::Group::Input,
            .fallback = "auto",
            .choices = std::move(choices)};
}

Declarations sequenceInputSettings() {
    using enum Setting::Type;
    constexpr auto input = Setting::Group::Input, hidden = Setting::Group::Hidden;
    return {
        {"system", Text::tr("Lighting system"),
         Text::tr("Which of a folder's lighting systems to take, such as Lightmap-0."), String, hidden},
        {"pattern", Text::tr("Pattern of the names"),
         Text::tr("How the paths are built, such as {time}/lightmap_{system}.exr. It may have {time}, {frame}, "
                  "{system}, {layer}, {lamp} and *."),
         String, input},
        {"table", Text::tr("Table of the bakes"),
         Text::tr("A .csv file with each image's system, time and layer, as lmc scan --csv writes it."), String, input},
        {"times", Text::tr("Frame times"),
         Text::tr("auto, even, numbers (the frame numbers, gaps included), hhmm (names such as 0630), hours (names "
                  "such as 6.5), a .csv file, or a list such as 06:00,12:30 or Dawn=06:00,Storm=state."),
         String, input, "auto"},
        {"loop", Text::tr("The day loops"),
         Text::tr("On, the last frame blends into the first across midnight. Off, both ends are held."), Switch, input,
         "true"},
        inputChoice("colour", Text::tr("Integer images are"),
                    Text::tr("How PNG, TGA and JPEG irradiance is turned into light. The wrong choice makes it too "
                             "dark or too bright."),
                    {{"auto", Text::tr("As tagged")},
                     {"srgb", "sRGB"},
                     {"linear", Text::tr("Linear")},
                     {"rgbm", "RGBM"},
                     {"unity-rgbm", Text::tr("Unity's RGBM")},
                     {"dldr", Text::tr("Unity's dLDR")},
                     {"rgbd", "RGBD"},
                     {"logluv", "LogLuv"}}),
        {"rgbm-range", Text::tr("RGBM range"), Text::tr("RGBM light is colour × alpha × this range."), Number, input,
         "8", 1, 65504},
        {.name = "gamma",
         .label = Text::tr("Gamma of RGBM, dLDR or RGBD"),
         .help = Text::tr("The power that the coded light is raised to. Off, it is 1 for RGBM and 2.2 for the others."),
         .type = Number,
         .group = input,
         .least = 1,
         .most = 3,
         .suggestion = 2.2},
        {"layer", Text::tr("OpenEXR layer"),
         Text::tr("Which part or layer to read from files that have several, such as ViewLayer.Combined."), String,
         input},
        {"shadow-masks", Text::tr("Include shadow masks"),
         Text::tr("Keep the shadow masks as a layer of their own. The file grows."), Switch, input, "false"},
        {"signed", Text::tr("Keep negative values"),
         Text::tr("Keep the images with their negative values, in a layer of their own. The file grows."), Switch,
         input, "false"},
        {"any-coverage", Text::tr("Allow differing charts"),
         Text::tr("Take the bakes even if their charts lie in different places. A game that has one set of UVs then "
                  "shows the wrong light."),
         Switch, input, "false"},
        {.name = "slices",
         .label = Text::tr("Stacked slices"),
         .help = Text::tr("How many slices lie above each other in each image. Off, Godot's .import file tells."),
         .type = Integer,
         .group = input,
         .least = 1,
         .most = 4096,
         .suggestion = 4},
        inputChoice("slices-are", Text::tr("Slices are"),
                    Text::tr("Each an atlas, or in fours the spherical harmonics of one atlas, as in Godot's "
                             "directional bakes."),
                    {{"auto", Text::tr("As they look")},
                     {"atlases", Text::tr("Atlases")},
                     {"directional", Text::tr("Directional")}}),
        inputChoice("texture-format", Text::tr("Texture format"),
                    Text::tr("RGB9E5 takes half the video memory of RGBA16F, but has no alpha and less precision."),
                    {{"auto", Text::tr("As the input")}, {"rgba16f", "RGBA16F"}, {"rgb9e5", "RGB9E5"}}),
        {"single", Text::tr("This frame alone"),
         Text::tr("Open only the file that was named, not the sequence that it belongs to."), Switch, input, "false"},
        io::strictSetting(),
    };
}

bool namesCsvFile(std::string_view value) {
    return value.find('\n') == std::string_view::npos && io::lowerCase(value).ends_with(".csv");
}

static io::LightEncoding encodingIn(const Settings& settings) {
    using enum io::LightEncoding::Kind;
    constexpr float unityGamma = 2.2f, unityRange = 5, dldrRange = 2;
    const std::string colour = settings.text("colour");
    io::LightEncoding encoding = colour == "srgb"     ? io::LightEncoding{Srgb}
                                 : colour == "linear" ? io::LightEncoding{Linear}
                                 : colour == "rgbm"   ? io::LightEncoding{Rgbm, float(settings.number("rgbm-range")), 1}
                                 : colour == "unity-rgbm" ? io::LightEncoding{Rgbm, unityRange, unityGamma}
                                 : colour == "dldr"       ? io::LightEncoding{Dldr, dldrRange, unityGamma}
                                 : colour == "logluv"     ? io::LightEncoding{LogLuv}
                                 : colour == "rgbd"       ? io::LightEncoding{Rgbd, 1, unityGamma}
                                                          : io::LightEncoding{AsTagged};
    if (settings.has("gamma") && (!encoding.isPacked() || encoding.kind == LogLuv))
        throw Error(Text::tr("--gamma needs --colour rgbm, dldr or rgbd"));
    if (settings.has("gamma"))
        encoding.gamma = float(settings.number("gamma"));
    return encoding;
}

InputOptions::InputOptions(const Settings& chosen)
    : settings(chosen.withDefaults(sequenceInputSettings())), system(settings.text("system")),
      pattern(settings.text("pattern")), exrLayer(settings.text("layer")), loops(settings.enabled("loop")),
      single(settings.enabled("single")), strict(settings.enabled("strict")),
      shadowMasks(settings.enabled("shadow-masks")), keepsSigns(settings.enabled("signed")),
      anyCoverage(settings.enabled("any-coverage")), slices(settings.integer("slices")),
      encoding(encodingIn(settings)) {
    const std::string use = settings.text("slices-are"), wanted = settings.text("texture-format"),
                      rule = settings.text("times");
    sliceUse = use == "atlases" ? SliceUse::Atlases : use == "directional" ? SliceUse::Harmonics : SliceUse::Auto;
    if (wanted != "auto")
        format = wanted == "rgb9e5" ? PixelFormat::Rgb9E5 : PixelFormat::Rgba16F;
    times = rule == "auto"       ? Times::Auto
            : rule == "even"     ? Times::Even
            : rule == "numbers"  ? Times::Numbers
            : rule == "hours"    ? Times::Hours
            : rule == "hhmm"     ? Times::HoursAndMinutes
            : namesCsvFile(rule) ? Times::File
                                 : Times::List;
    if (times == Times::List)
        timeList = rule;
    if (times == Times::File)
        timesFile = pathFromUtf8(rule);

    // An edited table is easily given to either of the flags that it replaces.
    std::string given = settings.text("table");
    if (given.empty() && namesCsvFile(pattern))
        given = std::exchange(pattern, {});
    if (given.empty() && times == Times::File && isBakeTable(readFile(timesFile))) {
        given = rule;
        times = Times::Auto;
        timesFile.clear();
    }
    if (given.empty())
        return;
    if (!pattern.empty())
        throw Error(Text::tr("give either --pattern or --table, not both"));
    if (given.find('\n') == std::string::npos)
        tableFile = pathFromUtf8(given);
    table = tableFile.empty() ? given : io::decodeText(readFile(tableFile));
}

Digits InputOptions::digits() const {
    return times == Times::Hours             ? Digits::Hours
           : times == Times::HoursAndMinutes ? Digits::HoursAndMinutes
           : times == Times::Numbers         ? Digits::Count
                                             : Digits::Guess;
}

} // namespace lmc::bakes
