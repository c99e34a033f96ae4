#pragma once

#include "codec/btf/btf_model.h"
#include "codec/container/container.h"
#include "codec/metrics/frame_error.h"

namespace lmc::btf {

constexpr std::string_view kindTag = "BTF6";

Declarations btfSettings();

/// See quantiseBtf() for `checkpoint`.
Container encodeBtf(const Btf& btf, const Settings& settings, const std::filesystem::path& checkpoint,
                    const Progress& progress);
/// A malformed file is an Error that names it.
std::shared_ptr<const BtfModel> openBtf(const Container& file);

struct BtfQuality {
    /// By image. SSIM is that of luma, for HDR as a screen would show it.
    std::vector<ErrorSums> errors;
    std::vector<double> ssims;
    ErrorSums total;
    double mssim = 0;
};

/// Over every measured pair of directions. A model of another shape is an Error.
BtfQuality measureBtf(const Btf& original, const BtfModel& model, const Progress& progress);

} // namespace lmc::btf
