#include "codec/lightmap/data/frame_file.h"

#include "codec/core/platform.h"

#include <random>
#include <thread>

namespace lmc::lightmap {

namespace fs = std::filesystem;

/// That of the smallest page.
constexpr int tileSide = 64;

static std::string noRoom(uint64_t bytes) {
    return Text::tr(
               "the frames do not fit in the memory budget, and %1 MB cannot be written here: free some space, set "
               "TMPDIR to another folder, or raise --memory")
        .arg(bytes / 1000000 + 1);
}

FrameFile::FrameFile(int width, int height, PixelFormat texelFormat, int frameCount)
    : FrameStore({0, 0, width, height}, texelFormat, frameCount) {
    std::error_code failure;
    const fs::path folder = fs::temp_directory_path(failure);
    const uint64_t bytes = offsetOf(frames, {});
    if (failure)
        throw Error("TMPDIR", noRoom(bytes));
    m_path = folder / ("lmc-frames-" + std::to_string(std::random_device()()) + ".tmp");
    if (const fs::space_info space = fs::space(folder, failure); failure || space.available >= bytes)
        m_file.reset(platform::openFile(m_path, "w+bx"));
    if (!m_file)
        throw Error(folder, noRoom(bytes));
    std::setvbuf(m_file.get(), nullptr, _IONBF, 0);
    fs::remove(m_path, failure);
}

FrameFile::~FrameFile() {
    std::error_code ignored;
    if (fs::exists(m_path, ignored)) {
        m_file.reset();
        fs::remove(m_path, ignored);
        return;
    }
    // Freeing its blocks takes a tenth of a second for each gigabyte, which a window must not wait for.
    try {
        std::thread([file = std::move(m_file)] {}).detach();
    } catch (const std::system_error&) {
        // It was closed here instead.
    }
}

uint64_t FrameFile::offsetOf(int frame, const Rect& tile) const {
    return bytesPerTexel(format) * (uint64_t(frame) * bounds.area() + uint64_t(tile.y) * uint64_t(bounds.width) +
                                    uint64_t(tile.x) * uint64_t(tile.height));
}

void FrameFile::write(int frame, const Image& image) {
    Bytes band(image.rowBytes() * tileSide);
    for (int top = 0; top < bounds.height; top += tileSide) {
        uint8_t* end = band.data();
        for (int left = 0; left < bounds.width; left += tileSide) {
            const Rect tile = Rect{left, top, tileSide, tileSide}.intersected(bounds);
            for (int y = tile.y; y < tile.bottom(); ++y)
                end = std::copy(image.at(tile.x, y), image.at(tile.right(), y), end);
        }
        const std::lock_guard lock(m_mutex);
        if (!platform::seekFile(m_file.get(), offsetOf(frame, {0, top})) ||
            std::fwrite(band.data(), size_t(end - band.data()), 1, m_file.get()) != 1)
            throw Error(m_path.parent_path(), noRoom(offsetOf(frames, {})));
    }
}

void FrameFile::read(int frame, const Rect& rect, uint8_t* texels) const {
    const size_t size = bytesPerTexel(format);
    uint8_t rows[tileSide * tileSide * 3 * sizeof(float)];
    for (int top = rect.y / tileSide * tileSide; top < rect.bottom(); top += tileSide) {
        for (int left = rect.x / tileSide * tileSide; left < rect.right(); left += tileSide) {
            const Rect tile = Rect{left, top, tileSide, tileSide}.intersected(bounds), part = tile.intersected(rect);
            const size_t rowBytes = size_t(tile.width) * size;
            if (const std::lock_guard lock(m_mutex);
                !platform::seekFile(m_file.get(), offsetOf(frame, tile) + size_t(part.y - top) * rowBytes) ||
                std::fread(rows, rowBytes * size_t(part.height), 1, m_file.get()) != 1)
                throw Error(m_path, Text::tr("this temporary file cannot be read back"));
            for (int y = 0; y < part.height; ++y)
                std::memcpy(texels +
                                size * (size_t(part.y - rect.y + y) * size_t(rect.width) + size_t(part.x - rect.x)),
                            rows + size_t(y) * rowBytes + size_t(part.x - left) * size, size_t(part.width) * size);
        }
    }
}

} // namespace lmc::lightmap
