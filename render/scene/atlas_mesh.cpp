#include "render/scene/atlas_mesh.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace lmc::scene {

namespace {

constexpr int firstTile = 1001, lastTile = 1999, tilesInRow = 10;

bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

std::optional<int> endingNumber(const std::string& name) {
    constexpr size_t mostDigits = 6;
    size_t start = name.size();
    while (start > 0 && isDigit(name[start - 1]))
        --start;
    const size_t digits = name.size() - start;
    return digits > 0 && digits <= mostDigits ? std::optional(std::stoi(name.substr(start))) : std::nullopt;
}

/// In lower case, with one space before and after each word. Exporters swap spaces, hyphens and underscores freely.
std::string wordsOf(const std::string& name) {
    std::string words = " ";
    for (const char letter : name + " ") {
        const bool upper = letter >= 'A' && letter <= 'Z';
        if (upper || (letter >= 'a' && letter <= 'z') || isDigit(letter) || (letter & 0x80))
            words += upper ? char(letter - 'A' + 'a') : letter;
        else if (words.back() != ' ')
            words += ' ';
    }
    return words;
}

/// The longest, so that "hall 2" wins over "hall".
int systemNamedIn(const std::string& name, const std::vector<std::string>& systemWords) {
    const std::string words = wordsOf(name);
    int found = noAtlas;
    size_t longest = 1;
    for (size_t system = 0; system < systemWords.size(); ++system) {
        if (systemWords[system].size() > longest && words.find(systemWords[system]) != std::string::npos) {
            longest = systemWords[system].size();
            found = int(system);
        }
    }
    return found;
}

/// By its middle, since corners may lie on a tile's edge. Rows count upwards, and v runs down.
std::optional<int> tileOfTriangle(const Mesh& mesh, size_t triangle) {
    const Point2* uv = &mesh.uvs[3 * triangle];
    const float column = std::floor((uv[0][0] + uv[1][0] + uv[2][0]) / 3),
                row = std::floor(1 - (uv[0][1] + uv[1][1] + uv[2][1]) / 3);
    if (column >= 0 && column < tilesInRow && row >= 0 && row * tilesInRow + column <= lastTile - firstTile)
        return firstTile + int(row) * tilesInRow + int(column);
    return std::nullopt;
}

std::map<int, int> systemsByTile(const Mesh& mesh, std::span<const std::string> systems, bool namedOtherwise) {
    std::map<int, int> byTile;
    for (size_t system = 0; system < systems.size(); ++system)
        if (const auto tile = udimTileOf(systems[system]))
            byTile.emplace(*tile, int(system));
    bool spansTiles = false;
    for (size_t triangle = 0; triangle < mesh.triangleCount() && !spansTiles; ++triangle)
        spansTiles = tileOfTriangle(mesh, triangle).value_or(firstTile) != firstTile;
    if (!spansTiles && (namedOtherwise || !byTile.contains(firstTile)))
        return {};
    if (byTile.empty() && systems.size() > 1 && !namedOtherwise)
        for (size_t system = 0; system < systems.size(); ++system)
            if (const auto index = lightmapIndexOf(systems[system]))
                byTile.emplace(firstTile + *index, int(system));
    return byTile;
}

} // namespace

std::optional<int> udimTileOf(const std::string& system) {
    const auto number = endingNumber(system);
    return number >= firstTile && number <= lastTile ? number : std::nullopt;
}

std::optional<int> lightmapIndexOf(const std::string& system) {
    return udimTileOf(system) ? std::nullopt : endingNumber(system);
}

AtlasMesh assignAtlases(Mesh mesh, std::span<const std::string> systems, int fallback) {
    mesh.uvs.resize(mesh.corners.size());
    std::vector<int> atlasOf(mesh.triangleCount(), noAtlas);
    const auto anyAssigned = [&] { return std::ranges::any_of(atlasOf, [](int atlas) { return atlas != noAtlas; }); };

    std::vector<std::string> systemWords(systems.size());
    std::ranges::transform(systems, systemWords.begin(), wordsOf);
    for (size_t part = 0; part < mesh.parts.size(); ++part) {
        const int byMaterial = systemNamedIn(mesh.parts[part].material, systemWords);
        std::fill(atlasOf.data() + mesh.parts[part].firstTriangle, atlasOf.data() + mesh.partEnd(part),
                  byMaterial != noAtlas ? byMaterial : systemNamedIn(mesh.parts[part].object, systemWords));
    }
    // A lone atlas is named after its folder, and an object that happens to share the name means nothing by it.
    if (systems.size() == 1 && !endingNumber(systems[0]))
        std::ranges::fill(atlasOf, noAtlas);

    const std::map<int, int> byTile = systemsByTile(mesh, systems, anyAssigned());
    for (size_t triangle = 0; triangle < atlasOf.size(); ++triangle) {
        const int tile = tileOfTriangle(mesh, triangle).value_or(0);
        if (atlasOf[triangle] == noAtlas && byTile.contains(tile))
            atlasOf[triangle] = byTile.at(tile);
        if (atlasOf[triangle] == noAtlas || tile == 0)
            continue;
        const int column = (tile - firstTile) % tilesInRow, row = (tile - firstTile) / tilesInRow;
        for (Point2& uv : std::span(mesh.uvs).subspan(3 * triangle, 3))
            uv = {uv[0] - float(column), uv[1] + float(row)};
    }
    const bool namesAtlases = anyAssigned();
    if (!namesAtlases)
        std::ranges::fill(atlasOf, fallback);
    return {std::move(mesh), std::move(atlasOf), namesAtlases};
}

} // namespace lmc::scene
