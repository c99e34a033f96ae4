#include "app/kinds/lightmap_cost.h"

#include "codec/container/runtime_bridge.h"
#include "codec/core/limits.h"
#include "codec/lightmap/play/track_keys.h"
#include "codec/runtime/lightmap/lightmap_file.h"
#include "codec/runtime/play/stream.h"

#include <cstdlib>

namespace lmc::app {

using lightmap::gameFormats;

namespace {

/// Of each layer. Pages differ widely, and this many keep the whole under a fifth of a second.
constexpr int mostSampledPages = 64;

/// Counts what the runtime holds of what it allocates on this thread. It must outlive all that.
class HeapMeter {
public:
    uint64_t bytes() const { return m_bytes; }

private:
    static void* allocate(void* user, size_t size) {
        try {
            requireMemory(double(size));
        } catch (const Error&) {
            return nullptr;
        }
        static_cast<HeapMeter*>(user)->m_bytes += size;
        return std::malloc(size);
    }
    static void release(void* user, void* memory, size_t size) {
        static_cast<HeapMeter*>(user)->m_bytes -= size;
        std::free(memory);
    }

    uint64_t m_bytes = 0;
    lmc_allocator m_allocator{allocate, release, this};
    rt::AllocatorScope m_scope{m_allocator};
};

/// Pages from all over the layer, each at another time of day, and between keys, as most leaves are at any stop.
void addDecodingTimes(const rt::PageSource& source, GameCosts& costs, const Progress& progress) {
    const int pages = source.pages.count(), sampled = std::min(pages, mostSampledPages);
    Bytes scratch(source.scratchBytes), texels(source.largestPageBytes());
    Bytes converted(
        rt::imageBytes(rt::Format::Rgba32F, source.pages.box(0).width + rt::blockSide, source.pages.box(0).height));
    for (int i = 0; i < sampled; ++i) {
        progress.check();
        // An even stride would stay in a few columns.
        const int page = (i * pages + i * 37 % sampled * pages / sampled) / sampled;
        const Rect box = source.pages.box(page);
        const auto decoded = rt::Surface::tight(texels.data(), box.width, box.height, source.shape.format);
        double start = rt::secondsNow();
        check(source.decode(page, rt::hoursPerDay * (i + 0.4) / sampled, decoded, scratch.data()));
        const double decoding = rt::secondsNow() - start;
        for (size_t choice = 0; choice < gameFormats.size(); ++choice) {
            const rt::Output output{gameFormats[choice].of(source.shape)};
            start = rt::secondsNow();
            output.convert(decoded, converted.data(), rt::rowBytes(output.format, box.width));
            costs.streams[choice].milliseconds += 1e3 * (decoding + rt::secondsNow() - start) * pages / sampled;
        }
    }
}

uint64_t textureBytes(const rt::Shape& shape, const lightmap::GameFormat& format) {
    return rt::imageBytes(format.of(shape), shape.width, shape.height);
}

Field videoMemoryField() {
    return {"video_memory_bytes", Text::tr("Video memory"), "B"};
}

std::vector<Field> costFields() {
    return {{"game_memory_bytes", Text::tr("Memory"), "B"},
            videoMemoryField(),
            {"decode_ms", Text::tr("Decoding one time of day"), "ms"}};
}

std::vector<Value> costValues(const GameCost& cost) {
    return {double(cost.memoryBytes), double(cost.videoBytes), std::ceil(cost.milliseconds * 10) / 10};
}

} // namespace

Figure videoMemoryFigure(const std::vector<lightmap::LayerShape>& layers) {
    uint64_t bytes = 0;
    for (const lightmap::LayerShape& layer : layers)
        bytes += LMC_STREAM_TEXTURES * textureBytes(layer, lightmap::blockFormat);
    return {videoMemoryField(), double(bytes)};
}

GameCosts measureGameCosts(const Container& file, const Progress& progress) {
    return aboutFile(file.path(), [&] {
        const Bytes bytes = file.bytes();
        HeapMeter heap;
        rt::LightmapFile opened(static_cast<const void*>(bytes.data()), bytes.size());
        check(opened.openHead());
        check(opened.openLayers());
        const uint64_t openedBytes = heap.bytes();
        GameCosts costs;
        costs.streams.fill({bytes.size() + openedBytes});
        for (const rt::FileLayer& layer : opened.layers()) {
            const rt::Shape& shape = layer.shape;
            for (size_t choice = 0; choice < gameFormats.size(); ++choice) {
                rt::Stream stream;
                check(stream.open(layer.pages(), gameFormats[choice].of(shape), 0, 0) ? rt::Fault::None
                                                                                      : rt::Fault::NoMemory);
                costs.streams[choice].memoryBytes += heap.bytes() - openedBytes;
                costs.streams[choice].videoBytes += LMC_STREAM_TEXTURES * textureBytes(shape, gameFormats[choice]);
            }
            costs.plainBakeBytes += uint64_t(opened.day().frames) * textureBytes(shape, lightmap::blockFormat);
            addDecodingTimes(layer.pages(), costs, progress);
        }
        return costs;
    });
}

Table gameCostTable(const GameCosts& costs) {
    Table table{"game_costs", Text::tr("Cost in a game"), costFields()};
    table.columns.insert(table.columns.begin(), {"texture_format", Text::tr("In a game")});
    const auto add = [&](const std::string& name, const GameCost& cost) {
        std::vector<Value>& row = table.rows.emplace_back(costValues(cost));
        row.insert(row.begin(), name);
    };
    for (size_t choice = 0; choice < gameFormats.size(); ++choice)
        add(gameFormats[choice].label, costs.streams[choice]);
    add(Text::tr("Every bake as plain BC6H"), {.videoBytes = costs.plainBakeBytes});
    return table;
}

void describeGameCost(const Container& file, const std::string& format, Report& report, const Progress& progress) {
    const auto chosen = std::ranges::find_if(gameFormats, [&](const auto& each) { return format == each.name; });
    if (chosen == gameFormats.end())
        throw Error(Text::tr("texture-format is \"%1\", but must be bc6h, rgb9e5, r11g11b10f or rgba16f").arg(format));
    const GameCosts costs = measureGameCosts(file, progress);
    std::erase_if(report.figures, [](const Figure& figure) { return figure.field.key == videoMemoryField().key; });
    report.add({"texture_format", Text::tr("Texture format in a game")}, std::string(chosen->label));
    const std::vector<Field> fields = costFields();
    const std::vector<Value> values = costValues(costs.streams[size_t(chosen - gameFormats.begin())]);
    for (size_t i = 0; i < fields.size(); ++i)
        report.add(fields[i], values[i]);
    report.add({"plain_bc6h_bytes", Text::tr("Every bake as plain BC6H"), "B"}, double(costs.plainBakeBytes));
    report.tables.push_back(gameCostTable(costs));
}

} // namespace lmc::app
