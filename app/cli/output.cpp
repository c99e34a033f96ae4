#include "app/cli/commands.h"

#include "app/report/time_left.h"
#include "codec/core/files.h"
#include "codec/core/platform.h"

#include <chrono>
#include <iostream>
#include <mutex>

namespace lmc::cli {

constexpr std::string_view clearLine = "\r\x1b[K";

struct ProgressLine::Line {
    void show(double done) {
        constexpr double secondsBetween = 0.2;
        const std::lock_guard lock(mutex);
        const double seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
        share = std::max(share, done);
        if (seconds < nextShowing)
            return;
        nextShowing = seconds + secondsBetween;
        timeLeft.add(seconds, share);
        const std::string left = timeLeft.text();
        std::cerr << clearLine << label << ' ' << int(100 * share) << '%' << (left.empty() ? "" : ", ") << left
                  << std::flush;
    }

    std::mutex mutex;
    std::string label;
    std::chrono::steady_clock::time_point start = std::chrono::steady_clock::now();
    app::TimeLeft timeLeft;
    double share = 0, nextShowing = 0;
};

ProgressLine::ProgressLine(const std::string& label)
    : m_line(std::make_shared<Line>()),
      m_progress(platform::stderrIsTerminal() ? [line = m_line](double share) { line->show(share); }
                                              : std::function<void(double)>()) {
    setLabel(label);
}

void ProgressLine::setLabel(const std::string& label) {
    m_line->label = label;
    m_line->nextShowing = 0;
    m_progress.report(0);
}

ProgressLine::~ProgressLine() {
    if (platform::stderrIsTerminal())
        std::cerr << clearLine << std::flush;
}

void printError(const std::string& message) {
    std::cerr << (platform::stderrIsTerminal() ? clearLine : "") << "lmc: " << message << '\n';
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
