#include "codec/bakes/table_csv.h"

#include "codec/core/error.h"
#include "codec/io/tables/csv.h"
#include "codec/io/tables/text_file.h"

#include <bit>

namespace lmc::bakes {

std::string encodeBakeTable(const std::vector<Row>& rows) {
    std::string text = "file,system,time,layer,unused,state,lamp\n";
    for (const Row& row : rows) {
        // A line that starts with # would be a comment.
        const std::string file = pathText(row.file);
        text += io::csvText(file.starts_with('#') ? "./" + file : file) + "," + io::csvText(row.system) + ",";
        if (row.hours && row.isUsed()) {
            const std::string time = lightmap::formatTime(*row.hours, true);
            text += time.ends_with(":00") ? time.substr(0, time.size() - 3) : time;
        }
        text += "," + (row.isUsed() ? io::csvText(layerText(row.layer, row.file)) : "") + "," + io::csvText(row.unused);
        for (const Part part : {Part::State, Part::Lamp})
            text += "," + (row.isUsed() && row.part == part ? io::csvText(row.bake) : "");
        text += "\n";
    }
    return text;
}

bool isBakeTable(ByteView bytes) {
    try {
        const io::CsvTable table(bytes, {"file"});
        return table.column("system") && table.column("layer");
    } catch (const Error&) {
        return false;
    }
}

namespace {

/// Spreadsheets still save in code pages, which nothing in the file names.
bool isUtf8(std::string_view text) {
    int trailing = 0;
    for (const char letter : text) {
        const int ones = std::countl_one(uint8_t(letter));
        if ((ones == 1) != (trailing > 0) || ones > 4)
            return false;
        trailing = ones == 1 ? trailing - 1 : std::max(ones - 1, 0);
    }
    return trailing == 0;
}

bool canNameFile(const std::string& name) {
    return name.find_first_of("/\\") == std::string::npos && !name.starts_with('.') &&
           std::ranges::none_of(name, [](uint8_t letter) { return letter < ' '; });
}

class TableReader {
public:
    TableReader(Scan& scan, std::string_view text) : m_scan(scan), m_table(asBytes(text), {"file"}) {
        if (!m_table.column("time") && !m_table.column("hours") && !m_table.column("lamp") && !m_table.column("state"))
            throw Error(Text::tr("no row is a header with the column %1").arg("time"));
        for (size_t row = 0; row < scan.rows.size(); ++row) {
            const std::string file = pathText(scan.rows[row].file);
            m_rowOf[file] = row;
            m_rowOf.emplace(io::lowerCase(file), row);
        }
    }

    void read() {
        std::vector<std::vector<Row>> listed(m_scan.rows.size());
        for (const io::CsvTable::Row& line : m_table.rows()) {
            const auto row = rowOf(line);
            const std::string system = cell(line, "system"), reason = cell(line, "unused");
            if (!isUtf8(system + cell(line, "state") + cell(line, "lamp")) || (!row && !isUtf8(cell(line, "file"))))
                throw Error(Text::tr("line %1 is not in UTF-8 or UTF-16: save the table as CSV UTF-8").arg(line.line));
            if (!system.empty() && !reason.empty())
                throw Error(
                    Text::tr("line %1 has both a system and a reason not to use the file: clear one").arg(line.line));
            const bool used = m_table.column("system") ? !system.empty() : reason.empty();
            if (!used && reason.empty() && !(cell(line, "time") + cell(line, "hours")).empty())
                throw Error(
                    Text::tr("line %1 has a time but no system: name one, or say why it is unused").arg(line.line));
            if (!row && used)
                throw Error(Text::tr("line %1 names \"%2\", which is no image in %3")
                                .arg(line.line, cell(line, "file"), m_scan.root));
            if (row && used)
                listed[*row].push_back(placed(line, m_scan.rows[*row], system.empty() ? m_scan.rootName : system));
            else if (row && m_scan.rows[*row].isUsed())
                m_scan.rows[*row].leaveOut(reason.empty() ? Text::tr("the table leaves it out") : reason);
        }
        std::vector<Row> rows;
        for (size_t index = 0; index < listed.size(); ++index) {
            Row& row = m_scan.rows[index];
            if (row.isUsed())
                row.leaveOut(Text::tr("it is not in the table"));
            if (listed[index].empty())
                rows.push_back(std::move(row));
            std::ranges::move(listed[index], std::back_inserter(rows));
        }
        m_scan.rows = std::move(rows);
    }

private:
    std::string cell(const io::CsvTable::Row& line, const char* name) const {
        const auto column = m_table.column(name);
        const std::string text = column ? line.cells[*column] : "";
        // csvText() puts an apostrophe before what a spreadsheet would take for a formula.
        return text.starts_with('\'') && text.find_first_of("=+-@") == 1 ? text.substr(1) : text;
    }

