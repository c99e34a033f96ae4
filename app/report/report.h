// What `lmc info` and `lmc compare` find, in a form that every kind of data shares.
#pragma once

#include "codec/core/image.h"
#include "codec/core/settings.h"
#include "codec/lightmap/quality/gaps.h"
#include "codec/lightmap/quality/patch_tally.h"

#include <variant>

namespace lmc::lightmap {
struct GameFormat;
}

namespace lmc::app {

/// A number of dB that is +Inf stands for an exact result.
using Value = std::variant<double, std::string>;

/// `key` is for programs and never changes; `label` is for people.
struct Field {
    std::string key, label, unit;
};

struct Figure {
    Field field;
    Value value;
    /// That of the original in the same texture format, if the figure was taken in one.
    std::optional<Value> original;
};

struct Table {
    std::string key, title;
    std::vector<Field> columns;
    std::vector<std::vector<Value>> rows;

    /// The number of columns if none has that key.
    size_t column(std::string_view name) const;
};

struct Plot {
    std::string title, unit;
    /// The x axis is the time of day.
    std::vector<double> hours, values;
    /// The figure that is its lowest value, and the gate that was set for that.
    std::string figure;
    std::optional<double> gate;
    /// As for a Figure. It may be empty.
    std::vector<double> originalValues;
};

struct PictureRow {
    std::string caption;
    /// Rgba8, ready for a screen.
    std::vector<std::pair<std::string, Image>> pictures;
    /// A report opens with what got worse, and then the worst spots, each by falling rank.
    enum class Place { Later, Worst, Worse } place = Place::Later;
    double rank = 0;
};

/// The least quality that a build must have, in dB.
struct Gates {
    std::optional<double> minSnr, minLocalSnr;
    /// The percentage of patches that may miss `minLocalSnr`, in each layer of each atlas, state and lamp.
    std::optional<double> allow;

    bool operator==(const Gates&) const = default;
};

struct Report {
    std::filesystem::path input, file;
    std::vector<Figure> figures;
    Settings settings;
    /// Short tables, which are always shown.
    std::vector<Table> tables;
    /// For programs only, each under its key.
    std::vector<std::pair<std::string, std::vector<std::string>>> lists;
    /// A row for each frame or part: the CSV.
    Table details;
    std::vector<Plot> plots;
    std::vector<PictureRow> pictures;
    std::vector<std::string> warnings;
    /// Sentences for people, which follow the verdict.
    std::vector<std::string> findings;
    /// Kept so that a level can add up those of its atlases.
    std::vector<lightmap::Gap> gaps;
    /// What Gates::allow is held against: the file's, and the original's in the same texture format.
    std::vector<lightmap::PatchTally> tallies, originalTallies;
    /// Set by a quality gate.
    std::optional<bool> passed;
    std::string verdict;

    void add(Field field, Value value) { figures.push_back({std::move(field), std::move(value)}); }
    /// The file's size, the raw size, their ratio and the share saved.
    void addSizes(uint64_t fileBytes, uint64_t rawBytes);
    const Figure* find(std::string_view key) const;
    std::optional<double> number(std::string_view key) const;
    const Table* table(std::string_view key) const;
    /// Judges the figures min_snr and min_local_snr against the gates that there are. A gate without its figure is an
    /// Error. With tallies, it first sets the figure missed_patches_percent.
    void judge(const Gates& gates);
};

/// Throws an Error if `allow` is no percentage, or has no gate to loosen. `setting` is what gave it.
void requireUsable(const Gates& gates, const std::string& setting);

/// For people: rounded, with its unit.
std::string showValue(const Value& value, const std::string& unit);
/// The same, but with bytes as kB, MB or GB.
std::string showForPeople(const Value& value, const std::string& unit);
std::string showTable(const Table& table);

std::string toText(const Report& report);
/// An exact result is null.
std::string toJson(const Report& report);
std::string toCsv(const Report& report);
/// One page that needs no other file.
std::string toHtml(const Report& report);
/// By the file's extension: CSV, JSON, plain text for .txt, and else HTML.
std::string toFormatOf(const std::filesystem::path& file, const Report& report);
bool showsPictures(const std::filesystem::path& file);

} // namespace lmc::app
