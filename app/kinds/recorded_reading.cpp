#include "app/kinds/recorded_reading.h"

#include "codec/bakes/recorded_reading.h"
#include "codec/io/folders.h"
#include "codec/lightmap/store/clip_file.h"

namespace lmc::app {

static void addRecord(std::vector<bakes::RecordedFile>& records, const Container& file) {
    if (file.kind() != lightmap::kindTag)
        return;
    const auto clip = lightmap::openClip(file);
    records.push_back({toUtf8(file.path().stem()), lightmap::recordedReading(file), clip->timeline, clip->shapes()});
}

Settings withRecordedReading(const Container& file, const std::filesystem::path& input, const Settings& given) {
    std::vector<bakes::RecordedFile> records;
    addRecord(records, file);
    return aboutFile(file.path(), [&] { return bakes::withRecordedReading(records, input, given); });
}

Settings withRecordedReadings(const std::filesystem::path& folder, const std::filesystem::path& input,
                              const Settings& given) {
    std::vector<bakes::RecordedFile> records;
    for (const auto& path : io::hasEntries(folder) ? io::listFolder(folder) : std::vector<std::filesystem::path>()) {
        try {
            if (io::extensionOf(path) == ".lmc")
                addRecord(records, Container::load(path));
        } catch (const Error&) {
            continue;
        }
    }
    // A level with one file so far may have more atlases.
    Settings settings = bakes::withRecordedReading(records, input, given);
    settings.set("system", given.text("system"));
    return settings;
}

} // namespace lmc::app
