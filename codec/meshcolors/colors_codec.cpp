#include "codec/meshcolors/colors_codec.h"

#include "codec/compute/parallel.h"
#include "codec/core/limits.h"
#include "codec/meshcolors/level_coder.h"
#include "codec/metrics/frame_error.h"

namespace lmc::meshcolors {
namespace {

/// Each stream is decoded by one thread, and must learn its models anew. The format fixes it.
constexpr size_t samplesPerStream = 250000;

/// Corners as differences from the one before, and positions bit for bit against a neighbour's.
template <class Coder>
void codeShape(Coder& coder, Mesh& mesh, Bytes& depths) {
    struct Models {
        IntegerModel corners[3], exponents[3], depths;
        SymbolModel<3> recent[3];
    };
    const auto models = std::make_unique<Models>();
    std::vector<uint32_t> neighbours(mesh.positions.size());
    for (size_t i = 0; i < mesh.corners.size(); ++i) {
        uint32_t& corner = mesh.corners[i];
        size_t back = 0;
        for (size_t distance = std::min<size_t>(i, 7); Coder::writes && distance > 0; --distance)
            back = mesh.corners[i - distance] == corner ? distance : back;
        back = size_t(models->recent[i % 3].code(coder, int(back)));
        requireIntact(back <= i);
        const uint32_t before = i ? mesh.corners[i - std::max<size_t>(back, 1)] : 0;
        corner = before + (back ? 0 : uint32_t(models->corners[i % 3].codeSigned(coder, int(corner - before))));
        requireIntact(corner < mesh.positions.size());
        if (i % 3 && before != corner)
            neighbours[std::max(before, corner)] = std::min(before, corner);
    }
    for (size_t vertex = 0; vertex < mesh.positions.size(); ++vertex) {
        for (size_t axis = 0; axis < 3; ++axis) {
            const auto bits = std::bit_cast<uint32_t>(mesh.positions[vertex][axis]),
                       neighbour = vertex ? std::bit_cast<uint32_t>(mesh.positions[neighbours[vertex]][axis]) : 0;
            const uint32_t top =
                (neighbour >> 16) +
                uint32_t(models->exponents[axis].codeSigned(coder, int(bits >> 16) - int(neighbour >> 16)));
            requireIntact(std::isfinite(mesh.positions[vertex][axis] =
                                            std::bit_cast<float>(top << 16 | codeBits(coder, bits, 16))));
        }
    }
    for (size_t face = 0; face < depths.size(); ++face) {
        const int before = face ? depths[face - 1] : 0;
        depths[face] = uint8_t(before + models->depths.codeSigned(coder, depths[face] - before));
    }
}

/// Exactly. The thesis stores them as they are; beyond it, each is told from a neighbour, with green's change carried
/// on.
template <class Coder>
void codeVertices(Coder& coder, MeshColors& colors, bool predicts) {
    std::vector<uint32_t> neighbours(colors.mesh.positions.size());
    for (const Edge& edge : colors.edges)
        if (edge.vertices[0] != edge.vertices[1])
            neighbours[edge.vertices[1]] = edge.vertices[0];
    IntegerModel models[3][2];
    for (size_t vertex = 0; vertex < neighbours.size(); ++vertex) {
        const Rgb neighbour = vertex ? colors.colours[neighbours[vertex]] : Rgb();
        int carried = 0;
        for (const size_t channel : {size_t(1), size_t(0), size_t(2)}) {
            uint8_t& value = colors.colours[vertex][channel];
            const int predicted = neighbour[channel] + carried;
            value = uint8_t(predicts
                                ? predicted + models[channel][carried != 0].codeSigned(coder, int8_t(value - predicted))
                                : int(codeBits(coder, value, 8)));
            carried = channel == 1 ? value - neighbour[1] : carried;
        }
    }
}

/// Where each stream starts, and where the last ends.
template <class Item>
std::vector<size_t> streamStarts(const std::vector<Item>& items) {
    std::vector<size_t> starts{0};
    for (size_t i = 0; i < items.size(); ++i)
        if (items[i].start - items[starts.back()].start >= samplesPerStream)
            starts.push_back(i);
    starts.push_back(items.size());
    return starts;
}

/// All edges, and then all faces, with `run` giving each stream its coder.
template <class Coder, class Run>
void codeLevels(const ColorsOptions& options, const MeshColors* original, MeshColors& decoded, const Progress& progress,
                Run run) {
    size_t firstStream = 0;
    for (const bool edges : {true, false}) {
        const std::vector<size_t> starts = edges ? streamStarts(decoded.edges) : streamStarts(decoded.faces);
        parallelFor(starts.size() - 1, edges ? progress.part(0, 0.15) : progress.part(0.15, 1), [&](size_t stream) {
            run(firstStream + stream, [&](Coder& coder) {
                const auto levels = std::make_unique<LevelCoder<Coder>>(coder, options, original, decoded);
                for (size_t i = starts[stream]; i < starts[stream + 1]; ++i)
                    edges ? levels->codeEdge(decoded.edges[i]) : levels->codeFace(i);
            });
        });
        firstStream += starts.size() - 1;
    }
}

size_t streamCount(const MeshColors& colors) {
    return streamStarts(colors.edges).size() + streamStarts(colors.faces).size() - 2;
}

} // namespace

Container encodeColors(const MeshColors& colors, const ColorsOptions& options, const Progress& progress) {
    ByteWriter head;
    head.putVarint(colors.mesh.positions.size());
    head.putVarint(colors.faces.size());
    head.put<float>(float(options.factor));
    head.put<uint8_t>(uint8_t(options.subsamplesChroma | options.predictsLevels << 1));

    MeshColors decoded = colors;
    Bytes depths(colors.faces.size());
    std::ranges::transform(colors.faces, depths.begin(), [](const Face& face) { return uint8_t(face.depth); });
    RangeEncoder shape;
    codeShape(shape, decoded.mesh, depths);
    codeVertices(shape, decoded, options.predictsLevels);
    std::vector<Bytes> streams(streamCount(colors));
    codeLevels<RangeEncoder>(options, &colors, decoded, progress, [&](size_t stream, const auto& code) {
        RangeEncoder coder;
        code(coder);
        streams[stream] = coder.finish();
    });
    ByteWriter levels;
    for (const Bytes& stream : streams)
        levels.putBlock(stream);

    ContainerWriter file(std::string(kindTag), options.text());
    file.add("HEAD", head.take());
    file.add("MESH", shape.finish());
    file.add("LVLS", levels.take());
    return Container(memorySource(file.finish()));
}

MeshColors decodeColors(const Container& file, const Progress& progress) {
    file.require(kindTag, {"HEAD", "MESH", "LVLS"});
    return aboutFile(file.path(), [&] {
        const Bytes headBytes = file.read("HEAD"), shapeBytes = file.read("MESH"), levelBytes = file.read("LVLS");
        ByteReader head(headBytes), levels(levelBytes);
        const uint64_t vertices = head.getVarint(1 << 28), faces = head.getVarint(1 << 28);
        const auto factor = head.get<float>();
        const auto flags = head.get<uint8_t>();
        requireIntact(factor >= float(leastFactor) && factor <= float(mostFactor) && flags < 4);
        const ColorsOptions options{factor, bool(flags & 1), bool(flags & 2)};
        requireMemory(24.0 * double(vertices) + 200.0 * double(faces));

        Mesh mesh{std::vector<Point3>(vertices), std::vector<uint32_t>(3 * faces)};
        Bytes depths(faces);
        RangeDecoder shape(shapeBytes);
        codeShape(shape, mesh, depths);
        MeshColors colors(std::move(mesh), depths);
        codeVertices(shape, colors, options.predictsLevels);
        std::vector<ByteView> streams(streamCount(colors));
        std::ranges::generate(streams, [&] { return levels.getBlock(); });
        codeLevels<RangeDecoder>(options, nullptr, colors, progress, [&](size_t stream, const auto& code) {
            RangeDecoder coder(streams[stream]);
            code(coder);
        });
        return colors;
    });
}

ColorsQuality measureColours(std::span<const Rgb> original, std::span<const Rgb> decoded) {
    std::array<double, 3> noise{};
    ErrorSums sums;
    for (size_t i = 0; i < original.size(); ++i) {
        const Rgb &a = original[i], &b = decoded[i];
        const auto off = toYCbCr(float(a[0] - b[0]), float(a[1] - b[1]), float(a[2] - b[2]));
        for (size_t c = 0; c < 3; ++c) {
            noise[c] += off[c] * off[c];
            sums.signal += b[c] * b[c];
            sums.noise += (a[c] - b[c]) * (a[c] - b[c]);
        }
    }
    const auto psnrOf = [&](size_t component) { return psnr(255, noise[component] / double(original.size())); };
    return {{psnrOf(0), psnrOf(1), psnrOf(2)}, sums.snr()};
}

} // namespace lmc::meshcolors
