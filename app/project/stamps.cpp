#include "app/project/stamps.h"

#include "app/kinds/lightmap_sun.h"
#include "codec/container/large_sections.h"
#include "codec/core/files.h"
#include "codec/core/platform.h"
#include "codec/io/meshes/mesh_file.h"

#include <sstream>

namespace lmc::app {

namespace fs = std::filesystem;

namespace {

/// Its parts are lines in this order, each with its line break.
struct Stamp {
    std::string settings, inputs, output, mark;
};
constexpr std::string_view outOfDateMark = "out of date\n";

std::string digestOf(ByteView bytes) {
    return std::to_string(bytes.size()) + " " + std::to_string(checksum(bytes)) + "\n";
}

std::string contentsOf(const fs::path& file) {
    const auto source = fileSource(file);
    return std::to_string(source->size()) + " " + std::to_string(checksumOf(*source, 0, source->size())) + "\n";
}

fs::path stampPath(const Task& task) {
    return fs::path(task.output) += ".stamp";
}

std::string stampText(const Task& task) {
    return fs::is_regular_file(stampPath(task)) ? std::string(asText(readFile(stampPath(task)))) : "";
}

/// Every release has written lines of two numbers.
bool isStampText(const std::string& text) {
    return text.ends_with('\n') && text.find(' ') != std::string::npos && text.find('\n') + 1 < text.size() &&
           text.substr(0, text.find(outOfDateMark)).find_first_not_of("0123456789 \n") == std::string::npos;
}

Stamp storedStamp(const Task& task) {
    Stamp stamp;
    std::istringstream lines(stampText(task));
    for (std::string* part : {&stamp.settings, &stamp.inputs, &stamp.output, &stamp.mark})
        if (std::getline(lines, *part))
            *part += '\n';
    return stamp;
}

bool writeStamp(const Task& task, const std::string& text) {
    if (fs::exists(stampPath(task)) && fileSize(stampPath(task)) > 0 && !hasStamp(task))
        return false;
    writeFile(stampPath(task), asBytes(text));
    return true;
}

/// The mesh that lightmaps are shown on shapes the output only if the sun is traced against it.
std::vector<fs::path> shapingFiles(const Task& task) {
    std::vector<fs::path> files = task.files;
    if (task.kind == allKinds().front() && !tracesSun(task.settings))
        std::erase_if(files, io::isMeshFile);
    return files;
}

/// A setting that names a file counts by that file's contents, so that a project can move. Neither the mesh to look
/// at nor the way that the work is done counts.
std::string settingsDigest(const Task& task) {
    std::string text = LMC_VERSION "\n";
    for (const auto& [name, value] : task.settings.values()) {
        if ((name == "mesh" && !tracesSun(task.settings)) || name == "memory" || name == "device" ||
            name == "checkpoint")
            continue;
        const bool isFile = namesFile(name, value) && fs::is_regular_file(pathFromUtf8(value));
        text.append(name).append("=").append(isFile ? contentsOf(pathFromUtf8(value)) : value).append("\n");
    }
    return digestOf(asBytes(text + (task.found ? task.found->layout : "")));
}

std::string inputsDigest(const Task& task, const std::function<std::string(const fs::path&)>& describe) {
    std::string text;
    for (const fs::path& file : shapingFiles(task))
        text += toUtf8(file.lexically_relative(task.input)) + " " + describe(file);
    return digestOf(asBytes(text));
}

/// Whether an input may have changed since the stamp was written. It is cheap, and errs only towards yes.
bool inputsAreNewer(const Task& task) {
    const std::optional<int64_t> written = platform::changeTime(stampPath(task));
    return std::ranges::any_of(shapingFiles(task), [&](const fs::path& file) {
        const std::optional<int64_t> changed = platform::changeTime(file),
                                     moved = platform::changeTime(file.parent_path());
        return !written || !changed || !moved || std::max(*changed, *moved) >= *written;
    });
}

} // namespace

std::string inputStamp(const Task& task) {
    return settingsDigest(task) + inputsDigest(task, contentsOf);
}

std::string quickStamp(const Task& task) {
    return settingsDigest(task) + inputsDigest(task, [](const fs::path& file) {
               std::error_code ignored;
               return std::to_string(fs::file_size(file, ignored)) + " " +
                      std::to_string(int64_t(fs::last_write_time(file, ignored).time_since_epoch().count())) + " " +
                      std::to_string(platform::changeTime(file).value_or(0));
           });
}

bool hasStamp(const Task& task) {
    return isStampText(stampText(task));
}

bool isUpToDate(const Task& task, const std::string& stamp) {
    const Stamp stored = storedStamp(task);
    return stored.settings + stored.inputs == stamp && fs::is_regular_file(task.output) &&
           stored.output == contentsOf(task.output);
}

bool recordUpToDate(const Task& task, const std::string& stamp) {
    const std::string text = stamp + contentsOf(task.output);
    // Writing it again spares every later isKnownOutOfDate() the reading of bakes that were only touched.
    return (text == stampText(task) && !inputsAreNewer(task)) || writeStamp(task, text);
}

void recordOutOfDate(const Task& task) {
    if (!startsWith(task.output, "\x89LMC"))
        return;
    Stamp stamp = storedStamp(task);
    if (const std::string output = contentsOf(task.output); stamp.output != output)
        stamp = {digestOf({}), digestOf({}), output};
    writeStamp(task, (stamp.settings + stamp.inputs + stamp.output).append(outOfDateMark));
}

bool isKnownOutOfDate(const Task& task) {
    const Stamp stored = storedStamp(task);
    const auto inputsDiffer = [&] {
        try {
            return inputsAreNewer(task) && inputsDigest(task, contentsOf) != stored.inputs;
        } catch (const Error&) {
            return true;
        }
    };
    // A stamp says nothing about a file that has been replaced since.
    return !stored.output.empty() && (stored.mark == outOfDateMark || inputsDiffer()) &&
           fs::is_regular_file(task.output) && stored.output == contentsOf(task.output);
}

bool wasMadeWithSettingsOf(const Task& task) {
    return storedStamp(task).settings == settingsDigest(task);
}

} // namespace lmc::app
