#include "codec/io/tables/times_table.h"

#include "codec/io/tables/csv.h"
#include "codec/io/tables/text_file.h"

#include <map>

namespace lmc::io {
namespace {

using TimeRows = std::vector<const CsvTable::Row*>;

/// Knows a frame by its file's name, with or without the extension, and by its folder's, unless another has the same.
class FrameIndex {
public:
    explicit FrameIndex(const std::vector<std::filesystem::path>& frames) {
        for (size_t frame = 0; frame < frames.size(); ++frame) {
            const std::filesystem::path& path = frames[frame];
            for (const auto& name : {path.filename(), path.stem(), path.parent_path().filename()})
                if (auto& known = m_frames.emplace(lowerCase(toUtf8(name)), frame).first->second; known != frame)
                    known.reset();
        }
    }

    std::optional<size_t> find(std::string_view path) const {
        while (!path.empty()) {
            const size_t start = path.find_last_of("/\\") + 1;
            if (const auto found = m_frames.find(lowerCase(path.substr(start)));
                found != m_frames.end() && found->second)
                return found->second;
            path = path.substr(0, start ? start - 1 : 0);
        }
        return std::nullopt;
    }

private:
    std::map<std::string, std::optional<size_t>> m_frames;
};

/// False if the column names no frame at all: then it holds labels.
bool orderByNames(TimeRows& rows, size_t column, const FrameIndex& index) {
    if (std::ranges::none_of(rows, [&](const auto* row) { return index.find(row->cells[column]).has_value(); }))
        return false;
    TimeRows ordered(rows.size());
    for (const CsvTable::Row* row : rows) {
        const auto frame = index.find(row->cells[column]);
        if (!frame || std::exchange(ordered[*frame], row))
            throw Error(Text::tr("line %1 names \"%2\", which is no frame here, or is named twice")
                            .arg(row->line, row->cells[column]));
    }
    rows = ordered;
    return true;
}

TimeRows rowsByFrame(const CsvTable& table, const std::vector<std::filesystem::path>& frames) {
    TimeRows rows;
    for (const CsvTable::Row& row : table.rows())
        rows.push_back(&row);
    if (rows.size() != frames.size())
        return rows;
    const FrameIndex index(frames);
    for (const char* name : {"file", "filename", "folder", "name"})
        if (const auto column = table.column(name); column && orderByNames(rows, *column, index))
            return rows;
    if (const auto column = table.column("frame")) {
        const auto number = [&](const CsvTable::Row* row) { return parseNumber(row->cells[*column]); };
        if (std::ranges::all_of(rows, [&](const auto* row) { return number(row).has_value(); }))
            std::ranges::stable_sort(rows, {}, number);
        else
            orderByNames(rows, *column, index);
    }
    return rows;
}

} // namespace

FrameTimes decodeTimes(ByteView bytes, const std::vector<std::filesystem::path>& frames) {
    const CsvTable table(bytes, {"time", "hours"});
    const size_t column = table.column("hours").value_or(table.column("time").value_or(0));
    FrameTimes times;
    for (const CsvTable::Row* row : rowsByFrame(table, frames)) {
        const auto clock = lightmap::parseTime(row->cells[column]);
        // 6.30 could be half past six as well as 6.3 hours.
        if (!clock && table.header()[column] == "time")
            throw Error(
                Text::tr("line %1 has the time \"%2\": write it as 06:30, or name the column hours for decimal hours")
                    .arg(row->line, row->cells[column]));
        times.hours.push_back(clock ? *clock : table.number(*row, column));
        if (const auto loop = table.column("loop"))
            times.loops = times.loops && table.number(*row, *loop) != 0;
    }
    return times;
}

Bytes encodeTimes(const lightmap::Timeline& timeline) {
    std::string text = "frame,hours,loop\n";
    for (int frame = 0; frame < timeline.frames(); ++frame)
        text +=
            std::to_string(frame) + "," + formatNumber(timeline.hours(frame)) + (timeline.loops() ? ",1\n" : ",0\n");
    return {text.begin(), text.end()};
}

} // namespace lmc::io
