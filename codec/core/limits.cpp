#include "codec/core/limits.h"

#include "codec/core/error.h"
#include "codec/core/platform.h"
#include "codec/core/text.h"

#include <algorithm>
#include <atomic>

namespace lmc {

static std::atomic<uint64_t> memoryCap = 0;

void requireImageSize(int64_t width, int64_t height) {
    if (width < 1 || height < 1 || width > maxImageSide || height > maxImageSide)
        throw Error(Text::tr("the size is %1×%2, but each side must be from 1 to %3").arg(width, height, maxImageSide));
}

void requireStackSize(int64_t width, int64_t height) {
    if (width < 1 || height < 1 || width > maxImageSide || height > maxImageRows)
        requireImageSize(width, height);
}

void requireFrameCount(int64_t frames) {
    if (frames < 1 || frames > maxFrames)
        throw Error(Text::tr("there are %1 frames, but there must be from 1 to %2").arg(frames, maxFrames));
}

void requireMemory(double bytes) {
    // Asking the system costs more than a small allocation does.
    constexpr double alwaysGranted = 8e6;
    if (bytes <= alwaysGranted)
        return;
    const uint64_t cap = memoryCap;
    const auto available = double(std::min(platform::availableMemory(), cap ? cap : UINT64_MAX));
    if (!(bytes <= available))
        throw Error(Text::tr("this needs %1 MB of memory, but only %2 MB are available")
                        .arg(uint64_t(std::min(bytes / 1e6, 1e18)), uint64_t(available / 1e6)));
}

void capMemory(uint64_t bytes) {
    memoryCap = bytes;
}

} // namespace lmc
