#include "codec/io/own_files.h"

#include "codec/container/container.h"
#include "codec/core/files.h"
#include "codec/io/folders.h"

#include <map>

namespace lmc::io {

namespace fs = std::filesystem;

namespace {

constexpr const char* recordsName = ".lmc-written";
/// Stands for the checksum while a file is being written, so that a job which was killed can be run again.
constexpr const char* beingWritten = "any";

std::string keyOf(const fs::path& file) {
    const std::u8string name = file.generic_u8string();
    return {name.begin(), name.end()};
}

std::string entryOf(Purpose purpose, const std::string& contents) {
    return std::to_string(int(purpose)) + " " + contents;
}

std::string contentsOf(const fs::path& file) {
    const Bytes bytes = readFile(file);
    return std::to_string(bytes.size()) + " " + std::to_string(checksum(bytes));
}

/// All that the folder's jobs have recorded. A record that cannot be read vouches for nothing.
class Records {
public:
    explicit Records(const fs::path& folder) : m_folder(folder) {
        if (!hasEntries(folder / recordsName))
            return;
        for (const fs::path& record : listFolder(folder / recordsName)) {
            try {
                const Settings entries = readPairs(readFile(record));
                m_entries.insert(entries.values().begin(), entries.values().end());
            } catch (const Error&) {
                continue;
            }
        }
    }

    bool names(const fs::path& file) const { return m_entries.contains(keyOf(file)); }

    bool vouchFor(const fs::path& file, Purpose purpose) const {
        if (!names(file) || !fs::is_regular_file(m_folder / file))
            return false;
        const std::string found = entryOf(purpose, contentsOf(m_folder / file));
        const auto [first, end] = m_entries.equal_range(keyOf(file));
        return std::any_of(first, end, [&](const auto& entry) {
            return entry.second == found || entry.second == entryOf(purpose, beingWritten);
        });
    }

private:
    fs::path m_folder;
    std::multimap<std::string, std::string> m_entries;
};

} // namespace

void throwForeignFile(const fs::path& file) {
    throw Error(file, Text::tr("another program wrote or changed this file, or it is an original, and it would be "
                               "overwritten: choose another folder, or move the file"));
}

void requireOwnFiles(const FolderOutput& output) {
    const Records records(output.folder);
    for (const fs::path& file : output.files) {
        const fs::path path = output.folder / file;
        if (std::error_code ignored; !fs::exists(path, ignored))
            continue;
        requireReplaceable(path);
        if (records.names(file) ? !records.vouchFor(file, output.purpose)
                                : !output.isFromEarlierRelease || !output.isFromEarlierRelease(path))
            throwForeignFile(path);
    }
}

void writeIntoFolder(const FolderOutput& output, const std::function<void()>& write) {
    requireOwnFiles(output);
    Settings entries;
    for (const fs::path& file : output.files)
        entries.set(keyOf(file), entryOf(output.purpose, beingWritten));
    // Named after its files, so that the same job replaces its own record and no other's.
    const fs::path record = output.folder / recordsName / std::to_string(checksum(writePairs(entries)));
    writeFile(record, writePairs(entries));
    const auto finish = [&] {
        for (const fs::path& file : output.files) {
            const fs::path path = output.folder / file;
            entries.set(keyOf(file), fs::is_regular_file(path) ? entryOf(output.purpose, contentsOf(path)) : "");
        }
        writeFile(record, writePairs(entries));
    };
    try {
        write();
    } catch (...) {
        const std::exception_ptr failure = std::current_exception();
        try {
            finish();
        } catch (const std::exception&) {
            // The first failure is the one to tell of.
            std::rethrow_exception(failure);
        }
        throw;
    }
    finish();
}

bool wasWrittenAs(const fs::path& file, Purpose purpose) {
    return Records(file.parent_path()).vouchFor(file.filename(), purpose);
}

} // namespace lmc::io
