#include "app/cli/commands.h"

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

void printReport(const app::Report& report, const Options& options) {
    printWarnings(report);
    if (!(std::cout << (options.json ? toJson(report) : toText(report)) << std::flush))
        throw Error("the standard output cannot be written");
}

} // namespace lmc::cli
