#pragma once

#include "codec/core/rect.h"
#include "codec/core/settings.h"

#include <cstdint>

namespace lmc::lightmap {

/// How much the artist cares for each patch. Each level up halves the error that it may have, and each level down
/// doubles it.
class Importance {
public:
    static constexpr int mostLevel = 2;

    Importance() = default;
    /// From the settings `important` and then `importance`. Text that is not valid is an Error.
    explicit Importance(const Settings& settings);

    /// For every patch that the texels touch.
    void set(const Rect& texels, int level);
    /// That of the most important patch that the texels touch.
    int levelOf(const Rect& texels) const;
    /// What their allowed error is multiplied by.
    double errorShare(const Rect& texels) const;

    struct Region {
        Rect texels;
        int level = 0;
    };
    /// Few rectangles that do not overlap, and cover every patch whose level is not 0.
    std::vector<Region> regions() const;
    /// As the setting `importance` has it: "x,y,width,height,level" for each region, joined by semicolons.
    std::string text() const;

private:
    /// By row and column of patches. What lies beyond is 0.
    std::vector<std::vector<int8_t>> m_levels;
};

/// The setting `important`: "x,y,width,height" for each region, joined by semicolons.
std::vector<Rect> parseRegions(std::string_view text);
std::string formatRegions(const std::vector<Rect>& regions);

} // namespace lmc::lightmap
