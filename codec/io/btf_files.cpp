#include "codec/io/btf_files.h"

#include "codec/compute/parallel.h"
#include "codec/core/files.h"
#include "codec/core/limits.h"
#include "codec/core/text.h"
#include "codec/io/folders.h"
#include "codec/io/images/image_file.h"
#include "codec/io/images/image_formats.h"
#include "codec/io/tables/text_file.h"
#include "codec/io/value_repair.h"

#include <zip.h>

#include <map>
#include <mutex>
#include <set>

namespace lmc::io {

using namespace btf;

namespace {

struct BtfName {
    Direction view, light;
    /// −1 for an image of all three colours.
    int band = -1;

    static std::optional<BtfName> of(const std::filesystem::path& path) {
        const std::string name = lowerCase(toUtf8(path.filename()));
        const auto numberAfter = [&](const std::string& key) {
            for (size_t at = name.find(key); at != std::string::npos; at = name.find(key, at + 1))
                if (const size_t start = at + key.size(), end = name.find_first_not_of("0123456789", start);
                    end > start && end <= start + 4)
                    return std::stoi(name.substr(start, end - start));
            return -1;
        };
        const BtfName parsed{{numberAfter("tv"), numberAfter("pv") % 360},
                             {numberAfter("tl"), numberAfter("pl") % 360},
                             numberAfter("band")};
        const bool whole = std::min({parsed.view.theta, parsed.view.phi, parsed.light.theta, parsed.light.phi}) >= 0;
        return whole && isImageFile(path) && !name.starts_with('.') ? std::optional(parsed) : std::nullopt;
    }

    std::string text() const {
        char name[64];
        std::snprintf(name, sizeof name, "tl%03d pl%03d tv%03d pv%03d band%03d", light.theta, light.phi, view.theta,
                      view.phi, band);
        return std::string(name).substr(0, band < 0 ? 23 : std::string::npos);
    }
};

void findImages(const std::filesystem::path& folder, int depth, size_t most,
                std::vector<std::filesystem::path>& found) {
    for (const std::filesystem::path& path : listFolder(folder)) {
        if (found.size() >= most)
            return;
        if (BtfName::of(path))
            found.push_back(path);
        else if (depth > 0 && hasEntries(path))
            findImages(path, depth - 1, most, found);
    }
}

/// The images of a folder or a zip. Those in a zip have paths below the zip's.
class BtfArchive {
public:
    explicit BtfArchive(const std::filesystem::path& input) {
        if (extensionOf(input) != ".zip" || std::filesystem::is_directory(input)) {
            paths = btfFiles(input);
            return;
        }
        fileSize(input);
        m_zip.reset(zip_open(toUtf8(input).c_str(), ZIP_RDONLY, nullptr));
        if (!m_zip)
            throw Error(input, Text::tr("this is not a zip archive, or it is cut off"));
        for (zip_int64_t entry = 0; entry < zip_get_num_entries(m_zip.get(), 0); ++entry) {
            if (const char* name = zip_get_name(m_zip.get(), zip_uint64_t(entry), 0);
                name && BtfName::of(pathFromUtf8(name))) {
                paths.push_back(input / pathFromUtf8(name).relative_path());
                m_entries.push_back(zip_uint64_t(entry));
            }
        }
    }

    Picture read(size_t index) const {
        return aboutFile(paths[index], [&] {
            return decodeImage(m_zip ? unzip(m_entries[index]) : readFile(paths[index]), extensionOf(paths[index]));
        });
    }

    std::vector<std::filesystem::path> paths;

private:
    Bytes unzip(zip_uint64_t entry) const {
        const std::lock_guard lock(m_mutex);
        zip_stat_t status;
        const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(zip_fopen_index(m_zip.get(), entry, 0),
                                                                      zip_fclose);
        if (!file || zip_stat_index(m_zip.get(), entry, 0, &status) != 0)
            throw Error(Text::tr("cannot be read: %1").arg(zip_strerror(m_zip.get())));
        requireMemory(double(status.size));
        // Only a read past the end makes libzip check the entry's CRC.
        Bytes bytes(status.size + 1);
        if (zip_fread(file.get(), bytes.data(), status.size) != zip_int64_t(status.size) ||
            zip_fread(file.get(), &bytes.back(), 1) != 0)
            throw Error(Text::tr("cannot be read: %1").arg(zip_file_strerror(file.get())));
        bytes.pop_back();
        return bytes;
    }

