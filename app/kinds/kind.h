// What the command line and the window need to know about a kind of data.
#pragma once

#include "app/report/report.h"
#include "codec/container/container.h"
#include "codec/core/progress.h"

namespace lmc::app {

struct Encoded {
    Container file;
    /// How near it came to a target that it missed, or empty.
    std::string shortfall;
    /// Its quality, as measured on the decoded result.
    std::vector<Figure> figures;
    /// As in a Report, where the window shows them.
    Table details;
    std::vector<std::string> warnings;
    /// What rate control decided, if the kind has any.
    std::string trace;
};

/// The size of the file whose worst patch has that many dB.
struct RatePoint {
    double localSnr = 0;
    uint64_t bytes = 0;
};

/// An input that has been read.
class Source {
public:
    virtual ~Source() = default;

    enum class Detail { Figures, Pictures };

    virtual uint64_t rawBytes() const = 0;
    /// Tunes to the targets among the settings, if there are any.
    virtual Encoded encode(const Settings& settings, const Progress& progress) const = 0;
    /// Adds the file's quality to a report, with the figure min_snr. A file that does not fit the input is an Error.
    virtual void compare(const Container& file, Detail detail, Report& report, const Progress& progress) const = 0;

    /// A quick estimate over rising local SNR, the same on every machine. Empty if these settings can give none.
    virtual std::vector<RatePoint> sizeCurve(const Settings&, const Progress&) const { return {}; }

    /// A small part of a slow input, for a preview. Null if there is no need.
    virtual std::shared_ptr<const Source> subset() const { return nullptr; }

    std::vector<std::filesystem::path> files;
    std::vector<std::string> warnings;
};

/// One input's worth of files. A folder may hold several.
struct System {
    /// The value of the setting `system` that selects it.
    std::string name;
    std::vector<std::filesystem::path> files;
    /// All that was concluded from names and side files, such as each frame's time. Stamps include it.
    std::string layout;
    /// As Kind::open(), without looking for the files again. It may be empty, and needs the same input settings.
    std::function<std::shared_ptr<const Source>(const Settings&, const Progress&)> open;
    /// Which of the engine's lightmaps it is, if that is known.
    std::optional<int> index;
};

class Kind {
public:
    virtual ~Kind() = default;

    /// As typed in `lmc sample`.
    virtual std::string_view name() const = 0;
    /// As it stands in a file.
    virtual std::string_view tag() const = 0;

    virtual Declarations codecSettings() const = 0;
    /// What the window starts with: the default quality, without the search for it.
    virtual Settings startingSettings() const { return {}; }
    virtual Declarations inputSettings() const { return {}; }
    virtual Declarations decodeSettings() const { return {}; }
    virtual Declarations convertSettings() const { return {}; }
    /// None if the kind has no sample.
    virtual Declarations sampleSettings() const { return {}; }

    /// By names and first bytes only.
    virtual bool recognises(const std::filesystem::path& input, const Settings& settings) const = 0;
    virtual std::vector<System> systems(const std::filesystem::path& input, const Settings&) const {
        return {{toUtf8(input.stem()), {input}}};
    }
    virtual std::shared_ptr<const Source> open(const std::filesystem::path& input, const Settings& settings,
                                               const Progress& progress) const = 0;

    /// Returns warnings.
    virtual std::vector<std::string> decode(const Container& file, const std::filesystem::path& output,
                                            const Settings& settings, const Progress& progress) const = 0;
    /// Adds the sizes and the structure of a file to a report.
    virtual void describe(const Container& file, Report& report) const = 0;
    /// Writes an input in the kind's own uncompressed form.
    virtual void convert(const Source& source, const std::filesystem::path& output, const Settings& settings,
                         const Progress& progress) const;
    virtual void writeSample(const std::filesystem::path& output, const Settings& settings,
                             const Progress& progress) const;

    /// The codec's and the input's.
    Declarations encodeSettings() const;
};

/// Lightmaps first.
const std::vector<const Kind*>& allKinds();
const Kind& kindNamed(std::string_view name);
const Kind& kindOf(const Container& file);
/// Whatever no other kind recognises is taken for lightmaps, whose reader explains what is wrong.
const Kind& kindOfInput(const std::filesystem::path& input, const Settings& settings);

/// The mesh that the window shows the data on.
Setting meshSetting();
Setting sampleSizeSetting(int usual, int least);
/// False for whatever is no readable file.
bool startsWith(const std::filesystem::path& file, std::string_view magic);

Report describeFile(const Container& file);
Report compareFile(const Source& source, const std::filesystem::path& input, const Container& file,
                   Source::Detail detail, const Progress& progress);

/// Throws an Error if writing `output` would replace one of `inputs`.
void requireNotAnInput(const std::filesystem::path& output, const std::vector<std::filesystem::path>& inputs);

} // namespace lmc::app
