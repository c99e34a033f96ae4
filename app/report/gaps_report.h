// What reports say of the gaps between bakes.
#pragma once

#include "app/report/report.h"
#include "codec/lightmap/quality/gaps.h"

namespace lmc::app {

/// With seconds only where a gap is too short for minutes.
std::string timeToBake(const lightmap::Gap& gap);
/// How low the quality falls between bakes, and where to bake first. Empty if no gap is worth a bake.
std::string gapsAdvice(const std::vector<lightmap::Gap>& gaps, double snr = lightmap::usualGapSnr);
/// The table gaps and the list suggested.
void addGapTable(Report& report, const std::vector<lightmap::Gap>& gaps, double snr);
/// The advice and a plot, from the report's own gaps.
void showGaps(Report& report);

} // namespace lmc::app
