#pragma once

#include "app/project/project.h"
#include "app/report/report.h"
#include "codec/core/progress.h"

namespace lmc::cli {

enum Status { Done = 0, TargetMissed = 1, Failed = 2 };

struct Options {
    std::string kind = "lightmaps", shell, sampledAs;
    int threads = 0;
    std::filesystem::path input, file, output, csv, report, against;
    /// The declared settings that were given as flags.
    Settings settings;
    std::optional<double> minSnr, minLocalSnr, allow, below;
    std::vector<std::string> only;
    bool json = false, asCsv = false, force = false, list = false, estimate = false, trace = false;
};

Status sample(const Options& options);
Status scan(const Options& options);
Status encode(const Options& options);
Status decode(const Options& options);
Status compare(const Options& options);
Status gaps(const Options& options);
Status convert(const Options& options);
Status info(const Options& options);
Status batch(const Options& options);
Status exportWeb(const Options& options);
Status devices(const Options& options);

/// The project that `input` names, or one of that input alone, with the flags' settings. `output` may be empty.
app::Project projectOf(const Options& options, const std::filesystem::path& output);

/// Shows a percentage and the time left on a terminal's stderr for as long as it lives.
class ProgressLine {
public:
    explicit ProgressLine(const std::string& label);
    ProgressLine(const ProgressLine&) = delete;
    ~ProgressLine();

    operator const Progress&() const { return m_progress; }
    void setLabel(const std::string& label);

private:
    struct Line;
    std::shared_ptr<Line> m_line;
    Progress m_progress;
};

void printError(const std::string& message);
void printWarnings(const app::Report& report);
/// Warnings to stderr, the rest to stdout.
void printReport(const app::Report& report, const Options& options);
/// The same, but for people only three lines: the size, the quality and where it went.
void printEncoded(const app::Report& report, const Options& options);
/// To stdout, if there is no file.
void printOrWrite(const std::string& text, const std::filesystem::path& file);

} // namespace lmc::cli
