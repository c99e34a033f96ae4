#include "codec/lightmap/rate/trace.h"

#include "codec/core/text.h"

#include <algorithm>

namespace lmc::lightmap::rate {

static std::string rowOf(std::initializer_list<std::string> cells) {
    constexpr size_t width = 14;
    std::string row;
    for (const std::string& cell : cells)
        row += std::string(width - std::min(cell.size(), width - 1), ' ') + cell;
    return row + '\n';
}

std::string Trace::text() const {
    const auto brief = [](double value) { return formatNumber(value, 3); };
    if (rounds.empty() && std::ranges::all_of(frames, [](const Frame& frame) { return frame.errorRatio == 0; }))
        return "  no frame has noise under a limit, so no weight was moved\n";
    std::string text =
        rowOf({"stage", "pages", "median ratio", "worst ratio", "least weight", "median weight", "most weight"});
    for (const Round& round : rounds)
        text += rowOf({round.stage, std::to_string(round.pages), brief(round.medianRatio), brief(round.worstRatio),
                       brief(round.leastWeight), brief(round.medianWeight), brief(round.mostWeight)});
    text += rowOf({"frame", "weight", "error ratio", "touched up"});
    for (size_t frame = 0; frame < frames.size(); ++frame)
        text += rowOf({std::to_string(frame), brief(frames[frame].weight), brief(frames[frame].errorRatio),
                       brief(frames[frame].touchedUp)});
    return text;
}

} // namespace lmc::lightmap::rate
