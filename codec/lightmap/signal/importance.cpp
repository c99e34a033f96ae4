#include "codec/lightmap/signal/importance.h"

#include "codec/core/error.h"
#include "codec/core/limits.h"
#include "codec/core/text.h"
#include "codec/lightmap/quality/survey.h"

#include <cmath>

namespace lmc::lightmap {

/// Four numbers for each, or five with the level. None if the text is not that.
static std::optional<std::vector<Importance::Region>> regionsIn(std::string_view text, bool hasLevels) {
    const size_t count = hasLevels ? 5 : 4;
    std::vector<int> numbers;
    for (size_t start = 0, end = 0; start < text.size(); start = end + 1) {
        end = std::min(text.find_first_of(",; \t\r\n", start), text.size());
        if (end == start)
            continue;
        const bool isLevel = numbers.size() % count == 4;
        const double number = parseNumber(text.substr(start, end - start)).value_or(NAN);
        if (number != std::floor(number) ||
            (isLevel ? std::abs(number) > Importance::mostLevel : number < 0 || number > maxImageSide))
            return std::nullopt;
        numbers.push_back(int(number));
    }
    if (numbers.size() % count)
        return std::nullopt;
    std::vector<Importance::Region> regions;
    for (size_t i = 0; i < numbers.size(); i += count)
        regions.push_back({{numbers[i], numbers[i + 1], numbers[i + 2], numbers[i + 3]},
                           hasLevels ? numbers[i + 4] : Importance::mostLevel});
    return regions;
}

Importance::Importance(const Settings& settings) {
    for (const Rect& region : parseRegions(settings.text("important")))
        set(region, mostLevel);
    const auto regions = regionsIn(settings.text("importance"), true);
    if (!regions)
        throw Error(Text::tr("importance is \"%1\", but must be x,y,width,height in texels and a level from -2 to 2, "
                             "with semicolons between regions")
                        .arg(settings.text("importance")));
    for (const Region& region : *regions)
        set(region.texels, region.level);
}

void Importance::set(const Rect& texels, int level) {
    const Rect part = texels.intersected({0, 0, maxImageSide, maxImageSide});
    if (part.empty())
        return;
    const auto rows = size_t(part.bottom() - 1) / patchSide + 1, columns = size_t(part.right() - 1) / patchSide + 1;
    m_levels.resize(std::max(m_levels.size(), rows));
    for (auto y = size_t(part.y / patchSide); y < rows; ++y) {
        m_levels[y].resize(std::max(m_levels[y].size(), columns));
        std::fill(m_levels[y].begin() + part.x / patchSide, m_levels[y].begin() + std::ptrdiff_t(columns),
                  int8_t(std::clamp(level, -mostLevel, mostLevel)));
    }
}

int Importance::levelOf(const Rect& texels) const {
    if (m_levels.empty() || texels.empty())
        return 0;
    int level = -mostLevel;
    for (auto y = size_t(texels.y / patchSide); y <= size_t(texels.bottom() - 1) / patchSide; ++y)
        for (auto x = size_t(texels.x / patchSide); x <= size_t(texels.right() - 1) / patchSide; ++x)
            level = std::max<int>(level, y < m_levels.size() && x < m_levels[y].size() ? m_levels[y][x] : 0);
    return level;
}

double Importance::errorShare(const Rect& texels) const {
    return std::ldexp(1.0, -levelOf(texels));
}

std::vector<Importance::Region> Importance::regions() const {
    std::vector<Region> regions;
    // The regions that reach the last row, by their left, width and level. A run that matches one extends it.
    std::map<std::tuple<int, int, int>, size_t> above;
    for (size_t y = 0; y < m_levels.size(); ++y) {
        std::map<std::tuple<int, int, int>, size_t> here;
        const std::vector<int8_t>& row = m_levels[y];
        for (size_t x = 0, end = 0; x < row.size(); x = end) {
            while (end < row.size() && row[end] == row[x])
                ++end;
            if (row[x] == 0)
                continue;
            const Region run{{int(x) * patchSide, int(y) * patchSide, int(end - x) * patchSide, 0}, row[x]};
            const std::tuple key(run.texels.x, run.texels.width, run.level);
            const size_t number = here[key] = above.contains(key) ? above[key] : regions.size();
            if (number == regions.size())
                regions.push_back(run);
            regions[number].texels.height += patchSide;
        }
        above = std::move(here);
    }
    return regions;
}

std::string Importance::text() const {
    std::string text;
    for (const Region& region : regions())
        text += (text.empty() ? "" : ";") + formatRegions({region.texels}) + "," + std::to_string(region.level);
    return text;
}

std::vector<Rect> parseRegions(std::string_view text) {
    const auto regions = regionsIn(text, false);
    if (!regions)
        throw Error(
            Text::tr("important is \"%1\", but must be x,y,width,height in texels, with semicolons between regions")
                .arg(text));
    std::vector<Rect> rects(regions->size());
    std::ranges::transform(*regions, rects.begin(), &Importance::Region::texels);
    return rects;
}

std::string formatRegions(const std::vector<Rect>& regions) {
    std::string text;
    for (const Rect& r : regions)
        text += (text.empty() ? "" : ";") + std::to_string(r.x) + "," + std::to_string(r.y) + "," +
                std::to_string(r.width) + "," + std::to_string(r.height);
    return text;
}

} // namespace lmc::lightmap
