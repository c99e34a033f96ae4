#include "app/cli/commands.h"

#include "codec/core/files.h"
#include "codec/core/platform.h"

#include <iostream>
#include <mutex>

namespace lmc::cli {

constexpr std::string_view clearLine = "\r\x1b[K";

ProgressLine::ProgressLine(const std::string& label)
    : m_progress(!platform::stderrIsTerminal() ? std::function<void(double)>()
                                               : [label, shown = std::make_shared<int>(-1)](double share) {
                                                     static std::mutex mutex;
                                                     const std::lock_guard lock(mutex);
                                                     if (const auto percent = int(100 * share); percent > *shown)
                                                         std::cerr << clearLine << label << ' ' << (*shown = percent)
                                                                   << '%' << std::flush;
                                                 }) {}

ProgressLine::~ProgressLine() {
    if (platform::stderrIsTerminal())
        std::cerr << clearLine << std::flush;
}

void printError(const std::string& message) {
    std::cerr << "lmc: " << message << '\n';
}

void printWarnings(const app::Report& report) {
    for (const std::string& warning : report.warnings)
        printError("warning: " + warning);
    if (report.passed == false && !report.verdict.empty())
        printError(report.verdict);
}

void printOrWrite(const std::string& text, const std::filesystem::path& file) {
    if (!file.empty())
        writeFile(file, asBytes(text));
    else if (!(std::cout << text << std::flush))
        throw Error("the standard output cannot be written");
}

void printReport(const app::Report& report, const Options& options) {
    printWarnings(report);
    printOrWrite(options.json ? toJson(report) : toText(report), {});
}

/// Those of these figures that the report has, each after its words.
static std::string figuresLine(const app::Report& report,
                               std::initializer_list<std::pair<const char*, const char*>> wordsByKey) {
    std::string line;
    for (const auto& [key, words] : wordsByKey)
        if (const app::Figure* figure = report.find(key))
            line.append(line.empty() ? "" : ", ")
                .append(words)
                .append(app::showValue(figure->value, figure->field.unit));
    return line;
}

void printEncoded(const app::Report& report, const Options& options) {
    if (options.json)
        return printReport(report, options);
    printWarnings(report);
    const std::string size = figuresLine(report, {{"bytes", ""}, {"ratio", "ratio "}}),
                      quality = figuresLine(report, {{"min_snr", report.find("frames") ? "worst frame " : "SNR "},
                                                     {"min_local_snr", "worst patch "},
                                                     {"max_error_percent", "worst texel "},
                                                     {"psnr", "PSNR "},
                                                     {"psnr_y", "PSNR of Y "},
                                                     {"mssim", "MSSIM "}}),
                      place = report.passed == false ? "nothing: the target was missed"
                                                     : toUtf8(report.file) + " (lmc info describes it)";
    printOrWrite("Size     " + size + "\nQuality  " + quality + "\nWrote    " + place + "\n", {});
}

} // namespace lmc::cli