    std::unique_ptr<zip_t, decltype(&zip_discard)> m_zip{nullptr, zip_discard};
    std::vector<zip_uint64_t> m_entries;
    mutable std::mutex m_mutex;
};

/// Fills in the directions and channels, and gives the file of each image, or of each image and band.
std::vector<size_t> arrange(const std::vector<std::filesystem::path>& paths, BtfShape& shape) {
    std::map<std::string, size_t> byName;
    std::set<Direction> views, lights;
    std::set<int> bands;
    for (size_t file = 0; file < paths.size(); ++file) {
        const BtfName name = BtfName::of(paths[file]).value_or(BtfName());
        if (std::max(name.view.theta, name.light.theta) > 90)
            throw Error(paths[file], Text::tr("its name has a theta above 90 degrees"));
        if (const auto [earlier, isNew] = byName.emplace(name.text(), file); !isNew)
            throw Error(paths[file],
                        Text::tr("it has the same directions as %1: keep one material and one format in the input")
                            .arg(paths[earlier->second]));
        views.insert(name.view);
        lights.insert(name.light);
        bands.insert(name.band);
    }
    shape.views = {views.begin(), views.end()};
    shape.lights = {lights.begin(), lights.end()};
    shape.channels = bands == std::set{-1} ? 3 : bands.size();
    shape.requireValid();
    std::vector<size_t> files;
    for (size_t image = 0; image < shape.images(); ++image) {
        for (const int band : bands) {
            const std::string name =
                BtfName{shape.views[image / lights.size()], shape.lights[image % lights.size()], band}.text();
            if (!byName.contains(name))
                throw Error(Text::tr("the image %1 is missing").arg(name));
            files.push_back(byName.at(name));
        }
    }
    return files;
}

class BtfFiles final : public BtfImages {
public:
    BtfFiles(const std::filesystem::path& input, std::vector<std::string>& warnings) : m_archive(input) {
        if (m_archive.paths.empty())
            throw Error(Text::tr("there are no images with names such as \"tl000 pl000 tv030 pv030.jpg\" here"));
        const Picture first = m_archive.read(0);
        for (const std::string& warning : first.warnings)
            warnings.push_back(toUtf8(m_archive.paths[0]) + ": " + warning);
        m_shape = {first.image.width(), first.image.height(), 3, !first.integer};
        m_files = arrange(m_archive.paths, m_shape);
    }

    ByteView stored(size_t image, Bytes& room) const override {
        std::vector<ValueRepair> reportedOnOpening;
        return read(image, room, reportedOnOpening);
    }

    /// Adds what was replaced in each of the image's files.
    ByteView read(size_t image, Bytes& room, std::vector<ValueRepair>& repairs) const {
        const size_t perImage = m_files.size() / m_shape.images();
        room.resize(m_shape.texels() * m_shape.texelBytes());
        for (size_t band = 0; band < perImage; ++band) {
            const size_t file = m_files[image * perImage + band];
            const Picture picture = m_archive.read(file);
            if (picture.image.bounds() != Rect{0, 0, m_shape.width, m_shape.height} || picture.integer == m_shape.hdr)
                throw Error(m_archive.paths[file],
                            Text::tr("it differs from %1 in size or in range").arg(m_archive.paths[0].filename()));
            if (m_shape.hdr)
                storeHalves(picture.image, m_shape.channels / perImage, reinterpret_cast<uint16_t*>(room.data()) + band,
                            repairs.emplace_back(m_archive.paths[file], 0, maxHalf));
            else if (picture.image.format() == PixelFormat::Rgba8)
                storeBytes(picture.image, m_shape.channels / perImage, room.data() + band);
            else
                storeBytes(picture.image.converted(PixelFormat::Rgba8), m_shape.channels / perImage,
                           room.data() + band);
        }
        return room;
    }

private:
    /// Both take the first `channels` of each texel.
    void storeBytes(const Image& image, size_t channels, uint8_t* out) const {
        const ByteView rgba = image.bytes();
        for (size_t i = 0, step = m_shape.channels; i < rgba.size(); i += 4, out += step)
            channels == 3 ? std::memcpy(out, &rgba[i], 3) : std::memcpy(out, &rgba[i], 1);
    }

    void storeHalves(const Image& image, size_t channels, uint16_t* out, ValueRepair& repair) const {
        Image floats = image.converted(PixelFormat::Rgba32F);
        float* texel = floats.floats().data();
        for (int i = 0; i < int(m_shape.texels()); ++i, texel += 4, out += m_shape.channels) {
            for (size_t channel = 0; channel < channels; ++channel) {
                repair.repair(texel[channel], i % m_shape.width, i / m_shape.width);
                out[channel] = floatToHalf(texel[channel]);
            }
        }
    }

