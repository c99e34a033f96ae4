#include "app/kinds/recorded_reading.h"

#include "app/kinds/builds.h"
#include "app/kinds/lightmap_sun.h"
#include "codec/bakes/recorded_reading.h"
#include "codec/io/folders.h"
#include "codec/lightmap/store/clip_file.h"

namespace lmc::app {

/// `given` gets the setting that traces the sun, if the file's was traced and nothing else was asked for.
static void addRecord(std::vector<bakes::RecordedFile>& records, const Container& file, Settings& given) {
    if (file.kind() != lightmap::kindTag)
        return;
    const auto clip = lightmap::openClip(file);
    const Settings reading = lightmap::recordedReading(file);
    const auto bakes = aboutFile(file.path(), [&] { return bakedTimeline(clip->timeline, reading); });
    records.push_back({toUtf8(file.path().stem()), reading, bakes, clip->shapes()});
    if (clip->sun.isTraced && !given.has("sun"))
        given.set("sun", "traced");
}

Settings withRecordedReading(const Container& file, const std::filesystem::path& input, const Settings& given) {
    if (!filesOfBuild(input).empty())
        return given;
    std::vector<bakes::RecordedFile> records;
    Settings chosen = given;
    addRecord(records, file, chosen);
    return aboutFile(file.path(), [&] { return bakes::withRecordedReading(records, input, chosen); });
}

Settings withRecordedReadings(const std::filesystem::path& folder, const std::filesystem::path& input,
                              const Settings& given) {
    if (!filesOfBuild(input).empty())
        return given;
    std::vector<bakes::RecordedFile> records;
    Settings chosen = given;
    for (const auto& path : io::hasEntries(folder) ? io::listFolder(folder) : std::vector<std::filesystem::path>()) {
        try {
            if (io::extensionOf(path) == ".lmc")
                addRecord(records, Container::load(path), chosen);
        } catch (const Error&) {
            continue;
        }
    }
    // A level with one file so far may have more atlases.
    Settings settings = bakes::withRecordedReading(records, input, chosen);
    settings.set("system", given.text("system"));
    return settings;
}

} // namespace lmc::app