    std::optional<size_t> rowOf(const io::CsvTable::Row& line) const {
        std::string file = cell(line, "file");
        std::ranges::replace(file, '\\', '/');
        // The path may start above the folder.
        for (size_t start = 0; start < file.size(); start = std::min(file.find('/', start), file.size()) + 1) {
            const std::string before = file.substr(0, start), rest = file.substr(start);
            if (start > 0 && before != "./" && !("/" + before).ends_with("/" + m_scan.rootName + "/"))
                continue;
            for (const std::string& spelling : {rest, io::lowerCase(rest)})
                if (const auto found = m_rowOf.find(spelling); found != m_rowOf.end())
                    return found->second;
        }
        return std::nullopt;
    }

    Row placed(const io::CsvTable::Row& line, const Row& found, const std::string& system) const {
        const std::filesystem::path& file = found.file;
        if (!canNameFile(system) || system.find(':') != std::string::npos)
            throw Error(Text::tr("line %1 has the system \"%2\", which cannot name a file").arg(line.line, system));
        Row row{.file = file, .system = system, .profile = found.profile};
        try {
            row.layer = layerNamed(cell(line, "layer"), file);
        } catch (const Error& error) {
            throw Error(Text::tr("line %1: %2").arg(line.line, error.what()));
        }
        if (!io::isImageFile(file))
            row.layer = {LMC_PROBES};
        const std::string time = cell(line, "time");
        if (const auto column = m_table.column("hours"); column && !line.cells[*column].empty())
            row.hours = m_table.number(line, *column);
        else if (!time.empty() && !(row.hours = lightmap::parseTime(time)))
            throw Error(
                Text::tr("line %1 has the time \"%2\": write it as 06:30, or name the column hours for decimal hours")
                    .arg(line.line, time));
        const std::string state = cell(line, "state"), lamp = cell(line, "lamp");
        if (row.hours.has_value() + !state.empty() + !lamp.empty() > 1)
            throw Error(Text::tr("line %1 may have only one of a time, a state and a lamp").arg(line.line));
        if (!canNameFile(state + lamp))
            throw Error(
                Text::tr("line %1 has the name \"%2\", which cannot name a folder").arg(line.line, state + lamp));
        if (!state.empty() || !lamp.empty())
            row.setAside(lamp.empty() ? Part::State : Part::Lamp, state + lamp);
        else if (!row.hours && io::isImageFile(file))
            throw Error(Text::tr("line %1 has no time: write one such as 06:30, or a name in the column state or lamp")
                            .arg(line.line));
        if (row.hours && !(*row.hours >= 0 && *row.hours <= lightmap::hoursPerDay))
            throw Error(Text::tr("line %1 has a time that is not from 00:00 to 24:00").arg(line.line));
        if (row.hours)
            row.bake = row.timeName = lightmap::formatTime(*row.hours, true);
        return row;
    }

    Scan& m_scan;
    io::CsvTable m_table;
    std::map<std::string, size_t> m_rowOf;
};

} // namespace

void placeByTable(Scan& scan, std::string_view text) {
    TableReader(scan, text).read();
}

} // namespace lmc::bakes