    BtfArchive m_archive;
    /// The file of each image, or of each image and band.
    std::vector<size_t> m_files;
};

} // namespace

bool looksLikeBtf(const std::filesystem::path& input) {
    if (!std::filesystem::is_directory(input))
        return extensionOf(input) == ".zip" || BtfName::of(input);
    std::vector<std::filesystem::path> found;
    findImages(input, 3, 1, found);
    return !found.empty();
}

std::vector<std::filesystem::path> btfFiles(const std::filesystem::path& input) {
    std::filesystem::path root = input;
    if (!std::filesystem::is_directory(input)) {
        if (!BtfName::of(input))
            return {input};
        root = std::filesystem::absolute(input).parent_path();
        if (lowerCase(toUtf8(root.filename())).starts_with("tv"))
            root = root.parent_path();
    }
    std::vector<std::filesystem::path> found;
    findImages(root, 3, SIZE_MAX, found);
    return found;
}

std::shared_ptr<const BtfImages> readBtf(const std::filesystem::path& input, bool strict,
                                         std::vector<std::string>& warnings, const Progress& progress,
                                         uint64_t largestHeld) {
    return aboutFile(input, [&]() -> std::shared_ptr<const BtfImages> {
        const auto files = std::make_shared<const BtfFiles>(input, warnings);
        const BtfShape& shape = files->shape();
        const auto held = shape.rawBytes() <= largestHeld ? std::make_shared<Btf>(shape) : nullptr;
        // Integers have no bad values to report.
        if (!held && !shape.hdr)
            return files;
        std::vector<std::vector<ValueRepair>> byImage(shape.images());
        parallelFor(shape.images(), progress, [&](size_t image) {
            Bytes room;
            files->read(image, room, byImage[image]);
            if (held)
                held->setImage(image, room);
        });
        std::vector<ValueRepair> repairs;
        for (std::vector<ValueRepair>& ofImage : byImage)
            std::ranges::move(ofImage, std::back_inserter(repairs));
        if (shape.hdr)
            ValueRepair::report(repairs, strict, warnings);
        return held ? std::shared_ptr<const BtfImages>(held) : files;
    });
}

void writeBtf(const BtfShape& shape, const std::function<BtfImage(size_t)>& imageAt,
              const std::filesystem::path& folder, const std::string& extension, const Progress& progress,
              Purpose purpose) {
    const bool banded = shape.channels != 3;
    const size_t bands = banded ? shape.channels : 1;
    FolderOutput output{folder, {}, purpose};
    output.isFromEarlierRelease =
        [marked = std::filesystem::exists(folder / "MANYFILES" / ".lmc-decoded")](const auto&) { return marked; };
    for (size_t index = 0; index < shape.images(); ++index) {
        const Direction& view = shape.viewOf(index);
        char start[48];
        std::snprintf(start, sizeof start, "MANYFILES/tv%03d_pv%03d/%05d ", view.theta, view.phi, int(index));
        for (size_t band = 0; band < bands; ++band) {
            const BtfName name{view, shape.lightOf(index), banded ? int(band) : -1};
            output.files.emplace_back((start + name.text()).append(".").append(extension));
        }
    }
    // A material in another format would be read together with these images, so it counts as being in the way.
    if (FolderOutput present = output;
        hasEntries(folder / "MANYFILES") && !std::filesystem::exists(folder / output.files[0])) {
        present.files.clear();
        for (const std::filesystem::path& view : listFolder(folder / "MANYFILES"))
            for (const std::filesystem::path& image : hasEntries(view) ? listFolder(view) : std::vector{view})
                present.files.push_back(image.lexically_relative(folder));
        requireOwnFiles(present);
    }
    const auto writeBands = [&](size_t index) {
        const BtfImage image = imageAt(index);
        for (size_t band = 0; band < bands; ++band) {
            Image picture = pictureOf(shape, image);
            for (size_t texel = 0; banded && texel < shape.texels(); ++texel)
                std::fill_n(&picture.floats()[4 * texel], 3, image[texel * shape.channels + band]);
            writeImage(folder / output.files[index * bands + band],
                       picture.converted(shape.hdr ? PixelFormat::Rgba16F : PixelFormat::Rgba8));
        }
    };
    writeIntoFolder(output, [&] { parallelFor(shape.images(), progress, writeBands); });
}

} // namespace lmc::io
