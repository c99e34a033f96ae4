#include "app/kinds/cost_report.h"

#include "codec/core/text.h"
#include "codec/runtime/play/texture_layout.h"

#include <cmath>

namespace lmc::app {

using lightmap::GameFormat;

namespace {

/// The keys without "level" are the stream's, as they were before there was a level.
std::vector<Figure> figuresOfFormat(const FormatCosts& costs) {
    const Footprint &level = costs.plain[size_t(Way::Level)], &stream = costs.plain[size_t(Way::Stream)];
    return {{{"level_video_memory_bytes", Text::tr("Video memory, one texture"), "B"}, double(level.videoBytes)},
            {{"video_memory_bytes", Text::tr("Video memory, stream"), "B"}, double(stream.videoBytes)},
            {{"game_memory_bytes", Text::tr("Memory, stream"), "B"}, double(stream.memoryBytes)},
            {{"decode_ms", Text::tr("Decoding one time of day"), "ms"}, std::ceil(costs.milliseconds * 10) / 10}};
}

uint64_t plainVideoBytes(const GameCosts& costs, const GameFormat& format) {
    return costs.in(format).plain[size_t(Way::PlainBakes)].videoBytes;
}

} // namespace

std::vector<Figure> videoMemoryFigures(const lightmap::Clip& clip, const GameFormat& format) {
    const int bakes = clip.timeline.frames() + (clip.parts.states ? clip.parts.states->timeline.frames() : 0);
    FormatCosts costs;
    const uint64_t one = costs.plain[size_t(Way::Level)].videoBytes = textureBytes(clip, format);
    costs.plain[size_t(Way::Stream)].videoBytes = one * uint64_t(rt::streamTextures(bakes));
    std::vector<Figure> figures = figuresOfFormat(costs);
    figures.resize(2);
    return figures;
}

Table formatCostTable(const GameCosts& costs) {
    Table table{"game_costs", Text::tr("Texture formats"), {{"texture_format", Text::tr("Format")}}};
    for (const Figure& figure : figuresOfFormat({}))
        table.columns.push_back(figure.field);
    const auto add = [&](const std::string& name, const FormatCosts& cost) {
        std::vector<Value>& row = table.rows.emplace_back(1, name);
        std::ranges::transform(figuresOfFormat(cost), std::back_inserter(row), &Figure::value);
    };
    for (const GameFormat& format : lightmap::gameFormats)
        add(format.label, costs.in(format));
    FormatCosts bakes;
    bakes.plain.fill({plainVideoBytes(costs, lightmap::blockFormat)});
    add(Text::tr("Every bake as plain BC6H"), bakes);
    return table;
}

Table wayCostTable(const GameCosts& costs, const GameFormat& format) {
    const std::pair<const char*, std::string> ways[wayCount] = {{"level", Text::tr("One texture")},
                                                                {"stream", Text::tr("Stream")},
                                                                {"stream-target", Text::tr("Stream and blend target")},
                                                                {"player", Text::tr("Player")},
                                                                {"plain", Text::tr("Plain bakes")}};
    Table table{"ways_of_playing",
                Text::tr("Ways of playing, as %1").arg(format.label),
                {{"way"},
                 {"label", Text::tr("Way")},
                 {"video_memory_bytes", Text::tr("Video memory"), "B"},
                 {"mipmapped_video_memory_bytes", Text::tr("With mipmaps"), "B"},
                 {"memory_bytes", Text::tr("Memory"), "B"},
                 {"mipmapped_memory_bytes", Text::tr("With mipmaps"), "B"},
                 {"cache_bytes", Text::tr("Full cache"), "B"}}};
    for (size_t way = 0; way < wayCount; ++way) {
        const Footprint &plain = costs.in(format).plain[way], &mipmapped = costs.in(format).mipmapped[way];
        table.rows.push_back({std::string(ways[way].first), ways[way].second, double(plain.videoBytes),
                              double(mipmapped.videoBytes), double(plain.memoryBytes), double(mipmapped.memoryBytes),
                              double(Way(way) < Way::Player ? costs.cacheBytes : 0)});
    }
    return table;
}

std::vector<std::string> costWarnings(const GameCosts& costs, const GameFormat& format) {
    const auto bytes = [](uint64_t count) { return showForPeople(double(count), "B"); };
    const auto& ways = costs.in(format).plain;
    const uint64_t plain = plainVideoBytes(costs, format);
    std::vector<std::string> warnings;
    if (const Footprint& level = ways[size_t(Way::Level)]; plain < level.videoBytes + level.memoryBytes)
        warnings.push_back(
            Text::tr("plain %1 bakes would take less memory in all: %2, against %3 of video memory and %4 "
                     "of memory for one texture")
                .arg(format.label, bytes(plain), bytes(level.videoBytes), bytes(level.memoryBytes)));
    const uint64_t stream = ways[size_t(Way::Stream)].videoBytes,
                   target = ways[size_t(Way::StreamWithTarget)].videoBytes;
    if (plain < target)
        warnings.push_back(
            Text::tr("a stream takes %1 of video memory, and %2 with a blend target, where plain %3 bakes "
                     "would take %4: play it as one texture")
                .arg(bytes(stream), bytes(target), format.label, bytes(plain)));
    return warnings;
}

void describeGameCosts(const GameCosts& costs, const GameFormat& format, Report& report) {
    report.add({"texture_format", Text::tr("Texture format in a game")}, std::string(format.label));
    for (const Figure& cost : figuresOfFormat(costs.in(format))) {
        std::erase_if(report.figures, [&](const Figure& figure) { return figure.field.key == cost.field.key; });
        report.figures.push_back(cost);
    }
    report.add({"plain_bc6h_bytes", Text::tr("Every bake as plain BC6H"), "B"},
               double(plainVideoBytes(costs, lightmap::blockFormat)));
    report.tables.push_back(wayCostTable(costs, format));
    report.tables.push_back(formatCostTable(costs));
    std::ranges::copy(costWarnings(costs, format), std::back_inserter(report.warnings));
}

} // namespace lmc::app
