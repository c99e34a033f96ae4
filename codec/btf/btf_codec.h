#pragma once

#include "codec/btf/btf_model.h"
#include "codec/btf/btf_settings.h"
#include "codec/container/container.h"
#include "codec/metrics/frame_error.h"

namespace lmc::btf {

constexpr std::string_view kindTag = "BTF6";

/// MLVQ searches with `searcher`; see quantiseBtf() for `checkpoint`. CPCA needs the whole material in memory.
Container encodeBtf(const BtfImages& material, const BtfOptions& options, const std::filesystem::path& checkpoint,
                    Searcher& searcher, const Progress& progress);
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
BtfQuality measureBtf(const BtfImages& original, const BtfModel& model, const Progress& progress);

} // namespace lmc::btf
